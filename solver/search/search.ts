import type { Highs } from "highs";
import type { Solution } from "../model/problem.ts";

/** What a method is given to report through, and to know when to stop. Scores are those of `scoreOf`. */
export interface Search {
  readonly highs: Highs;
  /** This thread's number, from 0. A published method runs on one thread. */
  readonly thread: number;
  readonly threads: number;
  /** Seeded, and different on each thread; from 0 up to 1. */
  random(): number;
  /** The best solution that this thread has found or heard of. */
  best(): Solution | undefined;
  /** Its score, or `-Infinity`. */
  bestScore(): number;
  /** The lowest proven limit on the score: `Infinity` before there is one, `-Infinity` when no solution exists. */
  bound(): number;
  /** Reports a solution that keeps every rule. It is passed on only if it is the best so far. */
  offer(solution: Solution): void;
  /** Reports that no solution scores more. `weak` marks a bound that rests on areas alone. */
  proveBound(score: number, weak?: boolean): void;
  reportModel(model: { variables: number; constraints: number; rootScore: number | null }): void;
  /**
   * Counts work done, in ticks of about a microsecond, reckoned from loop counts and never from a clock, so that a
   * run repeats. Threads hear of each other's results here. Call it every few milliseconds.
   */
  spend(ticks: number): void;
  spent(): number;
  /** The ticks that remain: exact under `effort`, an estimate under `time`. */
  ticksLeft(): number;
  /** True once the work is used up or the best solution is proven. At a deadline the thread is ended from outside. */
  isOver(): boolean;
}
