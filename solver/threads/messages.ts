import type { Problem } from "../model/problem.ts";
import type { MethodOptions } from "../runtime/method.ts";
import type { PackedSolution } from "../runtime/packed-solution.ts";
import type { ModelSummary } from "../runtime/search.ts";
import type { Finding } from "../runtime/twins.ts";

export interface SolveTask {
  problem: Problem;
  method: string;
  options: MethodOptions;
  seed: number;
  threads: number;
  /** The work allowed to each thread, or `Infinity`. */
  ticks: number;
  /** When to wind up, in milliseconds since the epoch, or `Infinity`. */
  deadline: number;
  channel: string;
  /** For each round in turn, each thread's work so far, in thousands of ticks. */
  clocks: Int32Array;
}

export interface ThreadTask extends SolveTask {
  thread: number;
}

export type ThreadReport =
  | Finding
  | ({ kind: "model" } & ModelSummary)
  | { kind: "first-fit"; score: number }
  /** From the first thread, which has heard the others: its best solution and equally good variants of it. */
  | { kind: "done"; solutions: PackedSolution[]; score: number; bound: number };
