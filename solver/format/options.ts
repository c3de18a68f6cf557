import type { Job } from "./job.ts";
import type { Plan } from "./plan.ts";

export interface SolveProgress {
  seconds: number;
  value: number | null;
  bound: number | null;
  /** Present when this report brings a better plan. It has passed the verifier. */
  plan?: Plan;
}

export interface SolveOptions {
  /** Wall-clock seconds for the whole solve. */
  time?: number;
  /** 1 (a glance) to 5 (exhaustive): a set amount of work, so the plan repeats. With no `time` either, 3. */
  effort?: number;
  /** A method's name, then any options: `model-2:reductions=off`. */
  method?: string;
  seed?: number;
  threads?: number;
  /** Aborting ends the search, and the solve resolves with the best plan so far. */
  signal?: AbortSignal;
  onProgress?: (progress: SolveProgress) => void;
}

export type Solve = (job: Job, options?: SolveOptions) => Promise<Plan>;
