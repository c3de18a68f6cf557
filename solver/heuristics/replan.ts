import { dive } from "../colgen/dive.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import type { Duals } from "../colgen/master.ts";
import { improveByStrips, suitsStripTree } from "../exact/strip-tree/strip-tree.ts";
import { areaOf } from "../model/geometry.ts";
import { indicesWhere, maxBy } from "../model/lists.ts";
import { cachedPatternOf } from "../model/pattern.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { scopeAfter, wholeScope, type Scope } from "../model/scope.ts";
import { panelCount, scoreOf } from "../model/solution.ts";
import { remainderOf, type Subproblem } from "../model/subproblem.ts";
import { NEIGHBOURHOODS } from "../parameters.ts";
import { StripPricer } from "../pricing/strips/strip-pricer.ts";
import { wholeBound, type Search } from "../runtime/search.ts";

/** A solution in two parts, the second of which is to be planned again. */
export interface Division {
  kept: Solution;
  freed: Solution;
}

/** Those of the highest merit, give or take a little chance. */
function bestFew(items: number[], count: number, meritOf: (item: number) => number, search: Search): number[] {
  const ranked = items.map((item) => ({ item, merit: meritOf(item) * (1 + search.random() / 4) }));
  return ranked
    .sort((a, b) => b.merit - a.merit)
    .slice(0, count)
    .map(({ item }) => item);
}

/** The freed pieces and panels, with the likeliest of the uncut pieces and unused panels. */
function surroundings(
  problem: Problem,
  { kept, freed }: Division,
  guide: Duals,
  search: Search,
): { part: Subproblem; values: Float64Array } {
  const { extra } = NEIGHBOURHOODS;
  const scope = scopeAfter(problem, kept);
  const pieces = new Set(freed.flatMap((layout) => cachedPatternOf(layout).pieces));
  const panels = new Set(freed.map((layout) => layout.panel));
  const uncut = indicesWhere(problem.pieces, (piece) => scope.needs[piece] > 0 && !pieces.has(piece));
  const unused = indicesWhere(problem.panels, (panel) => scope.most[panel] > 0 && !panels.has(panel));
  const appeal = (piece: number): number => problem.pieces[piece].price / (guide.values[piece] || 1);
  const cheapness = (panel: number): number => areaOf(problem.panels[panel]) / (problem.panels[panel].cost || 1);
  for (const piece of bestFew(uncut, extra.pieces, appeal, search)) pieces.add(piece);
  for (const panel of bestFew(unused, extra.panels, cheapness, search)) panels.add(panel);
  const most = scope.most.map((stock) => Math.min(stock, 2 * panelCount(freed) + 2));
  search.spend(20 + problem.pieces.length / 3 + kept.length / 4);
  const part = remainderOf(problem, { ...scope, most }, pieces, panels);
  return { part, values: Float64Array.from(pieces, (piece) => guide.values[piece]) };
}

/**
 * Scopes with a whole number of panels, the nearest first. A dive that ends on part of a panel loses the rest of it.
 * Small panels are settled apart, or the master would meet the count by leaving one of those out.
 */
function wholeCounts({ problem, columns }: ColumnGeneration): Scope[] {
  const scope = wholeScope(problem);
  const counts = columns.panelCounts();
  const small = NEIGHBOURHOODS.smallPanel * maxBy(problem.panels, areaOf);
  let total = counts.at(-1)!;
  for (const panel of indicesWhere(problem.panels, (at) => areaOf(problem.panels[at]) < small)) {
    scope.least[panel] = scope.most[panel] = Math.round(counts[panel]);
    total += scope.least[panel] - counts[panel];
  }
  return [Math.round(total), total < Math.round(total) ? Math.floor(total) : Math.ceil(total)]
    .filter((count) => count > 0 && count <= scope.most.at(-1)!)
    .map((count) => ({ ...scope, least: scope.least.with(-1, count), most: scope.most.with(-1, count) }));
}

function improveByDives(problem: Problem, start: Solution, guess: Float64Array, search: Search): void {
  using generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  if (search.random() < 0.5) generation.columns.addLayouts(start);
  const ticks = search.ticksLeft() / 2;
  const goal = { care: "quick", cutoff: search.bestScore(), ticks, slack: 1e4 * generation.master.tolerance } as const;
  if (wholeBound(generation.relax(goal, guess).estimate) <= goal.cutoff) return;
  const care = search.random() < NEIGHBOURHOODS.careful ? "careful" : "quick";
  for (const scope of wholeCounts(generation))
    dive(generation, { noise: 0.4 * search.random(), discrepancies: 2, ticks: ticks / 2, care }, scope);
}

/** Plans the freed panels again. Returns a solution that gains at least `least`, if it finds one. */
export function replan(
  problem: Problem,
  search: Search,
  division: Division,
  { guide, ticks, least, byStrips }: { guide: Duals; ticks: number; least: number; byStrips?: boolean },
): { solution: Solution; gain: number } | undefined {
  const { part, values } = surroundings(problem, division, guide, search);
  const start = part.fromWhole(division.freed);
  const startScore = scoreOf(part.problem, start);
  const attempt = search.child(part.problem, { ticks });
  attempt.hearSolution([], startScore + least - 1);
  if (byStrips && suitsStripTree(part.problem)) improveByStrips(part.problem, attempt);
  else improveByDives(part.problem, start, values, attempt);
  const gain = attempt.bestScore() - startScore;
  return gain >= least ? { solution: [...division.kept, ...part.toWhole(attempt.best()!)], gain } : undefined;
}
