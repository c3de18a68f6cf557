import type { Db } from "../../../db/db.ts";
import { refusals } from "../../errors.ts";
import { found } from "../../guards.ts";
import { undoEntry } from "../../undo/undo-entry.ts";
import { removeOrder } from "../../orders/orders.ts";
import type { ImportKind } from "../columns/fields.ts";

const refusal = refusals("shop/imports-store");

export interface ImportRecord {
  id: number;
  at: string;
  kind: ImportKind;
  fileName: string;
  rows: number;
  /** Panels, or pieces. */
  quantity: number;
  entryId: number | null;
  isUndone: boolean;
}

export interface Digests {
  file: string;
  rows: string;
}

const HISTORY_LENGTH = 200;

function readImports(db: Db, condition: string, ...parameters: unknown[]): ImportRecord[] {
  const rows = db.all<ImportRecord>(
    `SELECT id, at, kind, file_name AS fileName, rows, quantity, entry_id AS entryId,
       iif(entry_id IS NULL,
         NOT EXISTS (SELECT 1 FROM imported_orders WHERE import_id = imports.id),
         EXISTS (SELECT 1 FROM entries WHERE reverses = entry_id)) AS isUndone
     FROM imports WHERE ${condition} ORDER BY id DESC LIMIT ${HISTORY_LENGTH}`,
    ...parameters,
  );
  return rows.map((row) => ({ ...row, isUndone: Boolean(row.isUndone) }));
}

/** The newest first. */
export function listImports(db: Db): ImportRecord[] {
  return readImports(db, "true");
}

export function findEarlierImport(db: Db, kind: ImportKind, { file, rows }: Digests): ImportRecord | undefined {
  return readImports(db, "kind = ? AND (file_digest = ? OR rows_digest = ?)", kind, file, rows).find(
    ({ isUndone }) => !isUndone,
  );
}

/** Takes all of an import out again, or refuses with what has been used or changed since. */
export function undoImport(db: Db, importId: number): void {
  db.transaction(() => {
    const { isUndone, entryId } = found(readImports(db, "id = ?", importId)[0]);
    if (isUndone) throw refusal("alreadyUndone");
    if (entryId !== null) undoEntry(db, entryId);
    const orders = db.all<{ id: number; reference: string; version: number; state: string }>(
      "SELECT id, reference, version, state FROM imported_orders JOIN orders ON id = order_id WHERE import_id = ?",
      importId,
    );
    for (const { id, reference, version, state } of orders) {
      if (version > 1 && state !== "cancelled") throw refusal("orderEdited", { reference });
      removeOrder(db, id);
    }
  });
}
