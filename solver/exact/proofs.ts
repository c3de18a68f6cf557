import { boundByRepeats } from "../bounds/by-repeats.ts";
import { proveScaledBound } from "../bounds/by-scaled-areas.ts";
import { Exhaustive } from "../fit/exhaustive.ts";
import { SawFitChecker } from "../fit/saw-fit.ts";
import type { Problem } from "../model/problem.ts";
import { orderedCount } from "../model/traits.ts";
import { FREE, RICHER_SAW } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import { inTurns, type Task } from "../runtime/tasks.ts";

/** Tries every plan in ever longer turns. */
function* inGrowingTurns(exhaustive: Exhaustive, firstTurn: number, most = (): number => Infinity): Task {
  for (let turn = firstTurn; ; turn *= 2) yield exhaustive.run(Math.min(turn, most()));
}

/** The proofs for free layouts: scaled areas, and where the job is small enough, every plan. */
export function* proveFree(problem: Problem, search: Search): Task {
  const exhaustive = Exhaustive.suits(problem) ? new Exhaustive(problem, search) : undefined;
  yield exhaustive?.run(3 * FREE.firstTurn);
  yield proveScaledBound(problem, search, Math.min(FREE.mostForScaledBound, search.ticksLeft() / 10));
  if (exhaustive) yield* inGrowingTurns(exhaustive, FREE.turn);
}

/** The work for each of a richer saw's first tries, which may well end an easy job. */
export function firstLookTicks(search: Search): number {
  return Math.min(RICHER_SAW.firstLook.mostTicks, RICHER_SAW.firstLook.share * search.ticksLeft());
}

/** The proofs for a three-stage or guillotine saw: scaled areas, the repeated job, and for a tiny job, every plan. */
export function* proveForRicherSaw(problem: Problem, search: Search): Task {
  yield proveScaledBound(problem, search, firstLookTicks(search));
  const isTiny = orderedCount(problem) <= RICHER_SAW.mostPiecesForEveryPlan && Exhaustive.suits(problem);
  const exhaustive = isTiny && new Exhaustive(problem, search, new SawFitChecker(problem, search));
  const everyPlan = exhaustive && inGrowingTurns(exhaustive, RICHER_SAW.firstExhaustiveTurn, () => search.ticksLeft());
  yield* inTurns(search, [1, 1], [boundByRepeats(problem, search), everyPlan]);
}
