import { MipModel, termsOf, type Term } from "../lp/mip-model.ts";
import { solveMip } from "../lp/solve-mip.ts";
import { maxBy } from "../model/lists.ts";
import { withoutSurplus, type Pattern, type Use } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import type { Scope } from "../model/scope.ts";
import type { Search } from "../runtime/search.ts";

/** Any more would give only pieces that are not needed. */
export function mostUses(scope: Scope, pattern: Pattern): number {
  const enough = maxBy(pattern.pieces, (piece, at) => Math.ceil(scope.needs[piece] / pattern.counts[at]));
  return Math.min(enough, scope.most[pattern.panel]);
}

/**
 * The master in whole numbers, on HiGHS. Gives each better choice of patterns to `onUses`, and returns a limit on the
 * score of any solution in the scope that is made of these patterns.
 */
export function solveIntegerMaster<Kind extends Pattern>(
  problem: Problem,
  search: Search,
  { scope, patterns, ticks }: { scope: Scope; patterns: Kind[]; ticks: number },
  onUses = (uses: Use<Kind>[]): void => search.offer(withoutSurplus(uses, scope.needs)),
): number {
  const model = new MipModel();
  const covers: Term[][] = problem.pieces.map(() => []);
  const onPanel: Term[][] = problem.panels.map(() => []);
  const uses = patterns.map((pattern) => {
    const use = model.integer(mostUses(scope, pattern));
    pattern.pieces.forEach((piece, at) => covers[piece].push([pattern.counts[at], use]));
    onPanel[pattern.panel].push([1, use]);
    return use;
  });

  const counts = problem.panels.map(({ cost }, panel) => {
    const count = model.integer(scope.most[panel], { lower: scope.least[panel], score: -cost });
    model.atMost([...onPanel[panel], [-1, count]], 0);

    return count;
  });
  model.between(scope.least.at(-1)!, termsOf(counts), scope.most.at(-1)!);
  problem.pieces.forEach(({ price }, piece) => {
    const made = model.integer(scope.needs[piece], { lower: scope.musts[piece], score: price });
    model.atLeast([...covers[piece], [-1, made]], 0);
  });
  const toBeat = search.bestScore();
  if (Number.isFinite(toBeat)) model.scoresAtLeast(toBeat + 0.5);
  const { bound } = solveMip(model, search, {
    ticks,
    settings: { mip_pscost_minreliable: 2 },
    onSolution: (values) => {
      const chosen = patterns.map((pattern, at) => ({ pattern, amount: values[uses[at]] }));
      onUses(chosen.filter(({ amount }) => amount > 0));
    },
  });
  return Math.max(bound, toBeat);
}
