import type { Db } from "../../db/db.ts";
import { readOrders } from "../orders/read.ts";
import { currentLines } from "./current-lines.ts";
import type { PlanLine } from "./types.ts";

/**
 * The lines that a change to a plan can draw on. A `quantity` is what remains of an open order, plus what the plan holds
 * or has cut, so it stays the same while the plan is sawn.
 */
export function linesInReach(db: Db, planId: number, orderIds: number[]): PlanLine[] {
  const open = new Set(readOrders(db, orderIds).flatMap(({ id, state }) => (state === "open" ? id : [])));
  const held = new Map(
    db
      .all<{ lineId: number; quantity: number }>(
        `SELECT line_id AS lineId, sum(quantity) AS quantity FROM plan_panels JOIN plan_pieces ON plan_panel_id = id
         WHERE plan_id = ? AND state IN ('reserved', 'awaited', 'cut') GROUP BY line_id`,
        planId,
      )
      .map(({ lineId, quantity }) => [lineId, quantity]),
  );
  return currentLines(db, orderIds)
    .map((line) => ({ ...line, quantity: (open.has(line.orderId) ? line.quantity : 0) + (held.get(line.lineId) ?? 0) }))
    .filter((line) => line.quantity > 0);
}

export function orderIdsOf(lines: Pick<PlanLine, "orderId">[]): number[] {
  return [...new Set(lines.map((line) => line.orderId))];
}
