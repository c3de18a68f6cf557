import { kindCount, orderedCount } from "../model/traits.ts";
import { GLANCE } from "../parameters.ts";
import { pack } from "../runtime/packed-solution.ts";
import { outcomeOf } from "../runtime/round.ts";
import { Search } from "../runtime/search.ts";
import type { FoundSolution } from "../runtime/twins.ts";
import { planByDefault } from "../strategy/default-method.ts";
import { lastReport } from "./last-report.ts";
import type { SolveTask } from "./messages.ts";
import { ticksToDeadline } from "./pace.ts";
import type { PlanKeeper } from "./plan-keeper.ts";

/**
 * The first moments of the default method, in the caller's own thread and without HiGHS: a small job is proven before
 * a worker would have loaded. True if it is. If not, only its first plan is kept, and the workers begin afresh.
 */
export function glance(task: SolveTask, keeper: PlanKeeper, startWorkers: () => void): boolean {
  const { problem, ticks, seed, deadline } = task;
  const started = Date.now();
  const endsAt = started + GLANCE.shareOfTime * (deadline - started);
  if (kindCount(problem) > GLANCE.mostKinds || orderedCount(problem) > GLANCE.mostPieces) return false;
  const mostTicks = kindCount(problem) > GLANCE.mostKindsToGoOn ? GLANCE.ticksAlone : GLANCE.ticks;
  let first: FoundSolution | undefined;
  const search: Search = new Search(problem, {
    ticks,
    seed,
    ticksLeft: () => ticksToDeadline(task, started, search.spent()),
    onSolution(solution, score) {
      first ??= { kind: "solution", solution: pack(solution), score };
    },
    onSpend() {
      if (search.spent() > GLANCE.ticksAlone) startWorkers();
      if (search.spent() > mostTicks || Date.now() > endsAt) throw new Error("The glance is over");
    },
  });
  try {
    planByDefault(problem, search);
  } catch {
    // Whatever ended it, be it HiGHS or this thread's short call stack, the workers take the same steps and report a fault.
  }
  const isProven = search.bestScore() >= search.bound();
  if (isProven) keeper.take(lastReport(problem, outcomeOf(search), true));
  else if (first) keeper.take(first);
  return isProven;
}
