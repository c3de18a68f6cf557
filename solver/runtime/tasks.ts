import { bestBy } from "../model/lists.ts";
import type { Search } from "./search.ts";

/** Work that pauses at each `yield`, so that several kinds can share one thread. `idle` passes a turn. */
export type Task = Generator<"idle" | void, void, void>;

const TICKS_OF_A_PASSED_TURN = 10_000;

/** Runs the tasks that are not `false` in turns, each for its share of the work, until all end or the search does. */
export function* inTurns<Tasks extends Record<string, Task | false> | (Task | false)[]>(
  search: Search,
  shares: { [Name in keyof Tasks]: number },
  tasks: Tasks,
): Task {
  const shareOf = new Map<string, number>(Object.entries(shares));
  const running = Object.entries<Task | false>(tasks).flatMap(([name, task]) =>
    task && shareOf.get(name) ? [{ task, share: shareOf.get(name)!, used: 0, isIdle: false }] : [],
  );
  try {
    while (running.length > 0 && !search.isOver()) {
      const next = bestBy(running, ({ used }) => -used);
      const before = search.spent();
      const { done, value } = next.task.next();
      if (done) running.splice(running.indexOf(next), 1);
      search.spend(1);
      next.isIdle = value === "idle";
      next.used += (search.spent() - before + (next.isIdle ? TICKS_OF_A_PASSED_TURN : 0)) / next.share;
      yield running.every(({ isIdle }) => isIdle) ? "idle" : undefined;
    }
  } finally {
    for (const { task } of running) task.return();
  }
}

export function finish(task: Task): void {
  while (!task.next().done);
}

/** Runs a task for some work, and leaves it able to go on. */
export function* forTicks(search: Search, task: Task, ticks: number): Task {
  const endsAt = search.spent() + ticks;
  while (search.spent() < endsAt && !search.isOver() && !task.next().done) yield;
}
