import { setTimeout } from "node:timers/promises";
import type { Db } from "../../db/db.ts";
import { busyError, isBusy } from "../../db/errors.ts";
import { LOCK_WAIT } from "../../db/patience.ts";
import type { LongWork } from "./long-work.ts";

function waitForLock(db: Db, work: LongWork, deadline: number): Promise<void> {
  return work.follow("wait", async (watch, id) => {
    // Changes are made in the order in which they were asked for, and never to records that have just been restored.
    const hasTurn = (): boolean => work.list().find(({ kind }) => kind === "wait")?.id === id && !work.has("restore");
    do {
      await setTimeout(LOCK_WAIT.pauseMilliseconds);
      watch(0);
      if (performance.now() > deadline) throw busyError();
    } while (!hasTurn() || db.isLocked());
  });
}

/** SQLite would wait for a lock by holding the thread. An action is one transaction, so it can be tried again instead. */
export async function patiently<Result>(
  db: Db,
  work: LongWork,
  act: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const deadline = performance.now() + LOCK_WAIT.mostMilliseconds;
  for (;;) {
    try {
      return await act();
    } catch (error) {
      if (!isBusy(error)) throw error;
      await waitForLock(db, work, deadline);
    }
  }
}
