import { sum, sumBy } from "../../measure/sum.ts";
import type { Problem } from "../model/problem.ts";
import { scoreOf } from "../model/solution.ts";
import { independentParts } from "../model/subproblem.ts";
import { requiresUncuttable, stageLimit } from "../model/traits.ts";
import { RICHER_SAW } from "../parameters.ts";
import type { Planner } from "../runtime/method.ts";
import type { Search } from "../runtime/search.ts";
import { finish, inTurns, type Task } from "../runtime/tasks.ts";

// The ways in which the default method hands a problem, or a part of it, to a search of its own.

/** Runs a planner on the same problem for a share of the work that is left. Plans and bounds pass both ways. */
export function runFor(share: number, planner: Planner, problem: Problem, search: Search): void {
  if (search.isOver()) return;
  const hear = (): void => {
    phase.hearSolution(search.best() ?? [], search.bestScore());
    phase.hearBound(search.bound());
  };
  const phase = search.child(problem, {
    topic: "phase",
    ticks: share * search.ticksLeft(),
    onSpend: hear,
    onSolution: (solution) => search.offer(solution),
    onBound: (bound, weak) => search.proveBound(bound, weak),
  });
  hear();
  planner(problem, phase);
}

export type StepwisePlanner = (problem: Problem, search: Search) => Task;

/** Plans for the next simpler saw. Its plans can all be cut on this one, but its bounds say nothing. */
export function forSimplerSaw(problem: Problem, search: Search, planner: StepwisePlanner, strain: number): Task {
  const layout = stageLimit(problem) === 3 ? "two-stage" : "three-stage";
  const { least, most } = RICHER_SAW.simplerShare[layout];
  const simpler: Problem = { ...problem, layout, firstCut: layout === "two-stage" ? problem.firstCut : "either" };
  const ticks = Math.min(most, least + strain) * search.ticksLeft();
  return planner(simpler, search.child(simpler, { topic: layout, ticks, onSolution: (plan) => search.offer(plan) }));
}

/** Plans the parts that share no panel in turns. Each has its own best and bound, and the whole is their sum. */
export function partByPart(problem: Problem, search: Search, planner: StepwisePlanner): void {
  if (requiresUncuttable(problem)) return search.proveBound(-Infinity);
  const parts = independentParts(problem);
  if (parts.length === 0) {
    search.offer([]);
    return search.proveBound(0);
  }

  let lastHeard = -Infinity;
  function hearOthers(): void {
    if (search.bestScore() <= lastHeard) return;
    lastHeard = search.bestScore();
    parts.forEach((part, index) => {
      const solution = part.fromWhole(search.best()!);
      searches[index].hearSolution(solution, scoreOf(part.problem, solution));
    });
  }
  function offerWhole(): void {
    hearOthers();
    const score = sumBy(searches, (part) => part.bestScore());
    if (score <= lastHeard) return;
    lastHeard = score;
    search.offer(parts.flatMap((part, index) => part.toWhole(searches[index].best()!)));
  }

  const sizes = parts.map((part) => part.problem.pieces.length);
  const isWeak = parts.map(() => false);
  let openSize = sum(sizes);
  const searches = parts.map((part, index) =>
    search.child(part.problem, {
      topic: `part ${index}`,
      portion: (ticksLeft) => (ticksLeft * sizes[index]) / (openSize || 1),
      onSpend: hearOthers,
      onSolution: offerWhole,
      onBound(bound, weak) {
        isWeak[index] = weak;
        search.proveBound(bound === -Infinity ? bound : sumBy(searches, (one) => one.bound()), isWeak.includes(true));
      },
    }),
  );
  const tasks = parts.map(function* (part, index): Task {
    yield* planner(part.problem, searches[index]);
    openSize -= sizes[index];
  });
  hearOthers();
  finish(inTurns(search, sizes, tasks));
}
