import Sqlite, { type Database } from "better-sqlite3";
import { existsSync } from "node:fs";
import { Db } from "./db.ts";
import { MIGRATIONS } from "./migrations/index.ts";

/** "MRMR", in the file's header. */
const APPLICATION_ID = 0x4d524d52;
const BUSY_MILLISECONDS = 10_000;

export type Inspection = { health: "sound"; version: number } | { health: "newer" | "damaged"; detail: string };

export class UnusableDatabase extends Error {
  override name = "UnusableDatabase";
  readonly health: "newer" | "damaged";

  constructor(health: "newer" | "damaged", detail: string) {
    super(detail);
    this.health = health;
  }
}

export function sqliteCode(error: unknown): string | undefined {
  return error instanceof Sqlite.SqliteError ? error.code : undefined;
}

export function isCorruption(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(sqliteCode(error) ?? "");
}

function versionOf(sqlite: Database): number {
  return Number(sqlite.pragma("user_version", { simple: true }));
}

function judge(sqlite: Database, latest: number): Inspection {
  const version = versionOf(sqlite);
  const isBlank = version === 0 && sqlite.prepare("SELECT 1 FROM sqlite_schema").get() === undefined;
  if (isBlank) return { health: "sound", version };
  if (sqlite.pragma("application_id", { simple: true }) !== APPLICATION_ID) {
    return { health: "damaged", detail: "not a Marmara database" };
  }
  if (version > latest) return { health: "newer", detail: `format ${version}; this release reads up to ${latest}` };
  const verdict = String(sqlite.pragma("quick_check(1)", { simple: true }));
  return verdict === "ok" ? { health: "sound", version } : { health: "damaged", detail: verdict };
}

/** Looks without writing. A file that is missing or blank is sound, at version 0. */
export function inspectDatabase(file: string, latest = MIGRATIONS.length): Inspection {
  if (!existsSync(file)) return { health: "sound", version: 0 };
  // A journal is left by a crash, and SQLite must roll it back before the file can be read at all.
  const sqlite = new Sqlite(file, { readonly: !existsSync(`${file}-journal`), timeout: BUSY_MILLISECONDS });
  try {
    return sqlite.transaction(() => judge(sqlite, latest))();
  } catch (error) {
    if (isCorruption(error) && error instanceof Error) return { health: "damaged", detail: error.message };
    throw error;
  } finally {
    sqlite.close();
  }
}

export interface OpenOptions {
  migrations?: readonly string[];
  /** Called before records in an older format are changed. If it throws, they are not. */
  beforeMigration?: (db: Db) => void;
  /** Called inside the transaction that creates the tables. */
  onCreate?: (db: Db) => void;
}

function migrate(db: Db, { migrations = MIGRATIONS, beforeMigration, onCreate }: OpenOptions): void {
  const found = versionOf(db.sqlite);
  if (found === migrations.length) return;
  if (found > 0) beforeMigration?.(db);
  db.transaction(() => {
    // Another program may have migrated it while this one waited for the lock.
    const version = versionOf(db.sqlite);
    if (version >= migrations.length) return;
    for (const migration of migrations.slice(version)) db.sqlite.exec(migration);
    db.sqlite.pragma(`application_id = ${APPLICATION_ID}`);
    db.sqlite.pragma(`user_version = ${migrations.length}`);
    if (version === 0) onCreate?.(db);
  });
}

/** A connection to a file that is known to be sound. */
export function connectTo(file: string, { fileMustExist = false } = {}): Db {
  const db = new Db(new Sqlite(file, { fileMustExist, timeout: BUSY_MILLISECONDS }));
  try {
    db.sqlite.pragma("journal_mode = WAL");
    // In WAL mode only FULL keeps the last commit through a power cut, and macOS needs fullfsync to mean it.
    db.sqlite.pragma("synchronous = FULL");
    db.sqlite.pragma("fullfsync = ON");
    db.sqlite.pragma("foreign_keys = ON");
    db.sqlite.pragma("cache_size = -65536");
    db.sqlite.pragma("temp_store = MEMORY");
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Opens or creates the file and brings it to today's format. A newer or damaged one is refused untouched. */
export function openDatabase(file: string, options: OpenOptions = {}): Db {
  const found = inspectDatabase(file, options.migrations?.length);
  if (found.health !== "sound") throw new UnusableDatabase(found.health, found.detail);
  const db = connectTo(file);
  try {
    migrate(db, options);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
