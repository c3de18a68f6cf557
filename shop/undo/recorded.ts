import type { Db } from "../../db/db.ts";
import { AMOUNT_COLUMNS, AMOUNT_NAMES } from "../ledger/record.ts";
import type { Amounts, MovementKind } from "../ledger/types.ts";

export interface Recorded extends Amounts {
  id: number;
  entryId: number;
  kind: MovementKind;
  blockId: number;
  panelId: number | null;
  lineId: number | null;
  customerId: number | null;
  state: string | null;
  changes: string | null;
}

/** The last first, which is the order in which to reverse them. */
export function movementsOf(db: Db, entryId: number): Recorded[] {
  return db.all(
    `SELECT id, entry_id AS entryId, kind, block_id AS blockId, panel_id AS panelId, line_id AS lineId,
       customer_id AS customerId, state, changes,
       ${AMOUNT_NAMES.map((name) => `${AMOUNT_COLUMNS[name]} AS ${name}`).join(", ")}
     FROM movements WHERE entry_id = ? ORDER BY id DESC`,
    entryId,
  );
}
