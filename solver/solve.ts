import { randomUUID } from "node:crypto";

import { chooseMethod, DEFAULT_METHOD } from "./catalogue.ts";
import { InputError } from "./format/input-error.ts";
import type { Job } from "./format/job.ts";
import type { SolveOptions, SolveProgress } from "./format/options.ts";
import { parseJob } from "./format/parse-job.ts";
import type { Plan } from "./format/plan.ts";
import { REFUSALS } from "./format/refusals.ts";
import { buildProblem } from "./model/build-problem.ts";
import { EFFORT } from "./parameters.ts";
import { budgetFor } from "./threads/budget.ts";
import { Crew } from "./threads/crew.ts";
import { glance } from "./threads/glance.ts";
import { PlanKeeper } from "./threads/plan-keeper.ts";
import { newClocks } from "./threads/team.ts";

/**
 * Finds the best plan that it can for a job, in worker threads unless a glance settles it. Every plan has passed `verify`.
 * Rejects with an error named `InputError` when the job or an option cannot be used.
 */
export async function solve(input: Job, options: SolveOptions = {}): Promise<Plan> {
  const started = Date.now();
  const job = parseJob(input);
  const problem = buildProblem(job);
  const { ticks, seconds, seed, threads: wanted } = budgetFor(problem, options);
  const { method, options: methodOptions } = await chooseMethod(options.method ?? DEFAULT_METHOD.name);
  const refusal = method.refuse(problem, methodOptions);
  if (refusal) throw new InputError(`${method.name} cannot take this job: ${REFUSALS[refusal]}`, refusal);

  const endsAt = started + seconds * 1000;
  const onProgress = (progress: Omit<SolveProgress, "seconds">): void =>
    options.onProgress?.({ seconds: (Date.now() - started) / 1000, ...progress });
  const keeper = new PlanKeeper(job, problem, onProgress, endsAt);
  const threads = method === DEFAULT_METHOD ? wanted : 1;
  const task = {
    problem,
    method: method.name,
    options: methodOptions,
    seed,
    threads,
    ticks,
    deadline: started + seconds * EFFORT.searchShare * 1000,
    channel: randomUUID(),
    clocks: newClocks(threads),
  };
  if (!options.signal?.aborted) {
    using crew = new Crew(task, keeper);
    const isSettled = method === DEFAULT_METHOD && glance(task, keeper, () => crew.start());
    if (!isSettled) await crew.run(options.signal);
  }
  return keeper.close();
}
