import { bestBy } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import type { Scope } from "../model/scope.ts";
import { lowestScore } from "../model/traits.ts";
import { wholeBound, type Search } from "../runtime/search.ts";

/** What the pieces add to the bound: each is sold at its price and bought from the layouts at its value. */
function pieceTerm({ pieces }: Problem, scope: Scope, values: Float64Array, factor: number): number {
  let sum = 0;
  for (let piece = 0; piece < pieces.length; piece++) {
    const margin = pieces[piece].price - factor * values[piece];
    sum += margin * (margin > 0 ? scope.needs[piece] : scope.musts[piece]);
  }
  return sum;
}

/** The most that the panels can gain, given each one's gain, within the scope's counts. */
function panelTerm({ least, most }: Scope, gains: number[]): number {
  const all = gains.length;
  let sum = 0;
  let used = 0;
  gains.forEach((gain, panel) => {
    if (least[panel] > 0) sum += least[panel] * gain;
    used += least[panel];
  });
  if (used > most[all]) return -Infinity;
  for (const panel of [...gains.keys()].sort((a, b) => gains[b] - gains[a])) {
    const wanted = gains[panel] > 0 ? most[all] : least[all];
    const count = Math.min(most[panel] - least[panel], wanted - used);
    if (count <= 0) continue;
    sum += count * gains[panel];
    used += count;
  }
  return used < least[all] ? -Infinity : sum;
}

/** Whether the scope's counts of each panel can add up to its count of all. */
export function hasPanelsFor(scope: Scope): boolean {
  return panelTerm(scope, Array<number>(scope.most.length - 1).fill(0)) === 0;
}

/**
 * A limit on the score within a scope, for any piece values that are not negative, given for each panel a limit on
 * what one layout of it is worth. It holds however the values were found.
 */
export function lagrangianBound(
  problem: Problem,
  scope: Scope,
  values: Float64Array,
  worths: Float64Array,
  factor = 1,
): number {
  const gains = problem.panels.map((panel, index) => factor * worths[index] - panel.cost);
  return pieceTerm(problem, scope, values, factor) + panelTerm(scope, gains);
}

/** The best bound from any multiple of the values. The bound is convex in the factor. */
export function scaledBound(
  problem: Problem,
  scope: Scope,
  values: Float64Array,
  worths: Float64Array,
): { bound: number; factor: number } {
  const boundAt = (factor: number): number => lagrangianBound(problem, scope, values, worths, factor);
  let low = 0;
  let high = 2;
  while (high < 2 ** 40 && boundAt(high) < boundAt(high / 2)) high *= 4;
  for (let round = 0; round < 24; round++) {
    const left = low + 0.48 * (high - low);
    const right = low + 0.52 * (high - low);
    if (boundAt(left) <= boundAt(right)) high = right;
    else low = left;
  }
  // The best factor is often the one at which a panel just pays, and must then be hit exactly.
  const breakEvens = problem.panels
    .map((panel, index) => panel.cost / worths[index])
    .filter((f) => f >= low && f <= high);
  const tried = [1, low, ...breakEvens.slice(0, 4)].map((factor) => ({ bound: boundAt(factor), factor }));
  return bestBy(tried, ({ bound }) => -bound);
}

/** The bound, or `-Infinity` when it shows that there is no solution. */
export function orInfeasible(problem: Problem, bound: number): number {
  return wholeBound(bound) < lowestScore(problem) ? -Infinity : bound;
}

/** Makes a function that gives the score to beat, which is finite even while there is no solution. */
export function cutoffFor(problem: Problem, search: Search): () => number {
  const floor = lowestScore(problem) - 1;
  return () => Math.max(search.bestScore(), floor);
}
