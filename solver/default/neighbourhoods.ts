import { dive } from "../columns/dive.ts";
import { ColumnGeneration } from "../columns/generation.ts";
import { takeFrom, wholeScope, type Scope } from "../columns/scope.ts";
import { improveByStrips, suitsStripTree } from "../exact/strip-tree.ts";
import { scoreOf, type Layout, type Panel, type Piece, type Problem, type Solution } from "../model/problem.ts";
import { subproblemOf, type Subproblem } from "../model/subproblem.ts";
import { patternOf, patternValue, type Pattern } from "../pricing/pattern.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import { childSearch, wholeBound } from "../search/local-search.ts";
import { shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { boundByArea } from "./first-bound.ts";
import type { Task } from "./tasks.ts";

const SIZES = [2, 3, 5, 8, 13, 20];
const TICKS_A_PANEL = 8000;
const MEMORY = 0.99;
const MOST_EXTRA_PIECES = 25;
const MOST_EXTRA_PANELS = 5;

/** What the master thinks each piece is worth, and what a layout of each panel should be worth. */
export interface Guide {
  values: Float64Array;
  thresholds: Float64Array;
}

const patterns = new WeakMap<Layout["placements"], Pattern>();

export function patternOfLayout(layout: Layout): Pattern {
  if (!patterns.has(layout.placements)) patterns.set(layout.placements, patternOf(layout));
  return patterns.get(layout.placements)!;
}

/** Takes about `size` panels out of a solution: wasteful ones, and ones that share pieces with those. */
function release(solution: Solution, size: number, guide: Guide, search: Search): { kept: Solution; freed: Solution } {
  const kept = solution.map((layout) => ({ ...layout }));
  const freed: Solution = [];
  const all = solution.map(patternOfLayout);
  const losses = all.map((p) => Math.max(0, guide.thresholds[p.panel] - patternValue(p, guide.values)));
  const meanLoss = losses.reduce((sum, loss) => sum + loss, 1e-9) / losses.length;
  const [forLoss, forKin] = [search.random() * 3, search.random() ** 2 * 30];
  const inPlay = new Set<number>();
  for (let left = size; left > 0; left--) {
    let [choice, best] = [-1, -Infinity];
    all.forEach((pattern, index) => {
      if (kept[index].count === 0) return;
      const kinship = pattern.pieces.reduce((sum, piece) => sum + Number(inPlay.has(piece)), 0) / pattern.pieces.length;
      const weight = (0.3 + (forLoss * losses[index]) / meanLoss) * (1 + forKin * kinship);
      const draw = Math.log(search.random()) / weight;
      if (draw > best) [choice, best] = [index, draw];
    });
    if (choice < 0) break;
    kept[choice].count--;
    freed.push({ ...kept[choice], count: 1 });
    for (const piece of all[choice].pieces) inPlay.add(piece);
  }
  search.spend(20 + (size * solution.length) / 6);
  return { kept: kept.filter((layout) => layout.count > 0), freed };
}

/** The freed pieces and panels, with some of the uncut pieces and unused panels. */
function problemAround(problem: Problem, scope: Scope, freed: Solution, guide: Guide, search: Search): Subproblem {
  const somePieces = new Set(freed.flatMap((layout) => patternOfLayout(layout).pieces));
  const somePanels = new Set(freed.map((layout) => layout.panel));
  const uncut = [...scope.needs.keys()].filter((piece) => scope.needs[piece] > 0 && !somePieces.has(piece));
  const unused = [...problem.panels.keys()].filter((panel) => scope.most[panel] > 0 && !somePanels.has(panel));
  const appeal = (piece: number): number =>
    (problem.pieces[piece].price / (guide.values[piece] || 1)) * (1 + search.random() / 4);
  const extraPieces = uncut
    .map((piece) => [appeal(piece), piece])
    .sort((a, b) => b[0] - a[0])
    .map(([, piece]) => piece);
  const pieces = new Map<number, Piece>();
  for (const index of [...somePieces, ...extraPieces.slice(0, MOST_EXTRA_PIECES)]) {
    const piece = problem.pieces[index];
    const match = scope.lots[piece.match] >= 0 ? -1 : piece.match;
    pieces.set(index, { ...piece, min: scope.musts[index], max: scope.needs[index], match });
  }
  const panels = new Map<number, Panel>();
  for (const index of [...somePanels, ...shuffled(unused, () => search.random()).slice(0, MOST_EXTRA_PANELS)]) {
    const panel = problem.panels[index];
    const accepts = panel.accepts.slice();
    for (const piece of pieces.keys()) {
      const lot = scope.lots[problem.pieces[piece].match] ?? -1;
      if (lot >= 0 && lot !== panel.lot) accepts[piece] = 0;
    }
    panels.set(index, { ...panel, accepts, stock: Math.min(scope.most[index], 2 * freed.length + 2) });
  }
  search.spend(20 + problem.pieces.length / 3);
  return subproblemOf(problem, pieces, panels);
}

function improveByDives(problem: Problem, start: Solution, search: Search): void {
  const generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  const { master } = generation;
  const ticks = search.ticksLeft() / 2;
  try {
    if (search.random() < 0.5) master.add(start.map(patternOf));
    const goal = { care: "quick", cutoff: search.bestScore(), ticks, slack: 1e4 * master.tolerance } as const;
    if (wholeBound(generation.relax(goal, boundByArea(problem).values).estimate) <= goal.cutoff) return;
    const scope = wholeScope(problem);
    const total = master.panelCounts().at(-1)!;
    for (const count of [Math.round(total), total < Math.round(total) ? Math.floor(total) : Math.ceil(total)]) {
      if (count === 0 || count > scope.most.at(-1)!) continue;
      const counted = { ...scope, least: scope.least.with(-1, count), most: scope.most.with(-1, count) };
      dive(generation, counted, { noise: 0.4 * search.random(), discrepancies: 2, ticks: ticks / 2, care: "quick" });
    }
  } finally {
    master.dispose();
  }
}

/** One kind of neighbourhood, and what it has lately gained for its work. */
interface Move {
  size: number;
  byStrips: boolean;
  gain: number;
  ticks: number;
}

/** The move that has paid best, with the benefit of the doubt for those that have had little work. */
function nextMove(moves: Move[], search: Search): Move {
  const usualGain = moves.reduce((sum, move) => sum + move.gain, 1e-9) / moves.length;
  const merits = moves.map(
    (move) => ((move.gain + usualGain) / (move.ticks + TICKS_A_PANEL * move.size)) * (1 + search.random() / 2),
  );
  return moves[merits.indexOf(Math.max(...merits))];
}

/** Large neighbourhood search: plans a few of the solution's panels again, over and over. */
export function* replanNeighbourhoods(problem: Problem, search: Search, guide: Guide): Task {
  const moves = SIZES.flatMap((size) => [false, true].map((byStrips) => ({ size, byStrips, gain: 0, ticks: 0 })));
  let [current, score] = [search.best(), search.bestScore()];
  for (;;) {
    if (search.bestScore() > score) [current, score] = [search.best(), search.bestScore()];
    if (!current) {
      yield "idle";
      continue;
    }
    const started = search.spent();
    const panelCount = current.reduce((sum, layout) => sum + layout.count, 0);
    const move = nextMove(
      moves.filter(({ size }, index) => index < 2 || size <= panelCount),
      search,
    );
    const { kept, freed } = release(current, move.size, guide, search);
    const scope = wholeScope(problem);
    for (const layout of kept) takeFrom(problem, scope, patternOfLayout(layout), layout.count);
    const part = problemAround(problem, scope, freed, guide, search);
    const start = part.fromWhole(freed);
    const startScore = scoreOf(part.problem, start);
    const byStrips = move.byStrips && suitsStripTree(part.problem);
    const attempt = childSearch(search, part.problem, { ticks: (byStrips ? 3 : 1) * TICKS_A_PANEL * move.size });
    // A solution that only equals the start is worth having too: it lets the search drift.
    attempt.hearSolution([], startScore - 1);
    if (byStrips) improveByStrips(part.problem, attempt);
    else improveByDives(part.problem, start, attempt);
    const gain = attempt.bestScore() - startScore;
    if (gain >= 0) {
      [current, score] = [[...kept, ...part.toWhole(attempt.best()!)], score + gain];
      if (gain > 0) search.offer(current);
    }
    for (const other of moves) [other.gain, other.ticks] = [other.gain * MEMORY, other.ticks * MEMORY];
    move.gain += Math.max(0, gain);
    move.ticks += search.spent() - started;
    yield;
  }
}
