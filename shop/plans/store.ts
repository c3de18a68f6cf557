import type { Db } from "../../db/db.ts";
import type { Plan, PlanLayout } from "../../solver/format/plan.ts";
import { found } from "../guards.ts";
import { materialOfRow } from "../stock/materials.ts";
import { countPieces } from "./count-pieces.ts";
import type { PlanBasis, PlanLine, PlanPanelState, PlanState } from "./types.ts";

export interface StoredPlan {
  id: number;
  state: PlanState;
  plan: Plan;
  basis: PlanBasis;
}

/** A numbered panel's place in a released plan. */
export interface PlanPanelRow {
  id: number;
  planId: number;
  position: number;
  panelId: number;
  state: PlanPanelState;
  entryId: number | null;
}

export const PLAN_PANEL_ROWS =
  "SELECT id, plan_id AS planId, position, panel_id AS panelId, state, entry_id AS entryId FROM plan_panels";

/** A material that a plan names may since have become one with another, by a rename or a new name for its thickness. */
function withPresentMaterials(db: Db, basis: PlanBasis): PlanBasis {
  for (const [storedId, copies] of Map.groupBy([...basis.lines, ...basis.panels], (copy) => copy.materialId)) {
    const materialId = materialOfRow(db, storedId);
    for (const copy of copies) copy.materialId = materialId;
  }
  return basis;
}

export function loadPlan(db: Db, planId: number): StoredPlan {
  const { state, plan, basis } = found(
    db.get<{ state: PlanState; plan: string; basis: string }>(
      "SELECT state, plan, basis FROM plans JOIN plan_documents ON plan_id = id WHERE id = ?",
      planId,
    ),
  );
  return {
    id: planId,
    state,
    plan: JSON.parse(plan) as Plan,
    basis: withPresentMaterials(db, JSON.parse(basis) as PlanBasis),
  };
}

export function planPanelAt(db: Db, planId: number, position: number): PlanPanelRow {
  return found(db.get<PlanPanelRow>(`${PLAN_PANEL_ROWS} WHERE plan_id = ? AND position = ?`, planId, position));
}

export function layoutAt({ plan, basis }: StoredPlan, position: number): PlanLayout {
  return plan.layouts[basis.panels[position - 1].layout];
}

export interface LinePieces {
  line: PlanLine;
  quantity: number;
}

/** Gives, for a layout, the pieces on one of its panels by order line. */
export function piecesByLine(lines: PlanLine[]): (layout: PlanLayout) => LinePieces[] {
  const byPiece = new Map(lines.map((line) => [line.piece, line]));
  return ({ pieces }) =>
    [...countPieces([{ count: 1, pieces }])].map(([piece, quantity]) => ({
      line: found(byPiece.get(piece)),
      quantity,
    }));
}

/** Adds a panel's pieces to their lines' planned and cut counts, times each sign. */
export function countToward(db: Db, planPanelId: number, signs: { planned: -1 | 0 | 1; cut: -1 | 0 | 1 }): void {
  db.run(
    `UPDATE order_lines SET planned = planned + ? * pieces.quantity, cut = cut + ? * pieces.quantity
     FROM plan_pieces pieces WHERE pieces.line_id = order_lines.id AND pieces.plan_panel_id = ?`,
    signs.planned,
    signs.cut,
    planPanelId,
  );
}

/** A released plan is done when no panel waits, and at the saw again when one does. */
export function settlePlan(db: Db, planId: number): void {
  const isWaiting = db.has("SELECT 1 FROM plan_panels WHERE plan_id = ? AND state = 'reserved'", planId);
  const [from, to] = isWaiting ? ["done", "released"] : ["released", "done"];
  const closedAt = isWaiting ? null : db.now().toISOString();
  db.run("UPDATE plans SET state = ?, closed_at = ? WHERE id = ? AND state = ?", to, closedAt, planId, from);
}
