// SQLite checks a file's structure, but a flipped bit inside a price or a name leaves that intact. So each table has a
// checksum: the sum of its rows' CRCs, kept up by triggers in the transaction that changes a row. It is never worked out
// afresh from rows that may have been damaged meanwhile, unless another program has written to the table.
import { crc32 } from "node:zlib";
import type { Db } from "./db.ts";
import { UNWATCHED, type Watch } from "./watch.ts";

const ROWS_BETWEEN_REPORTS = 2000;

function summedTables(db: Db, condition = "TRUE"): string[] {
  if (!db.has("SELECT 1 FROM sqlite_schema WHERE name = 'checksums'")) return [];
  return db.column(`SELECT name FROM checksums WHERE ${condition}`);
}

/** Part of the stored format. `%Q` tells NULL from empty text. */
function crcOfRow(db: Db, table: string, row = table): string {
  const columns = db.column<string>("SELECT name FROM pragma_table_info(?)", table);
  return `crc32(format('${"%Q".repeat(columns.length)}', ${columns.map((name) => `${row}."${name}"`).join(", ")}))`;
}

function sumOfRows(db: Db, table: string): string {
  return `(SELECT coalesce(sum(${crcOfRow(db, table)}), 0) FROM ${table})`;
}

function defineCrc(db: Db, onRow?: () => void): void {
  db.sqlite.function("crc32", (text) => {
    onRow?.();
    return crc32(text as string);
  });
}

/** Takes the tables that were written to without `keepChecksums` as they now stand. */
export function renewChecksums(db: Db): void {
  const tables = summedTables(db, "unsummed != 0");
  if (tables.length === 0) return;
  defineCrc(db);
  for (const table of tables) {
    db.run(`UPDATE checksums SET sum = ${sumOfRows(db, table)}, unsummed = 0 WHERE name = ?`, table);
  }
}

/** The triggers belong to this connection alone, since another program would lack their function. */
export function keepChecksums(db: Db): void {
  defineCrc(db);
  // Without it, a row that INSERT OR REPLACE removes would fire no trigger.
  db.sqlite.pragma("recursive_triggers = ON");
  for (const table of summedTables(db)) {
    const [id] = db.column<number>("SELECT id FROM checksums WHERE name = ?", table);
    const [added, removed] = [`+ ${crcOfRow(db, table, "NEW")}`, `- ${crcOfRow(db, table, "OLD")}`];
    for (const [event, change] of Object.entries({ insert: added, update: added + removed, delete: removed })) {
      db.sqlite.exec(`
        CREATE TEMP TRIGGER sum_${table}_${event} AFTER ${event} ON main.${table} BEGIN
          UPDATE checksums SET sum = sum ${change}, unsummed = unsummed - 1 WHERE id = ${id};
        END`);
    }
  }
}

/** The tables whose rows are not as they were written. The connection must not be one that keeps checksums. */
export function alteredTables(db: Db, watch: Watch = UNWATCHED): string[] {
  const tables = summedTables(db, "unsummed = 0");
  const counts = tables.map((table) => `(SELECT count(*) FROM ${table})`);
  const [total] = db.column<number>(`SELECT ${["0", ...counts].join(" + ")}`);
  let rows = 0;
  defineCrc(db, () => {
    if (++rows % ROWS_BETWEEN_REPORTS === 0) watch(rows / total);
  });
  return tables.filter((table) =>
    db.has(`SELECT 1 FROM checksums WHERE name = ? AND sum != ${sumOfRows(db, table)}`, table),
  );
}
