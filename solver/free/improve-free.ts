import type { Problem, Solution } from "../model/problem.ts";
import type { Search } from "../search/search.ts";
import { Exhaustive } from "./exhaustive.ts";
import { Repacker } from "./repack.ts";
import { proveScaledBound } from "./scaled-bound.ts";

const FIRST_TURN = 10_000;
const MOST_FOR_BOUND = 500_000;

/**
 * Searches free layouts for `profit` or `cost`, from the best plan so far, or from a `start` that may lack pieces.
 * Local and exhaustive search take ever longer turns; the first thread leans to the proof, the others to plans.
 */
export function improveFree(problem: Problem, search: Search, start?: Solution): void {
  const repacker = new Repacker(problem, search, start);
  const proves = search.thread === 0;
  const exhaustive = proves && Exhaustive.suits(problem) ? new Exhaustive(problem, search) : undefined;
  for (let turn = FIRST_TURN; !search.isOver(); turn *= 2) {
    repacker.run(search.threads > 1 && exhaustive ? turn / 4 : turn);
    if (!search.isOver()) exhaustive?.run(turn);
    if (proves && turn === FIRST_TURN && !search.isOver()) {
      proveScaledBound(problem, search, Math.min(MOST_FOR_BOUND, search.ticksLeft() / 10));
    }
  }
}
