// What a kill or a power cut leaves behind is cleared away later, but never from under a program that is still at work.
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

const HOUR = 3_600_000;
const STARTED_AT = Date.now() - process.uptime() * 1000;

function removeWhere(folder: string, isLeftover: (name: string, changedAt: () => number) => boolean): void {
  try {
    for (const name of readdirSync(folder)) {
      const path = join(folder, name);
      if (isLeftover(name, () => statSync(path).mtimeMs)) rmSync(path, { recursive: true, force: true });
    }
  } catch {
    // Tidying must not stand in the way of work, and is tried again next time.
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Its name tells which process it belongs to. */
export function makeScratchFolder(parent: string, purpose: string): string {
  return mkdtempSync(join(parent, `${purpose}-${process.pid}-`));
}

export function removeAbandonedScratch(parent: string, purpose: string): void {
  removeWhere(parent, (name, changedAt) => {
    const parts = new RegExp(`^${purpose}-(?:(\\d+)-)?[A-Za-z0-9]{6}$`).exec(name);
    if (!parts) return false;
    const owner = Number(parts[1]);
    // A process's number is given out again, also to this one.
    if (owner === process.pid) return changedAt() < STARTED_AT;
    return !owner || !isRunning(owner) || Date.now() - changedAt() > HOUR;
  });
}

/** Files that were to be written whole, and never were. */
export function removeAbandonedPartials(folder: string): void {
  const isPartial = /[\da-f-]{36}\.partial(-journal)?$/;
  removeWhere(folder, (name, changedAt) => isPartial.test(name) && Date.now() - changedAt() > HOUR);
}
