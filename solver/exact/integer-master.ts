import type { Scope } from "../columns/scope.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { MipModel, sum, type Term } from "../mip/model.ts";
import { solveMip } from "../mip/solve-mip.ts";
import { layoutOf, mostRepeats, trimmedTo, type Pattern } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";

/** Cuts each pattern so many times, leaving out the pieces that are not needed any more. */
function withoutSurplus(scope: Scope, uses: { pattern: Pattern; amount: number }[]): Solution {
  const left = scope.needs.slice();
  const solution: Solution = [];
  for (const use of uses) {
    for (let amount = use.amount; amount > 0;) {
      const pattern = trimmedTo(use.pattern, left);
      if (pattern.pieces.length === 0) break;
      const count = Math.min(amount, mostRepeats(pattern, left));
      pattern.pieces.forEach((piece, at) => (left[piece] -= count * pattern.counts[at]));
      solution.push(layoutOf(pattern, count));
      amount -= count;
    }
  }
  return solution;
}

/**
 * The master in whole numbers, on HiGHS, over patterns that keep the scope's lots. Offers what it finds, and returns
 * a limit on the score of any solution in the scope that is made of these patterns.
 */
export function solveIntegerMaster(
  problem: Problem,
  scope: Scope,
  patterns: Pattern[],
  search: Search,
  ticks: number,
): number {
  const model = new MipModel();
  const covers: Term[][] = problem.pieces.map(() => []);
  const onPanel: Term[][] = problem.panels.map(() => []);
  const uses = patterns.map((pattern) => {
    const most = pattern.pieces.reduce(
      (repeats, piece, at) => Math.max(repeats, Math.ceil(scope.needs[piece] / pattern.counts[at])),
      0,
    );
    const use = model.integer(Math.min(most, scope.most[pattern.panel]));
    pattern.pieces.forEach((piece, at) => covers[piece].push([pattern.counts[at], use]));
    onPanel[pattern.panel].push([1, use]);
    return use;
  });
  const score: Term[] = [];
  const counts = problem.panels.map(({ cost }, panel) => {
    const count = model.integer(scope.most[panel], { lower: scope.least[panel], score: -cost });
    model.atMost([...onPanel[panel], [-1, count]], 0);
    score.push([-cost, count]);
    return count;
  });
  model.between(scope.least.at(-1)!, sum(counts), scope.most.at(-1)!);
  problem.pieces.forEach(({ price }, piece) => {
    const made = model.integer(scope.needs[piece], { lower: scope.musts[piece], score: price });
    model.atLeast([...covers[piece], [-1, made]], 0);
    score.push([price, made]);
  });
  const toBeat = search.bestScore();
  if (Number.isFinite(toBeat)) model.atLeast(score, toBeat + 0.5);
  const { bound } = solveMip(model, search, {
    ticks,
    settings: { mip_pscost_minreliable: 2 },
    onSolution: (values) => {
      const chosen = patterns.map((pattern, at) => ({ pattern, amount: values[uses[at]] }));
      search.offer(
        withoutSurplus(
          scope,
          chosen.filter(({ amount }) => amount > 0),
        ),
      );
    },
  });
  return Math.max(bound, toBeat);
}
