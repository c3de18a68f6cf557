import { lagrangianBound } from "../columns/lagrangian.ts";
import { wholeScope } from "../columns/scope.ts";
import { MipModel, type Term } from "../mip/model.ts";
import { solveMip } from "../mip/solve-mip.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { layoutOf, patternValue, trimmedTo } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";
import type { Listed } from "./every-pattern.ts";
import type { Pairings } from "./pairings.ts";

const MIP_TICKS = 600_000;

interface WholeUse {
  pattern: Listed;
  amount: number;
}

/** The patterns that a plan scoring above `cutoff` can hold. By Lagrange's bound, the others waste too much. */
export function usefulPatterns(problem: Problem, patterns: Listed[], values: Float64Array, cutoff: number): Listed[] {
  const worths = new Float64Array(problem.panels.length);
  for (const pattern of patterns)
    worths[pattern.panel] = Math.max(worths[pattern.panel], patternValue(pattern, values));
  const bound = lagrangianBound(problem, wholeScope(problem), values, worths);
  const gap = bound - (cutoff + 1) + 1e-6 * (1 + Math.abs(cutoff));
  return patterns.filter((pattern) => worths[pattern.panel] - patternValue(pattern, values) <= gap);
}

/** Any more would give only pieces beyond the order. */
export function mostUses({ pieces, panels }: Problem, pattern: Listed): number {
  const enough = Math.max(...pattern.pieces.map((piece, at) => Math.ceil(pieces[piece].max / pattern.counts[at])));
  return Math.min(enough, panels[pattern.panel].stock);
}

/** Proves a bound with the best choice of whole panels in any order and from any lots, and offers it if it will do. */
export function chooseWholePanels(
  problem: Problem,
  search: Search,
  pairings: Pairings,
  patterns: Listed[],
  floor: number,
): void {
  const { pieces, panels } = problem;
  const cutoff = Math.max(search.bestScore(), floor);
  const model = new MipModel();
  const cut = pieces.map(({ min, max, price }) => model.integer(max, { lower: min, score: price }));
  const used = panels.map(({ stock, cost }) => model.integer(stock, { score: -cost }));
  const supplies = cut.map((count): Term[] => [[-1, count]]);
  const takings = used.map((count): Term[] => [[-1, count]]);
  const amounts = patterns.map((pattern) => {
    const amount = model.integer(mostUses(problem, pattern));
    pattern.pieces.forEach((piece, at) => supplies[piece].push([pattern.counts[at], amount]));
    takings[pattern.panel].push([1, amount]);
    return amount;
  });
  for (const terms of supplies) model.atLeast(terms, 0);
  for (const terms of takings) model.equal(terms, 0);
  const money = [
    ...cut.map((count, at): Term => [pieces[at].price, count]),
    ...used.map((count, at): Term => [-panels[at].cost, count]),
  ];
  model.atLeast(money, cutoff + 0.5);

  const { values, bound } = solveMip(model, search, { ticks: MIP_TICKS });
  const uses = values && patterns.map((pattern, at) => ({ pattern, amount: values[amounts[at]] }));
  if (uses)
    offerUses(
      problem,
      search,
      pairings,
      uses.filter(({ amount }) => amount > 0),
    );
  search.proveBound(Math.max(bound + 1e-4, search.bestScore()));
}

export function offerUses(problem: Problem, search: Search, pairings: Pairings, uses: WholeUse[]): void {
  const windows = pairings.windowsFor(uses);
  if (!windows || uses.some(({ pattern }) => windows.firstFor(problem, pattern) < 0)) return;
  const solution = solutionOf(problem, uses);
  if (solution) search.offer(windows.inCuttingOrder(problem, solution));
}

/** The uses as layouts, less the pieces beyond the order. Nothing if one is not laid out, or a group spans lots. */
function solutionOf({ pieces, panels }: Problem, uses: WholeUse[]): Solution | undefined {
  if (uses.some(({ pattern }) => !pattern.isLaidOut)) return undefined;
  const needs = pieces.map(({ max }) => max);
  const lots = new Map<number, number>();
  const solution: Solution = [];
  for (const use of uses) {
    for (let left = use.amount; left > 0;) {
      const pattern = trimmedTo(use.pattern, needs);
      if (pattern.pieces.length === 0) break;
      const count = Math.min(left, ...pattern.pieces.map((piece, at) => Math.floor(needs[piece] / pattern.counts[at])));
      const { lot } = panels[pattern.panel];
      for (const [at, piece] of pattern.pieces.entries()) {
        const { match } = pieces[piece];
        if (match >= 0 && (lots.get(match) ?? lot) !== lot) return undefined;
        lots.set(match, lot);
        needs[piece] -= count * pattern.counts[at];
      }
      solution.push(layoutOf(pattern, count));
      left -= count;
    }
  }
  return solution;
}
