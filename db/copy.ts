import Sqlite from "better-sqlite3";
import { randomUUID } from "node:crypto";
import { closeSync, fsyncSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type { Db } from "./db.ts";

function flush(path: string, mode: "r" | "r+"): void {
  const handle = openSync(path, mode);
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}

/** A power cut can otherwise take back a rename, after the older backups have been removed. */
function flushNameOf(file: string): void {
  try {
    flush(dirname(file), "r");
  } catch {
    // Windows and some network drives cannot flush a folder.
  }
}

/** Writes beside `file` and renames, so that it is either as it was or complete and on the disk. */
export function writeWhole(file: string, write: (temporary: string) => void): void {
  const temporary = `${file}.${randomUUID()}.partial`;
  try {
    write(temporary);
    flush(temporary, "r+");
    renameSync(temporary, file);
    flushNameOf(file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A copy of one moment, in a single file, even while another program writes. */
export function copyDatabase(db: Db, file: string): void {
  writeWhole(file, (temporary) => db.run("VACUUM INTO ?", temporary));
}

/** Replaces the content of `target` in one transaction, under SQLite's locks, since other programs may have it open. */
export async function overwriteDatabase(source: string, target: string): Promise<void> {
  const sqlite = new Sqlite(source, { readonly: true, fileMustExist: true });
  try {
    const { totalPages } = await sqlite.backup(target, { progress: ({ remainingPages }) => remainingPages });
    // A backup that never got the lock ends as if it had nothing to copy.
    if (totalPages === 0) throw new Sqlite.SqliteError("database is locked", "SQLITE_BUSY");
  } finally {
    sqlite.close();
  }
}
