import Sqlite from "better-sqlite3";
import { fillWhole } from "../disk/whole-file.ts";
import type { Db } from "./db.ts";

/** A copy of one moment, in a single file, even while another program writes. */
export function copyDatabase(db: Db, file: string): void {
  fillWhole(file, (temporary) => db.run("VACUUM INTO ?", temporary));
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
