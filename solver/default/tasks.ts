import type { Search } from "../search/search.ts";

/** Work that pauses at each `yield`, so that several kinds can share one thread. `idle` passes a turn. */
export type Task = Generator<"idle" | void, void, void>;

const TICKS_OF_A_PASSED_TURN = 10_000;

/** Runs tasks in turns, each for its share of the work, until all have ended or the search is over. */
export function* inTurns(search: Search, entries: { task: Task; share: number }[]): Task {
  const running = entries.filter(({ share }) => share > 0).map((entry) => ({ ...entry, used: 0 }));
  try {
    while (running.length > 0 && !search.isOver()) {
      const next = running.reduce((least, entry) => (entry.used < least.used ? entry : least));
      const before = search.spent();
      const { done, value } = next.task.next();
      if (done) running.splice(running.indexOf(next), 1);
      search.spend(1);
      next.used += (search.spent() - before + (value === "idle" ? TICKS_OF_A_PASSED_TURN : 0)) / next.share;
      yield;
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
