import type { Problem } from "../model/problem.ts";
import { simplerSaws, withoutTurning } from "../model/simpler-saws.ts";
import { LADDER } from "../parameters.ts";
import type { Planner } from "../runtime/method.ts";
import type { Outcome, RunRound } from "../runtime/round.ts";
import { improveByDefault, planByDefault } from "./default-method.ts";

/** What the richer saws above already know. It may end a search, but never steers one. */
interface Stakes {
  /** A saw whose bound is no higher has nothing to add. */
  toBeat: number;
  /** A plan that scores this is proven for a richer saw. */
  enough: number;
}

/**
 * The default method for a set amount of work, such that a better saw never earns less. A richer job runs the very
 * rounds that the simpler job would, and improves on their plan. A round is left early only once a bound shows that it
 * cannot matter.
 */
export function planByEffort(job: Problem, ticks: number, runRound: RunRound): Outcome {
  if (job.remnants) return runRound({ problem: job, ticks, planner: planByDefault });

  function climb(problem: Problem, { toBeat, enough }: Stakes): Outcome {
    let best: Outcome = { solution: undefined, score: -Infinity, bound: Infinity };
    const isSettled = (score: number, bound: number): boolean => bound <= Math.max(score, toBeat) || score >= enough;

    function search(share: number, planner: Planner): void {
      if (isSettled(best.score, best.bound)) return;
      const { solution, score, bound } = best;
      best = runRound({
        problem,
        ticks: share * ticks,
        planner(_, round) {
          if (solution) round.hearSolution(solution, score);
          round.hearBound(bound);
          planner(problem, round);
        },
        isMoot: (round) => isSettled(round.bestScore(), round.bound()),
      });
    }

    function borrow(simpler: Problem, toBeat: number): void {
      if (isSettled(best.score, best.bound)) return;
      const { solution, score } = climb(simpler, { toBeat, enough: Math.min(enough, best.bound) });
      if (score > best.score) best = { solution, score, bound: best.bound };
    }

    const saws = simplerSaws(problem);
    if (saws.length === 0) {
      search(1, planByDefault);
      // Turning mostly gains more than the bound without it allows, so that search comes second and soon ends.
      if (problem.pieces.some(({ rotate }) => rotate)) borrow(withoutTurning(problem), Math.max(best.score, toBeat));
    } else {
      search(LADDER.firstLook, planByDefault);
      for (const simpler of saws) borrow(simpler, best.score);
      search(LADDER.improving, improveByDefault);
    }
    return best;
  }

  return climb(job, { toBeat: -Infinity, enough: Infinity });
}
