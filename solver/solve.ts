import { randomUUID } from "node:crypto";
import { Worker } from "node:worker_threads";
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
import type { ThreadReport, ThreadTask } from "./threads/messages.ts";
import { PlanKeeper } from "./threads/plan-keeper.ts";
import { FINISHED_CLOCK } from "./threads/team.ts";
import { workerUrl } from "./threads/worker-url.ts";

/** A layout of many thin strips is searched by deep recursion. */
const CALL_STACK_MB = 64;
const CLOCK_MS = 50;

/** Runs until the first thread is done, the time is up or the caller stops it. HiGHS is never trusted to stop. */
async function runThreads(
  task: Omit<ThreadTask, "thread">,
  keeper: PlanKeeper,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (signal?.aborted) return;
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  let running = task.threads;
  const workers = Array.from({ length: task.threads }, (_, thread) =>
    new Worker(workerUrl(), {
      workerData: { ...task, thread },
      execArgv: [],
      resourceLimits: { stackSizeMb: CALL_STACK_MB },
    })
      .on("message", (report: ThreadReport) => {
        keeper.take(report);
        if (report.kind === "done") finish();
      })
      .on("error", (error) => keeper.faults.push(error))
      .on("exit", () => {
        Atomics.store(task.clocks, thread, FINISHED_CLOCK);
        Atomics.notify(task.clocks, thread);
        if (--running === 0) finish();
      }),
  );
  let timer: NodeJS.Timeout | undefined;
  const watchClock = (): void => {
    const left = keeper.msToSearch();
    if (left <= 0) finish();
    else if (left < Infinity) timer = setTimeout(watchClock, Math.min(left, CLOCK_MS));
  };
  watchClock();
  signal?.addEventListener("abort", finish);
  await finished;
  clearTimeout(timer);
  signal?.removeEventListener("abort", finish);
  for (const worker of workers) void worker.removeAllListeners("message").terminate();
}

/**
 * Finds the best plan that it can for a job, in worker threads. Every plan has passed `verify`.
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
    clocks: new Int32Array(new SharedArrayBuffer(threads * Int32Array.BYTES_PER_ELEMENT)),
  };
  await runThreads(task, keeper, options.signal);

  const plan = keeper.close();
  for (const fault of keeper.faults) process.emitWarning(fault);
  return plan;
}
