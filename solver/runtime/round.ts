import type { Problem, Solution } from "../model/problem.ts";
import type { Planner } from "./method.ts";
import type { Search } from "./search.ts";

/** One search by all the threads, in which nothing of an earlier round shows: no clock, random number or note. */
export interface Round {
  /** The job's problem, or one with the same pieces and panels whose solutions are the job's too. */
  problem: Problem;
  /** The work allowed to each thread. */
  ticks: number;
  planner: Planner;
  /** Ends the round early. */
  isMoot?: (search: Search) => boolean;
}

export interface Outcome {
  solution: Solution | undefined;
  score: number;
  bound: number;
}

export type RunRound = (round: Round) => Outcome;

export const MOST_ROUNDS = 16;

export function outcomeOf(search: Search): Outcome {
  return { solution: search.best(), score: search.bestScore(), bound: search.bound() };
}
