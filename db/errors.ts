import Sqlite from "better-sqlite3";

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

/** Another connection holds the lock. */
export function isBusy(error: unknown): boolean {
  return /^SQLITE_(BUSY|LOCKED)/.test(sqliteCode(error) ?? "");
}

export function busyError(): Error {
  return new Sqlite.SqliteError("database is locked", "SQLITE_BUSY");
}
