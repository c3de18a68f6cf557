import Sqlite from "better-sqlite3";
import { fillWhole } from "../disk/whole-file.ts";
import type { Db } from "./db.ts";
import { busyError } from "./errors.ts";
import { UNWATCHED, type Watch } from "./watch.ts";

const PAGES_A_STEP = 1000;

/** A copy of one moment, in a single file, even while another program writes. */
export function copyDatabase(db: Db, file: string, watch: Watch = UNWATCHED): void {
  fillWhole(file, (temporary) => {
    db.run("VACUUM INTO ?", temporary);
    watch(1);
  });
}

/**
 * Replaces the content of `target` in one transaction, under SQLite's locks, since other programs may have it open.
 * `onceLocked` is called when nobody else can write to `target` any more, and while it can still be read as it was.
 */
export async function overwriteDatabase(
  source: string,
  target: string,
  { onceLocked, watch }: { onceLocked: () => void; watch: Watch },
): Promise<void> {
  const sqlite = new Sqlite(source, { readonly: true, fileMustExist: true });
  let isLocked = false;
  try {
    // The first step takes the lock and copies nothing.
    await sqlite.backup(target, {
      progress({ totalPages, remainingPages }) {
        if (!isLocked) onceLocked();
        isLocked = true;
        watch(1 - remainingPages / totalPages);
        return PAGES_A_STEP;
      },
    });
    // A backup that never got the lock ends as if it had nothing to copy.
    if (!isLocked) throw busyError();
  } finally {
    sqlite.close();
  }
}
