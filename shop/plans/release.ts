import type { Db } from "../../db/db.ts";
import { translator } from "../../language/strings.ts";
import { refusals } from "../errors.ts";
import { Entry } from "../ledger/record.ts";
import { readSettings } from "../settings/settings.ts";
import { setPanelState } from "../stock/panels.ts";
import { nextRemnantNumber } from "../stock/remnants.ts";
import { nameKey } from "../text.ts";
import { changesSince } from "./changes.ts";
import { loadDraft } from "./replace-draft.ts";
import { countToward, loadPlan, piecesByLine, PLAN_PANEL_ROWS, type PlanPanelRow } from "./store.ts";

const refusal = refusals("shop/plans");

const CHANGES_NAMED = 3;

export function reserve(entry: Entry, planPanel: Pick<PlanPanelRow, "id" | "panelId">): void {
  countToward(entry.db, planPanel.id, { planned: 1, cut: 0 });
  setPanelState(entry.db, planPanel.panelId, "reserved");
  entry.panel(planPanel.panelId, "reserved");
}

function refuseStale(db: Db, planId: number, changes: string[]): never {
  const count = changes.length - CHANGES_NAMED;
  const more = count > 0 ? [translator("shop/plans", readSettings(db).language)("moreChanges", { count })] : [];
  throw refusal(
    "stale",
    { plan: planId, changes: [...changes.slice(0, CHANGES_NAMED), ...more].join(" ") },
    { code: "CONFLICT" },
  );
}

/** Reserves the draft's numbered panels and its quantities, and numbers the remnants that it will leave. */
export function releasePlan(db: Db, planId: number, version?: number): void {
  db.transaction(() => {
    const draft = loadDraft(db, planId, version);
    const { plan, basis } = draft;
    if (basis.change) throw refusal("isChange", { plan: basis.change.planId });
    if (basis.panels.length === 0) throw refusal("nothingToRelease", { plan: planId });
    const changes = changesSince(db, draft);
    if (changes.length > 0) refuseStale(db, planId, changes);

    const entry = new Entry(db, "release", { planId });
    const onLayouts = plan.layouts.map(piecesByLine(basis.lines));
    basis.panels.forEach((panel, index) => {
      const planPanelId = db.insert("plan_panels", {
        plan_id: planId,
        position: index + 1,
        panel_id: panel.id,
        state: "reserved",
      });
      for (const { line, quantity } of onLayouts[panel.layout]) {
        db.insert("plan_pieces", { plan_panel_id: planPanelId, line_id: line.lineId, quantity });
      }
      for (const place of plan.layouts[panel.layout].remnants.keys()) {
        const number = nextRemnantNumber(db);
        db.insert("plan_remnants", { plan_panel_id: planPanelId, position: place + 1, number, key: nameKey(number) });
      }
      reserve(entry, { id: planPanelId, panelId: panel.id });
    });
    db.update("plans", planId, { state: "released", released_at: db.now().toISOString() });
  });
}

/** Frees the panels and quantities that are not yet cut. What is cut stays cut. */
export function cancelPlan(db: Db, planId: number, reason = ""): void {
  db.transaction(() => {
    if (loadPlan(db, planId).state !== "released") throw refusal("notReleased", { plan: planId }, { code: "CONFLICT" });
    const entry = new Entry(db, "cancel", { planId, reason });
    for (const planPanel of db.all<PlanPanelRow>(
      `${PLAN_PANEL_ROWS} WHERE plan_id = ? AND state = 'reserved'`,
      planId,
    )) {
      db.update("plan_panels", planPanel.id, { state: "freed" });
      countToward(db, planPanel.id, { planned: -1, cut: 0 });
      setPanelState(db, planPanel.panelId, "available");
      entry.panel(planPanel.panelId, "freed");
    }
    db.update("plans", planId, { state: "cancelled", closed_at: db.now().toISOString() });
  });
}

/** A draft holds nothing, so it can be deleted. Its number is not used again. */
export function discardDraft(db: Db, planId: number): void {
  db.transaction(() => {
    loadDraft(db, planId);
    db.run("DELETE FROM plans WHERE id = ?", planId);
  });
}
