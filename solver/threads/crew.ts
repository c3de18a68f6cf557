import { Worker } from "node:worker_threads";
import type { SolveTask, ThreadReport } from "./messages.ts";
import type { PlanKeeper } from "./plan-keeper.ts";
import { stopClocks } from "./team.ts";
import { workerUrl } from "./worker-url.ts";

/** A layout of many thin strips is searched by deep recursion. */
const CALL_STACK_MB = 64;
const CLOCK_MS = 50;

/** The worker threads of one solve. They report to the keeper, and are ended from outside: HiGHS is never trusted to stop. */
export class Crew implements Disposable {
  private readonly task: SolveTask;
  private readonly keeper: PlanKeeper;
  private readonly finished = Promise.withResolvers<void>();
  private workers: Worker[] | undefined;

  constructor(task: SolveTask, keeper: PlanKeeper) {
    this.task = task;
    this.keeper = keeper;
  }

  start(): void {
    const { task, keeper, finished } = this;
    let running = task.threads;
    this.workers ??= Array.from({ length: task.threads }, (_, thread) =>
      new Worker(workerUrl(), {
        workerData: { ...task, thread },
        execArgv: [],
        resourceLimits: { stackSizeMb: CALL_STACK_MB },
      })
        .on("message", (report: ThreadReport) => {
          keeper.take(report);
          if (report.kind === "done") finished.resolve();
        })
        .on("error", (error) => keeper.faults.push(error))
        .on("exit", () => {
          stopClocks(task, thread);
          if (--running === 0) finished.resolve();
        }),
    );
  }

  /** Until the first thread is done, the time is up or the caller stops it. */
  async run(signal: AbortSignal | undefined): Promise<void> {
    if (signal?.aborted) return;
    this.start();
    const finish = (): void => this.finished.resolve();
    let timer: NodeJS.Timeout | undefined;
    const watchClock = (): void => {
      const left = this.keeper.msToSearch();
      if (left <= 0) finish();
      else if (left < Infinity) timer = setTimeout(watchClock, Math.min(left, CLOCK_MS));
    };
    watchClock();
    signal?.addEventListener("abort", finish);
    await this.finished.promise;
    clearTimeout(timer);
    signal?.removeEventListener("abort", finish);
  }

  [Symbol.dispose](): void {
    for (const worker of this.workers ?? []) void worker.removeAllListeners("message").terminate();
  }
}
