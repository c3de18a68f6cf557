import type { Db } from "../../db/db.ts";
import { countBroken } from "../breakage/breakage.ts";
import { refusals } from "../errors.ts";
import { found } from "../guards.ts";
import type { Entry } from "../ledger/record.ts";
import { closeIfCut, reopenIfDone } from "../orders/orders.ts";
import { readOrders } from "../orders/read.ts";
import type { OrderState } from "../orders/types.ts";
import { currentLines } from "../plans/current-lines.ts";
import { reserve } from "../plans/release.ts";
import {
  countToward,
  layoutAt,
  loadPlan,
  piecesByLine,
  settlePlan,
  PLAN_PANEL_ROWS,
  type LinePieces,
  type PlanPanelRow,
  type StoredPlan,
} from "../plans/store.ts";
import { Suitability } from "../plans/suitability.ts";
import { getPanel } from "../stock/panels.ts";
import type { Recorded } from "./recorded.ts";

const refusal = refusals("shop/plans");

function orderIdsOf(pieces: LinePieces[]): number[] {
  return [...new Set(pieces.map(({ line }) => line.orderId))];
}

/** Whether the orders are in one of `states`, and their lines still have room for these pieces from this panel. */
function areStillWanted(db: Db, planPanel: PlanPanelRow, pieces: LinePieces[], states: OrderState[]): boolean {
  const orderIds = orderIdsOf(pieces);
  const lines = new Map(currentLines(db, orderIds).map((line) => [line.lineId, line]));
  const panel = getPanel(db, planPanel.panelId);
  const suitability = new Suitability(db, orderIds);
  return (
    readOrders(db, orderIds).every((order) => states.includes(order.state)) &&
    pieces.every(({ line, quantity }) => {
      const now = lines.get(line.lineId);
      if (!now || now.quantity < quantity || now.length !== line.length || now.width !== line.width) return false;
      const obstacle = suitability.obstacle(now, panel);
      return obstacle === undefined || obstacle === "held";
    })
  );
}

function mendPieces(db: Db, stored: StoredPlan, planPanel: PlanPanelRow, { lineId, pieces }: Recorded): void {
  const line = found(stored.basis.lines.find((each) => each.lineId === lineId));
  if (!areStillWanted(db, planPanel, [{ line, quantity: -pieces }], ["open", "done", "cancelled"])) {
    throw refusal("alreadyReplaced", { reference: line.reference });
  }
  countBroken(db, planPanel.id, line.lineId, pieces);
  closeIfCut(db, line.orderId);
}

/** The panel waits at the saw again, unless its plan was cancelled or its pieces are no longer wanted. */
function returnToSaw(entry: Entry, stored: StoredPlan, planPanel: PlanPanelRow): void {
  const { db } = entry;
  const pieces = piecesByLine(stored.basis.lines)(layoutAt(stored, planPanel.position));
  if (planPanel.state === "cut") {
    countToward(db, planPanel.id, { planned: 0, cut: -1 });
    for (const orderId of orderIdsOf(pieces)) reopenIfDone(db, orderId);
  }
  const isWanted = stored.state !== "cancelled" && areStillWanted(db, planPanel, pieces, ["open"]);
  db.update("plan_panels", planPanel.id, { state: isWanted ? "reserved" : "freed", entry_id: null });
  if (isWanted) reserve(entry, planPanel);
  settlePlan(db, stored.id);
}

/** The plan's and the orders' side of undoing a cut or a breakage, whose `movements` have just been reversed. */
export function takeBackFromPlan(entry: Entry, planId: number, movements: Recorded[]): void {
  const { db } = entry;
  const stored = loadPlan(db, planId);
  const main = found(movements.find(({ kind }) => ["cut", "broken", "pieces-broken"].includes(kind)));
  const planPanel = found(
    db.get<PlanPanelRow>(`${PLAN_PANEL_ROWS} WHERE plan_id = ? AND panel_id = ?`, planId, main.panelId),
  );
  if (main.kind === "pieces-broken") mendPieces(db, stored, planPanel, main);
  else returnToSaw(entry, stored, planPanel);
}
