import { z } from "zod";
import { breakPiece, breakPlanPanel, pieceBreakage, planPanelBreakage } from "../breakage/breakage.ts";
import { byId, id, ids, note } from "../fields.ts";
import { cutInput, cutManyInput, cutPanel, cutPanels, onSawInput, setOnSaw } from "../plans/cut.ts";
import { discardDraft, discardStaleDrafts, listStaleDrafts } from "../plans/discard.ts";
import { getPlan, listPlans, planQuery } from "../plans/read.ts";
import { cancelPlan, releasePlan } from "../plans/release.ts";
import { procedure } from "./procedure.ts";

export const plansRouter = {
  list: procedure.input(planQuery).handler(({ context, input }) => listPlans(context.db, input)),
  get: procedure.input(byId).handler(({ context, input }) => getPlan(context.db, input.id)),
  release: procedure
    .input(byId.extend({ version: id.optional() }))
    .handler(({ context, input }) => releasePlan(context.db, input.id, input.version)),
  cancel: procedure
    .input(byId.extend({ reason: note.optional() }))
    .handler(({ context, input }) => cancelPlan(context.db, input.id, input.reason)),
  discard: procedure.input(byId).handler(({ context, input }) => discardDraft(context.db, input.id)),
  stale: procedure.handler(({ context }) => listStaleDrafts(context.db)),
  discardStale: procedure
    .input(z.strictObject({ ids }))
    .handler(({ context, input }) => discardStaleDrafts(context.db, input.ids)),
  cutMany: procedure.input(cutManyInput).handler(({ context, input }) => cutPanels(context.db, input)),
  cut: procedure.input(cutInput).handler(({ context, input }) => cutPanel(context.db, input)),
  setOnSaw: procedure.input(onSawInput).handler(({ context, input }) => setOnSaw(context.db, input)),
  breakPanel: procedure.input(planPanelBreakage).handler(({ context, input }) => breakPlanPanel(context.db, input)),
  breakPiece: procedure.input(pieceBreakage).handler(({ context, input }) => breakPiece(context.db, input)),
};
