// All that the package exports. docs/formats.md describes it.
import { findNewerNode, isNewEnough, NO_NEWER_NODE } from "./bin/newer-node.js";
import { childSolver } from "./shop/solving/child-solver.ts";
import { solveInProcess } from "./shop/solving/solve-in-process.ts";
import type { Job } from "./solver/format/job.ts";
import type { SolveOptions } from "./solver/format/options.ts";
import { parseJob } from "./solver/format/parse-job.ts";
import { parsePlan } from "./solver/format/parse-plan.ts";
import type { Plan } from "./solver/format/plan.ts";
import { verify as verifyParsed } from "./solver/verify/verify.ts";

export type { Job, JobPanel, JobPiece, JobRules, Rectangle, Trims } from "./solver/format/job.ts";
export type { SolveOptions, SolveProgress } from "./solver/format/options.ts";
export type { Cut, PlacedPiece, Plan, PlanLayout, PlanWarning, Uncut } from "./solver/format/plan.ts";

/** Plans a job in worker threads. Bad input rejects with an error named `InputError`, which gives the place and the cause. */
export async function solve(job: Job, options?: SolveOptions): Promise<Plan> {
  if (isNewEnough()) return (await import("./solver/index.ts")).solve(job, options);
  const newerNode = findNewerNode();
  if (!newerNode) throw new Error(NO_NEWER_NODE);
  // Parsed first, because the trip as JSON would turn a quantity of NaN into null, which means unlimited.
  return solveInProcess(childSolver(newerNode))(parseJob(job), options);
}

/** Replays a plan's cuts against its job. The plan is valid when `faults` is empty; `value` is its objective, reckoned afresh. */
export function verify(job: Job, plan: Plan): { faults: string[]; value: number | null } {
  return verifyParsed(parseJob(job), parsePlan(plan));
}
