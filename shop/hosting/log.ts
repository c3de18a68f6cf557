import { appendFileSync, mkdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";

const ROTATE_AT_BYTES = 1_000_000;

export type Log = (message: string, cause?: unknown) => void;

export function logFile(dataDir: string): string {
  return join(dataDir, "marmara.log");
}

/** Writes at once, so that the last line before a crash is on disk. One older file is kept. */
export function openLog(dataDir: string): Log {
  const file = logFile(dataDir);
  return (message, cause) => {
    const line = `${new Date().toISOString()} ${message}${cause === undefined ? "" : `: ${inspect(cause)}`}\n`;
    try {
      mkdirSync(dataDir, { recursive: true });
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > ROTATE_AT_BYTES) renameSync(file, `${file}.1`);
      appendFileSync(file, line);
    } catch {
      // A full disk must not turn one fault into two.
      console.error(line.trimEnd());
    }
  };
}

/** The app carries on after a stray error: each write is a transaction, so the records cannot be half changed. */
export function logUncaught(log: Log): void {
  process.on("uncaughtException", (error) => log("Uncaught", error));
  process.on("unhandledRejection", (error) => log("Unhandled", error));
}
