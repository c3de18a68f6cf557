// A revision may plan on a remnant that the plan has still to make. Its row is `awaited` until its parent is cut.
import type { Db } from "../../db/db.ts";
import { Entry } from "../ledger/record.ts";
import { setPanelState } from "../stock/panels.ts";
import { countToward, panelAt, PLAN_PANEL_ROWS, type PlanPanelRow, type StoredPlan } from "./store.ts";

export function childrenOf(db: Db, parent: PlanPanelRow): PlanPanelRow[] {
  return db.all(`${PLAN_PANEL_ROWS} WHERE plan_id = ? AND parent_id = ?`, parent.planId, parent.id);
}

function giveUp(db: Db, row: PlanPanelRow): void {
  db.update("plan_panels", row.id, { state: "freed" });
  countToward(db, row.id, { planned: -1, cut: 0 });
  giveUpRemnantsOf(db, row);
}

/** The panel will not be cut, so the pieces that were to come from its remnants are due again. */
export function giveUpRemnantsOf(db: Db, parent: PlanPanelRow): void {
  for (const child of childrenOf(db, parent)) if (child.state === "awaited") giveUp(db, child);
}

/** Reserves the remnants of a cut that the plan was waiting for. `made` has their ids by their index in the layout. */
export function reserveRemnantsOf(db: Db, stored: StoredPlan, parent: PlanPanelRow, made: Map<number, number>): void {
  // An entry of its own, so that the cut's holds only what undoing it reverses.
  let entry: Entry | undefined;
  for (const child of childrenOf(db, parent).filter(({ state }) => state === "awaited")) {
    const panelId = made.get(panelAt(stored, child.position)?.madeBy?.remnant ?? -1);
    if (panelId === undefined) giveUp(db, child);
    else {
      db.update("plan_panels", child.id, { state: "reserved", panel_id: panelId, stands_in: 0 });
      setPanelState(db, panelId, "reserved");
      entry ??= new Entry(db, "release", { planId: stored.id });
      entry.panel(panelId, "reserved");
    }
  }
}

/** The parent's cut is being undone. A remnant that has been sawn into or broken is left, and stops the undo. */
export function awaitRemnantsAgain(entry: Entry, parent: PlanPanelRow): void {
  const { db } = entry;
  for (const { id, state, onSaw, panelId } of childrenOf(db, parent)) {
    const isReserved = state === "reserved" && !onSaw;
    if (!isReserved && state !== "freed") continue;
    db.update("plan_panels", id, { state: isReserved ? "awaited" : state, panel_id: parent.panelId, stands_in: 1 });
    if (!isReserved) continue;
    setPanelState(db, panelId, "available");
    entry.panel(panelId, "freed");
  }
}
