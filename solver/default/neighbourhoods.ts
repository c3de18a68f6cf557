import { dive } from "../columns/dive.ts";
import { ColumnGeneration } from "../columns/generation.ts";
import { takeFrom, wholeScope, type Scope } from "../columns/scope.ts";
import { scoreOf, type Layout, type Panel, type Piece, type Problem, type Solution } from "../model/problem.ts";
import { subproblemOf, type Subproblem } from "../model/subproblem.ts";
import { patternOf, patternValue, type Pattern } from "../pricing/pattern.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import { childSearch, wholeBound } from "../search/local-search.ts";
import { shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { boundByArea } from "./first-bound.ts";
import type { Task } from "./tasks.ts";

const MOST_EXTRA_PIECES = 25;
const MOST_EXTRA_PANELS = 5;

/** What the master thinks each piece is worth, and what a layout of each panel should be worth. */
export interface Guide {
  values: Float64Array;
  thresholds: Float64Array;
}

const patterns = new WeakMap<Layout["placements"], Pattern>();

function patternOfLayout(layout: Layout): Pattern {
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

/** The best found for a small problem that scores at least as much as `start`. */
function replan(problem: Problem, start: Solution, parent: Search, ticks: number): Solution | undefined {
  const search = childSearch(parent, problem, { ticks: 2 * ticks });
  const generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  const cutoff = scoreOf(problem, start) - 1;
  // A solution that only equals the start is worth having too: it lets the search drift.
  search.hearSolution([], cutoff);
  const { master } = generation;
  try {
    if (parent.random() < 0.5) master.add(start.map(patternOf));
    const { estimate } = generation.relax(
      { care: "quick", cutoff, ticks, slack: 1e4 * master.tolerance },
      boundByArea(problem).values,
    );
    const scope = wholeScope(problem);
    const total = master.panelCounts().at(-1)!;
    if (wholeBound(estimate) <= cutoff) return undefined;
    for (const count of [Math.round(total), total < Math.round(total) ? Math.floor(total) : Math.ceil(total)]) {
      if (count === 0 || count > scope.most.at(-1)!) continue;
      const counted = { ...scope, least: scope.least.with(-1, count), most: scope.most.with(-1, count) };
      dive(generation, counted, { noise: 0.4 * search.random(), discrepancies: 2, ticks: ticks / 2, care: "quick" });
    }
    return search.bestScore() > cutoff ? search.best() : undefined;
  } finally {
    master.dispose();
  }
}

/** Large neighbourhood search: plans a few of the solution's panels again, over and over. */
export function* replanNeighbourhoods(problem: Problem, search: Search, guide: Guide): Task {
  let [current, score] = [search.best(), search.bestScore()];
  let failures = 0;
  for (;;) {
    yield;
    if (search.bestScore() > score) [current, score, failures] = [search.best(), search.bestScore(), 0];
    if (!current) {
      search.spend(1000);
      continue;
    }
    const size = 2 + Math.floor(search.random() * Math.min(Number(process.env.NS ?? 14), 5 + failures / 4));
    const { kept, freed } = release(current, size, guide, search);
    const scope = wholeScope(problem);
    for (const layout of kept) takeFrom(problem, scope, patternOfLayout(layout), layout.count);
    const part = problemAround(problem, scope, freed, guide, search);
    const better = replan(part.problem, part.fromWhole(freed), search, Number(process.env.NT ?? 4000) * size);
    failures++;
    if (!better) continue;
    current = [...kept, ...part.toWhole(better)];
    const newScore = scoreOf(problem, current);
    if (newScore > score) failures = 0;
    score = newScore;
    search.offer(current);
  }
}
