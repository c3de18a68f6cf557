import Sqlite from "better-sqlite3";
import { keepChecksums, renewChecksums } from "./checksums.ts";
import { Db } from "./db.ts";
import { APPLICATION_ID, checkDatabase } from "./inspect.ts";
import { applyMigrations, MIGRATIONS, type Migration } from "./migrations/index.ts";
import { BUSY_MILLISECONDS } from "./patience.ts";

export interface OpenOptions {
  fileMustExist?: boolean;
  migrations?: readonly Migration[];
  /** Called before records in an older format are changed. If it throws, they are not. */
  beforeMigration?: (db: Db) => void;
  /** Called inside the transaction that creates the tables. */
  onCreate?: (db: Db) => void;
}

function migrate(db: Db, { migrations = MIGRATIONS, beforeMigration, onCreate }: OpenOptions): void {
  if (db.format === migrations.length) return;
  if (db.format > 0) beforeMigration?.(db);
  db.transaction(() => {
    // Another program may have migrated it while this one waited for the lock.
    const version = db.format;
    if (version >= migrations.length) return;
    applyMigrations(db, migrations.slice(version));
    db.sqlite.pragma(`application_id = ${APPLICATION_ID}`);
    db.sqlite.pragma(`user_version = ${migrations.length}`);
    if (version === 0) onCreate?.(db);
    renewChecksums(db);
  });
}

function connect(file: string, fileMustExist: boolean, prepare?: (db: Db) => void): Db {
  const db = new Db(new Sqlite(file, { fileMustExist, timeout: BUSY_MILLISECONDS }));
  try {
    db.sqlite.pragma("journal_mode = WAL");
    // In WAL mode only FULL keeps the last commit through a power cut, and macOS needs fullfsync to mean it.
    db.sqlite.pragma("synchronous = FULL");
    db.sqlite.pragma("fullfsync = ON");
    db.sqlite.pragma("foreign_keys = ON");
    db.sqlite.pragma("cache_size = -65536");
    db.sqlite.pragma("temp_store = MEMORY");
    prepare?.(db);
    keepChecksums(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** A connection to a file that is known to be sound, and in today's format. */
export function connectTo(file: string, { fileMustExist = false } = {}): Db {
  return connect(file, fileMustExist);
}

/** Opens or creates the file without inspecting it, and brings it to today's format. */
export function openUnchecked(file: string, options: OpenOptions = {}): Db {
  return connect(file, options.fileMustExist ?? false, (db) => {
    migrate(db, options);
    renewChecksums(db);
  });
}

/** Opens or creates the file and brings it to today's format. A newer or damaged one is refused untouched. */
export function openDatabase(file: string, options: OpenOptions = {}): Db {
  checkDatabase(file, { latest: options.migrations?.length });
  return openUnchecked(file, options);
}
