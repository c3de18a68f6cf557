import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { refusals } from "../errors.ts";
import { id, text } from "../fields.ts";
import { Entry } from "../ledger/record.ts";
import { closeIfCut } from "../orders/orders.ts";
import { getPanel, setPanelState } from "../stock/panels.ts";
import { defectsOn, insertRemnant } from "../stock/remnants.ts";
import { outcomeOf } from "./figures.ts";
import {
  countToward,
  layoutAt,
  loadPlan,
  MOST_REMNANTS,
  piecesByLine,
  settlePlan,
  planPanelAt,
  type PlanPanelRow,
} from "./store.ts";

const refusal = refusals("shop/plans");

export const planPosition = z.strictObject({ planId: id, position: id });

export const cutInput = planPosition.extend({
  /** Where its remnants go; by default, where the panel stood. */
  rack: text.optional(),
  /** Indexes of the layout's remnants that were not worth keeping after all. */
  discard: z.array(z.int().min(0)).max(MOST_REMNANTS).default([]),
});

export function waitingPlanPanel(db: Db, planId: number, position: number): PlanPanelRow {
  const planPanel = planPanelAt(db, planId, position);
  if (planPanel.state === "reserved") return planPanel;
  throw refusal("notAtSaw", { number: getPanel(db, planPanel.panelId).number, plan: planId }, { code: "CONFLICT" });
}

export const onSawInput = planPosition.extend({ onSaw: z.boolean() });

/** Says that sawing has begun on a panel, or has not after all. */
export function setOnSaw(db: Db, { planId, position, onSaw }: z.output<typeof onSawInput>): void {
  db.transaction(() => db.update("plan_panels", waitingPlanPanel(db, planId, position).id, { on_saw: Number(onSaw) }));
}

export function remnantNumbersOf(db: Db, planPanelId: number): string[] {
  return db.column("SELECT number FROM plan_remnants WHERE plan_panel_id = ? ORDER BY position", planPanelId);
}

/** The panel leaves stock, its pieces count toward their orders at the plan's prices, and its remnants enter stock. */
export function cutPanel(db: Db, input: z.input<typeof cutInput>): { entryId: number; remnantIds: number[] } {
  const { planId, position, rack, discard } = cutInput.parse(input);
  return db.transaction(() => {
    const stored = loadPlan(db, planId);
    if (stored.state === "draft") throw refusal("notReleased", { plan: planId });
    const planPanel = waitingPlanPanel(db, planId, position);
    const panel = getPanel(db, planPanel.panelId);
    const layout = layoutAt(stored, position);
    const { lines } = stored.basis;
    const { pieces, remnants, kerfArea, wasteArea } = outcomeOf(
      panel,
      stored.basis,
      layout,
      piecesByLine(lines)(layout),
      discard,
    );

    const entry = new Entry(db, "cut", { planId });
    setPanelState(db, panel.id, "cut");
    entry.panel(panel.id, "cut", { stockCost: -panel.cost, kerfArea, wasteArea });
    for (const { line, quantity, revenue, cost, area } of pieces) {
      entry.pieces(panel.id, "pieces", {
        lineId: line.lineId,
        pieces: quantity,
        revenue,
        usedCost: cost,
        pieceArea: area,
      });
    }
    const numbers = remnantNumbersOf(db, planPanel.id);
    const remnantIds = remnants.map((remnant) => {
      const { length, width, cost, area, index } = remnant;
      const defects = defectsOn(remnant, panel.defects);
      // It lies within the trimmed panel, so all its edges are sawn.
      const own = { number: numbers[index], length, width, trim: 0, defects, cost, rack: rack ?? panel.rack, note: "" };
      const remnantId = insertRemnant(db, panel, own);
      entry.panel(remnantId, "remnant", { stockCost: cost, remnantArea: area });
      return remnantId;
    });

    db.update("plan_panels", planPanel.id, { state: "cut", entry_id: entry.id });
    countToward(db, planPanel.id, { planned: -1, cut: 1 });
    for (const orderId of new Set(pieces.map(({ line }) => line.orderId))) closeIfCut(db, orderId);
    settlePlan(db, planId);
    return { entryId: entry.id, remnantIds };
  });
}
