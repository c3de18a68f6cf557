import type { Db } from "../../db/db.ts";
import type { ChangeRequest } from "../plans/change-request.ts";
import { fixedPanels } from "../plans/fixed.ts";
import type { StoredPlan } from "../plans/store.ts";
import { changeChoices } from "./read.ts";

/** As much of a request as can still be done. A line goes down only to the pieces that are settled. */
export function narrowed(db: Db, released: StoredPlan, request: ChangeRequest): ChangeRequest {
  const { orders, lines } = changeChoices(db, released.id);
  const fixed = fixedPanels(db, released);
  return {
    addOrderIds: request.addOrderIds.filter((orderId) => orders.some(({ id }) => id === orderId)),
    lines: request.lines.flatMap((edit) => {
      const line = lines.find(({ lineId }) => lineId === edit.lineId);
      if (!line) return [];
      const isResized = edit.length !== line.length || edit.width !== line.width;
      return isResized && line.settled > 0 ? [] : { ...edit, quantity: Math.max(edit.quantity, line.settled) };
    }),
    replacePanelIds: request.replacePanelIds.filter(
      (panelId) => !fixed.has(panelId) && released.basis.panels.some(({ id }) => id === panelId),
    ),
  };
}
