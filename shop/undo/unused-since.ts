import type { Db } from "../../db/db.ts";
import { refusals } from "../errors.ts";
import type { MovementKind } from "../ledger/types.ts";
import type { Panel } from "../stock/types.ts";
import type { Recorded } from "./recorded.ts";

const refusal = refusals("shop/ledger");

/** A change of rack, an edit, a revaluation, or a reservation that was freed does not stand in the way of an undo. */
export function checkUnusedSince(db: Db, movement: Recorded, { id: panelId, number, state, planId }: Panel): void {
  const [since] = db.column<MovementKind>(
    `SELECT kind FROM movements m JOIN entries e ON e.id = m.entry_id
     WHERE panel_id = ? AND m.entry_id > ?
       AND kind NOT IN ('moved', 'corrected', 'revalued', 'reserved', 'freed', 'pieces')
       AND e.reverses IS NULL AND NOT EXISTS (SELECT 1 FROM entries WHERE reverses = e.id)
     ORDER BY m.id DESC LIMIT 1`,
    panelId,
    movement.entryId,
  );
  const values = { number, plan: planId ?? "" };
  if (state === "reserved") throw refusal("sinceReserved", values);
  if (since === "cut") throw refusal("sinceCut", values);
  if (since === "pieces-broken") throw refusal("sincePieceBroke", values);
  if (since === "sold") throw refusal("sinceSold", values);
  if (since === "found") throw refusal("sinceFound", values);
  if (since || state !== movement.state) throw refusal("sinceWrittenOff", values);
}
