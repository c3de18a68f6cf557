import { sumBy } from "../../measure/sum.ts";
import { boundByArea } from "../bounds/by-area.ts";
import { dive } from "../colgen/dive.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import { gainAt, type Duals } from "../colgen/master.ts";
import { improveByStrips, suitsStripTree } from "../exact/strip-tree/strip-tree.ts";
import { indicesWhere } from "../model/lists.ts";
import { cachedPatternOf } from "../model/pattern.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { scopeAfter, wholeScope, type Scope } from "../model/scope.ts";
import { panelCount, scoreOf } from "../model/solution.ts";
import { remainderOf, type Subproblem } from "../model/subproblem.ts";
import { NEIGHBOURHOODS } from "../parameters.ts";
import { StripPricer } from "../pricing/strips/strip-pricer.ts";
import { shuffled } from "../runtime/random.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";

/** Takes about `size` panels out of a solution: wasteful ones, and ones that share pieces with those. */
function release(solution: Solution, size: number, guide: Duals, search: Search): { kept: Solution; freed: Solution } {
  const kept = solution.map((layout) => ({ ...layout }));
  const freed: Solution = [];
  const all = solution.map(cachedPatternOf);
  const losses = all.map((p) => Math.max(0, -gainAt(p, guide)));
  const meanLoss = losses.reduce((sum, loss) => sum + loss, 1e-9) / losses.length;
  const forLoss = search.random() * 3;
  const forKin = search.random() ** 2 * 30;
  const inPlay = new Set<number>();
  for (let left = size; left > 0; left--) {
    let choice = -1;
    let best = -Infinity;
    all.forEach((pattern, index) => {
      if (kept[index].count === 0) return;
      const kinship = sumBy(pattern.pieces, (piece) => Number(inPlay.has(piece))) / pattern.pieces.length;
      const weight = (0.3 + (forLoss * losses[index]) / meanLoss) * (1 + forKin * kinship);
      const draw = Math.log(search.random()) / weight;
      if (draw > best) {
        choice = index;
        best = draw;
      }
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
function problemAround(problem: Problem, scope: Scope, freed: Solution, guide: Duals, search: Search): Subproblem {
  const pieces = new Set(freed.flatMap((layout) => cachedPatternOf(layout).pieces));
  const panels = new Set(freed.map((layout) => layout.panel));
  const uncut = indicesWhere(problem.pieces, (piece) => scope.needs[piece] > 0 && !pieces.has(piece));
  const unused = indicesWhere(problem.panels, (panel) => scope.most[panel] > 0 && !panels.has(panel));
  const appeal = (piece: number): number =>
    (problem.pieces[piece].price / (guide.values[piece] || 1)) * (1 + search.random() / 4);
  const ranked = uncut.map((piece) => ({ piece, appeal: appeal(piece) })).sort((a, b) => b.appeal - a.appeal);
  for (const { piece } of ranked.slice(0, NEIGHBOURHOODS.extra.pieces)) pieces.add(piece);
  for (const panel of shuffled(unused, search.random).slice(0, NEIGHBOURHOODS.extra.panels)) panels.add(panel);
  const most = scope.most.map((stock) => Math.min(stock, 2 * freed.length + 2));
  search.spend(20 + problem.pieces.length / 3);
  return remainderOf(problem, { ...scope, most }, pieces, panels);
}

function improveByDives(problem: Problem, start: Solution, search: Search): void {
  using generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  const ticks = search.ticksLeft() / 2;
  if (search.random() < 0.5) generation.columns.addLayouts(start);
  const goal = { care: "quick", cutoff: search.bestScore(), ticks, slack: 1e4 * generation.master.tolerance } as const;
  if (wholeBound(generation.relax(goal, boundByArea(problem).values).estimate) <= goal.cutoff) return;
  const scope = wholeScope(problem);
  const total = generation.columns.panelCounts().at(-1)!;
  for (const count of [Math.round(total), total < Math.round(total) ? Math.floor(total) : Math.ceil(total)]) {
    if (count === 0 || count > scope.most.at(-1)!) continue;
    const counted = { ...scope, least: scope.least.with(-1, count), most: scope.most.with(-1, count) };
    dive(generation, { noise: 0.4 * search.random(), discrepancies: 2, ticks: ticks / 2 }, counted);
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
    (move) =>
      ((move.gain + usualGain) / (move.ticks + NEIGHBOURHOODS.ticksAPanel * move.size)) * (1 + search.random() / 2),
  );
  return moves[merits.indexOf(Math.max(...merits))];
}

/** Large neighbourhood search: plans a few of the solution's panels again, over and over. */
export function* replanNeighbourhoods(problem: Problem, search: Search, guide: Duals): Task {
  const moves = NEIGHBOURHOODS.sizes.flatMap((size) =>
    [false, true].map((byStrips) => ({ size, byStrips, gain: 0, ticks: 0 })),
  );
  let current = search.best();
  let score = search.bestScore();
  for (;;) {
    if (search.bestScore() > score) {
      current = search.best();
      score = search.bestScore();
    }
    if (!current) {
      yield "idle";
      continue;
    }
    const started = search.spent();
    const panels = panelCount(current);
    const suitable = moves.filter(({ size }, index) => index < 2 || size <= panels);
    const move = nextMove(suitable, search);
    const { kept, freed } = release(current, move.size, guide, search);
    const part = problemAround(problem, scopeAfter(problem, kept), freed, guide, search);
    const start = part.fromWhole(freed);
    const startScore = scoreOf(part.problem, start);
    const byStrips = move.byStrips && suitsStripTree(part.problem);
    const attempt = search.child(part.problem, { ticks: (byStrips ? 3 : 1) * NEIGHBOURHOODS.ticksAPanel * move.size });
    // A solution that only equals the start is worth having too: it lets the search drift.
    attempt.hearSolution([], startScore - 1);
    if (byStrips) improveByStrips(part.problem, attempt);
    else improveByDives(part.problem, start, attempt);
    const gain = attempt.bestScore() - startScore;
    if (gain >= 0) {
      current = [...kept, ...part.toWhole(attempt.best()!)];
      score = score + gain;
      if (gain > 0) search.offer(current);
    }
    for (const other of moves) {
      other.gain = other.gain * NEIGHBOURHOODS.memory;
      other.ticks = other.ticks * NEIGHBOURHOODS.memory;
    }
    move.gain += Math.max(0, gain);
    move.ticks += search.spent() - started;
    yield;
  }
}
