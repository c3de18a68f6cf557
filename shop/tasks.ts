import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { Language } from "../language/languages.ts";
import { refusals } from "./errors.ts";
import { describeFailure } from "./failure.ts";

const refusal = refusals("shop/failures");

export interface TaskControl<Progress> {
  /** Aborted by Stop. The work should then return the best that it has. */
  signal: AbortSignal;
  /** Replaces the task's progress. */
  report: (progress: Progress) => void;
}

export interface TaskStatus<Progress, Result> {
  taskId: string;
  state: "running" | "done" | "failed";
  stopped: boolean;
  seconds: number;
  progress: Progress | null;
  result: Result | null;
  /** Why it failed, in the shop's language. */
  error: string | null;
}

interface Task {
  kind: string;
  isBackground: boolean;
  controller: AbortController;
  startedAt: number;
  endedAt?: number;
  progress?: unknown;
  outcome?: { result: unknown } | { error: unknown };
}

export const byTaskId = z.strictObject({ taskId: z.string().max(100) });
const MOST_KEPT = 30;

/** Long work that any window can start, poll and stop by its id. */
export class Tasks {
  readonly #tasks = new Map<string, Task>();
  readonly #language: () => Language;

  constructor(language: () => Language) {
    this.#language = language;
  }

  /** Work that nobody asked for `isBackground`: it is not listed as running, and stops when any other task starts. */
  start<Progress>(
    kind: string,
    work: (control: TaskControl<Progress>) => Promise<unknown>,
    { isBackground = false } = {},
  ): { taskId: string } {
    for (const [taskId, task] of this.#tasks) if (task.isBackground) this.stop(taskId);
    const ended = [...this.#tasks].filter(([, task]) => task.outcome && task.isBackground === isBackground);
    for (const [taskId] of ended.slice(0, -MOST_KEPT)) this.#tasks.delete(taskId);
    const taskId = randomUUID();
    const task: Task = { kind, isBackground, controller: new AbortController(), startedAt: performance.now() };
    this.#tasks.set(taskId, task);
    const report = (progress: Progress): void => void (task.progress = progress);
    void (async (): Promise<void> => {
      try {
        task.outcome = { result: await work({ signal: task.controller.signal, report }) };
      } catch (error) {
        task.outcome = { error };
      }
      task.endedAt = performance.now();
    })();
    return { taskId };
  }

  status<Progress, Result>(kind: string, taskId: string): TaskStatus<Progress, Result> {
    const task = this.#tasks.get(taskId);
    if (task?.kind !== kind) throw refusal("taskGone", {}, { code: "NOT_FOUND" });
    const { outcome } = task;
    return {
      taskId,
      state: !outcome ? "running" : "error" in outcome ? "failed" : "done",
      stopped: task.controller.signal.aborted,
      seconds: ((task.endedAt ?? performance.now()) - task.startedAt) / 1000,
      progress: (task.progress ?? null) as Progress | null,
      result: outcome && "result" in outcome ? (outcome.result as Result) : null,
      error: outcome && "error" in outcome ? describeFailure(outcome.error, this.#language()) : null,
    };
  }

  running(): { taskId: string; kind: string }[] {
    return [...this.#tasks]
      .filter(([, task]) => !task.outcome && !task.isBackground)
      .map(([taskId, { kind }]) => ({ taskId, kind }));
  }

  stop(taskId: string): void {
    const task = this.#tasks.get(taskId);
    if (task && !task.outcome) task.controller.abort();
  }

  /** Stops every task and forgets it, since its result belongs to records that are being closed. */
  abandon(): void {
    for (const taskId of this.#tasks.keys()) this.stop(taskId);
    this.#tasks.clear();
  }
}
