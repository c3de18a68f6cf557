import { renameSync } from "node:fs";
import { rename } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";

/** What Windows answers while a virus scanner or the search index has either file open. */
const HELD = new Set(["EPERM", "EACCES", "EBUSY"]);
/** In milliseconds, five seconds in all. A file that is held for longer is open in a program such as Excel. */
const PAUSES = [10, 20, 40, 80, 150, 200, 500, 500, 500, 1000, 1000, 1000];

function pauseAfter(error: unknown, attempt: number): number {
  if (attempt >= PAUSES.length || !HELD.has((error as NodeJS.ErrnoException).code ?? "")) throw error;
  return PAUSES[attempt];
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      await setTimeout(pauseAfter(error, attempt));
    }
  }
}

/** Holds its thread while it waits. */
export function renamePatientlySync(from: string, to: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, attempt));
    }
  }
}
