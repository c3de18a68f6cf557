import { z } from "zod";
import { LIST, type Db } from "../../db/db.ts";

import type { Job } from "../../solver/format/job.ts";
import { paging, text, type Page } from "../fields.ts";

import { Filter } from "../listing.ts";

import { changesSince } from "./changes.ts";
import { remnantNumbersOf } from "./cut.ts";
import { notesOf } from "./notes.ts";
import type { PlanFigures } from "./plan-figures.ts";
import { loadPlan, PLAN_PANEL_ROWS, type PlanPanelRow } from "./store.ts";
import { PLAN_STATES, type PlanBasis, type PlanDetail, type PlanPanel, type PlanSummary } from "./types.ts";

/** The newest first. `text` looks through the name and the orders' references. */
export const planQuery = z.strictObject({
  ...paging,
  text: text.default(""),
  states: z.array(z.enum(PLAN_STATES)).optional(),
});

export function readPlans(db: Db, planIds: number[]): PlanSummary[] {
  const inState = (state: string): string =>
    `(SELECT count(*) FROM plan_panels WHERE plan_id = p.id AND state = '${state}')`;
  return db
    .all<Omit<PlanSummary, keyof PlanFigures> & { figures: string }>(
      `SELECT p.id, name, state, created_at AS createdAt, released_at AS releasedAt, closed_at AS closedAt, figures,
         ${inState("cut")} AS panelsCut, ${inState("reserved")} AS panelsLeft
       FROM json_each(?) wanted CROSS JOIN plans p ON p.id = wanted.value`,
      JSON.stringify(planIds),
    )
    .map(({ figures, ...plan }) => ({ ...(JSON.parse(figures) as PlanFigures), ...plan }));
}

export function listPlans(db: Db, input: z.input<typeof planQuery> = {}): Page<PlanSummary> {
  const query = planQuery.parse(input);
  const filter = new Filter().add(`state IN ${LIST}`, query.states).search(query.text, "search");
  const planIds = db.column<number>(`SELECT id FROM plans WHERE ${filter.sql} ORDER BY id DESC`, ...filter.parameters);
  return { rows: readPlans(db, planIds.slice(query.offset, query.offset + query.limit)), total: planIds.length };
}

function panelsOf(db: Db, planId: number, { panels }: PlanBasis): PlanPanel[] {
  const planPanels = db.all<PlanPanelRow>(`${PLAN_PANEL_ROWS} WHERE plan_id = ? ORDER BY position`, planId);
  const brokenOn =
    "SELECT line_id AS lineId, broken AS quantity FROM plan_pieces WHERE plan_panel_id = ? AND broken > 0";
  return panels.map((panel, index) => {
    const planPanel = planPanels.at(index);
    return {
      ...panel,
      ...db.one<{ rack: string }>("SELECT rack FROM panels WHERE id = ?", panel.id),
      position: index + 1,
      state: planPanel?.state ?? "planned",
      remnantNumbers: planPanel ? remnantNumbersOf(db, planPanel.id) : [],
      entryId: planPanel?.entryId ?? null,
      brokenPieces: planPanel ? db.all(brokenOn, planPanel.id) : [],
    };
  });
}

export function getPlan(db: Db, planId: number): PlanDetail {
  return db.snapshot(() => {
    const stored = loadPlan(db, planId);
    const { job } = db.one<{ job: string }>("SELECT job FROM plan_documents WHERE plan_id = ?", planId);
    return {
      ...readPlans(db, [planId])[0],
      ...stored.basis,
      job: JSON.parse(job) as Job,
      plan: stored.plan,
      panels: panelsOf(db, planId, stored.basis),
      notes: notesOf(db, stored.basis),
      changes: stored.state === "draft" ? changesSince(db, stored) : [],
    };
  });
}
