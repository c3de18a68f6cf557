import type { Problem } from "../model/problem.ts";
import { stageLimit } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { refillPanels, suitsRefills } from "../refill/refill.ts";
import type { Search } from "../runtime/search.ts";
import { forTicks, inTurns, type Task } from "../runtime/tasks.ts";
import type { StepwisePlanner } from "./children.ts";

/** Where a job has few panels with many pieces on each, refills take turns with all of a planner's steps. */
export function withRefills(planner: StepwisePlanner): StepwisePlanner {
  return function* (problem: Problem, search: Search): Task {
    using steps = planner(problem, search);
    if (!suitsRefills(problem)) return yield* steps;
    yield* forTicks(search, steps, Math.min(REFILL.headStart, search.ticksLeft() / 3));
    const leads = stageLimit(problem) > 2 && problem.objective === "profit";
    const share = leads ? REFILL.share.leading : REFILL.share.usual;
    yield* inTurns(search, [1, share], [steps, refillPanels(problem, search)]);
  };
}
