import type { Problem } from "../model/problem.ts";
import type { MethodOptions } from "../runtime/method.ts";
import type { PackedSolution } from "../runtime/packed-solution.ts";
import type { ModelSummary } from "../runtime/search.ts";
import type { Finding } from "../runtime/twins.ts";

export interface ThreadTask {
  problem: Problem;
  method: string;
  options: MethodOptions;
  seed: number;
  thread: number;
  threads: number;
  /** The work allowed to each thread, or `Infinity`. */
  ticks: number;
  /** When to wind up, in milliseconds since the epoch, or `Infinity`. */
  deadline: number;
  channel: string;
  /** Each thread's work so far, in thousands of ticks. */
  clocks: Int32Array;
}

export type ThreadReport =
  | Finding
  | ({ kind: "model" } & ModelSummary)
  /** From the first thread, which has heard the others: its best solution and equally good variants of it. */
  | { kind: "done"; solutions: PackedSolution[]; score: number; bound: number };
