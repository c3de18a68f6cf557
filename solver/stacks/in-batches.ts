import { takeFrom, wholeScope } from "../columns/scope.ts";
import { firstPlan } from "../default/first-plan.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";
import { remainderOf, scopeAfter } from "./remainder.ts";

/**
 * A plain plan in a moment: as many stacks as the limit allows are planned and closed, then the next ones. Lots, and
 * the order of the stacks, follow `guide`, a plan that need not keep the limit. It may leave required pieces uncut.
 */
export function planInBatches(problem: Problem, search: Search, guide: Solution, lastPanel: number): Solution {
  const { pieces, panels, maxOpenStacks } = problem;
  const scope = { ...wholeScope(problem), lots: scopeAfter(problem, guide).lots };
  const piecesOf = Map.groupBy(pieces.keys(), (piece) => pieces[piece].stack);
  const guided = guide.flatMap(({ placements }) => placements.map(({ piece }) => pieces[piece].stack));
  const isRequired = (stack: number): number => Number(piecesOf.get(stack)!.some((piece) => pieces[piece].min > 0));
  const stacks = [...new Set([...guided, ...piecesOf.keys()])].sort((a, b) => isRequired(b) - isRequired(a));
  const solution: Solution = [];
  for (let first = 0; first < stacks.length; first += maxOpenStacks) {
    const batch = stacks.slice(first, first + maxOpenStacks).flatMap((stack) => piecesOf.get(stack)!);
    const isLast = first + maxOpenStacks >= stacks.length;
    const useful = [...panels.keys()].filter(
      (at) => scope.most[at] > 0 && (isLast || at !== lastPanel) && batch.some((piece) => panels[at].accepts[piece]),
    );
    const part = remainderOf(problem, scope, batch, useful);
    const layouts = part.toWhole(firstPlan(part.problem, search).solution);
    for (const layout of layouts) takeFrom(problem, scope, patternOf(layout), layout.count);
    solution.push(...layouts.sort((a, b) => Number(a.panel === lastPanel) - Number(b.panel === lastPanel)));
    search.spend(20 + panels.length);
  }
  return solution;
}
