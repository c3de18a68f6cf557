import type { Db } from "../../../db/db.ts";
import { nameKey } from "../../text.ts";
import type { Field, ImportKind } from "../columns/fields.ts";
import type { Reading } from "../reading.ts";

/** A list with no header has nothing to be known by. */
function headerKey(titles: string[]): string | undefined {
  return titles.some((title) => title !== "") ? JSON.stringify(titles.map(nameKey)) : undefined;
}

export function recallFields(db: Db, kind: ImportKind, titles: string[]): (Field | null)[] | undefined {
  const [fields] = db.column<string>(
    "SELECT fields FROM column_matches WHERE kind = ? AND titles = ?",
    kind,
    headerKey(titles),
  );
  return fields ? (JSON.parse(fields) as (Field | null)[]) : undefined;
}

export function rememberFields(db: Db, { kind, columns }: Reading): void {
  const key = headerKey(columns.map(({ title }) => title));
  if (key)
    db.run(
      "INSERT OR REPLACE INTO column_matches VALUES (?, ?, ?)",
      kind,
      key,
      JSON.stringify(columns.map(({ field }) => field)),
    );
}
