import { firstPlan } from "../heuristics/first-plan.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { hasAllRequired, scopeAfter, wholeScope } from "../model/scope.ts";
import { endingOn } from "../model/solution.ts";
import { keepsStackLimit, placesFor } from "../model/stack-limit.ts";
import { remainderOf } from "../model/subproblem.ts";
import { STACKS } from "../parameters.ts";
import type { Planner } from "../runtime/method.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { orderLayouts } from "./order-layouts.ts";

/**
 * A plain plan in a moment: as many stacks as the limit allows are planned and closed, then the next ones. Lots, and
 * the order of the stacks, follow `guide`, a plan that need not keep the limit. It may leave required pieces uncut.
 */
function planInBatches(problem: Problem, search: Search, guide: Solution, lastPanel: number): Solution {
  const { pieces, panels } = problem;
  const scope = { ...wholeScope(problem), lots: scopeAfter(problem, guide).lots };
  const piecesOf = Map.groupBy(pieces.keys(), (piece) => pieces[piece].stack);
  const guided = guide.flatMap(({ placements }) => placements.map(({ piece }) => pieces[piece].stack));
  const isRequired = (stack: number): number => Number(piecesOf.get(stack)!.some((piece) => pieces[piece].min > 0));
  const stacks = [...new Set([...guided, ...piecesOf.keys()])].sort((a, b) => isRequired(b) - isRequired(a));
  const places = placesFor(problem, stacks.length);
  const solution: Solution = [];
  for (let first = 0; first < stacks.length; first += places) {
    const batch = stacks.slice(first, first + places).flatMap((stack) => piecesOf.get(stack)!);
    const isLast = first + places >= stacks.length;
    const useful = [...panels.keys()].filter(
      (at) => scope.most[at] > 0 && (isLast || at !== lastPanel) && batch.some((piece) => panels[at].accepts[piece]),
    );
    const part = remainderOf(problem, scope, batch, useful);
    const layouts = part.toWhole(firstPlan(part.problem, search).solution);
    scopeAfter(problem, layouts, scope);
    solution.push(...endingOn(lastPanel, layouts));
    search.spend(20 + panels.length);
  }
  return solution;
}

/** Offers a plan that ignored the limit if it can be ordered within it, and else a plain plan that follows it. */
export function offerWithinLimit(problem: Problem, search: Search, unlimited: Solution, lastPanel: number): void {
  const pieces = problem.pieces.map((piece) => ({ ...piece, priority: Infinity }));
  const ordered = orderLayouts(
    { ...problem, pieces, objective: lastPanel < 0 ? "cost" : "length" },
    endingOn(lastPanel, unlimited),
  );
  search.spend(Math.min(10_000, 5 * ordered.length ** 3));
  const solution = keepsStackLimit(problem, ordered) ? ordered : planInBatches(problem, search, ordered, lastPanel);
  if (hasAllRequired(scopeAfter(problem, solution))) search.offer(solution);
}

/** Plans with no limit, for ever longer. The bounds hold with the limit too, and a loose limit may be kept anyway. */
export function* planWithoutLimit(problem: Problem, search: Search, lastPanel: number, inAnyOrder: Planner): Task {
  let best: Solution | undefined;
  for (let ticks = STACKS.firstUnlimitedTicks; ; ticks *= 4) {
    const unlimited = search.child(problem, {
      ticks: Math.min(ticks, search.ticksLeft() / 4),
      onBound: (bound, weak) => search.proveBound(bound, weak),
    });
    if (best) unlimited.offer(best);
    inAnyOrder(problem, unlimited);
    best = unlimited.best();
    if (best) offerWithinLimit(problem, search, best, lastPanel);
    if (unlimited.bestScore() >= unlimited.bound()) return;
    yield;
  }
}
