import type { Db } from "../../db/db.ts";
import { fixedPanels } from "./fixed.ts";
import { copyOf, foreseenRemnants } from "./foreseen.ts";
import { drawingsByPanel } from "./printed.ts";
import { isWaiting, loadPlan, rowsOf, type StoredPlan } from "./store.ts";
import type { PanelCopy } from "./types.ts";

/**
 * What a change may use besides the available stock, whether it already does or not: the panels that its plan has
 * reserved and not begun, and the remnants still to come from those that it cuts as they were released.
 */
export function stockOfChange(db: Db, draft: StoredPlan): PanelCopy[] {
  if (!draft.basis.change) return [];
  const released = loadPlan(db, draft.basis.change.planId);
  const rows = rowsOf(db, released);
  const fixed = fixedPanels(db, released);
  const [before, after] = [released, draft].map(drawingsByPanel);
  return [
    ...released.basis.panels.filter(({ id }, index) => isWaiting(rows[index]) && id > 0 && !fixed.has(id)).map(copyOf),
    ...[...foreseenRemnants(db, released)].flatMap(([id, left]) => (before.get(id) === after.get(id) ? left : [])),
  ];
}
