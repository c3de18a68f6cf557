import { byId, note } from "../fields.ts";
import { procedure } from "../procedure.ts";
import { breakPiece, breakPlanPanel, pieceBreakage, planPanelBreakage } from "./breakage.ts";
import { cutInput, cutPanel } from "./cut.ts";
import { getPlan, listPlans, planQuery } from "./read.ts";
import { cancelPlan, discardDraft, releasePlan } from "./release.ts";

export const plansRouter = {
  list: procedure.input(planQuery).handler(({ context, input }) => listPlans(context.db, input)),
  get: procedure.input(byId).handler(({ context, input }) => getPlan(context.db, input.id)),
  release: procedure.input(byId).handler(({ context, input }) => releasePlan(context.db, input.id)),
  cancel: procedure
    .input(byId.extend({ reason: note.optional() }))
    .handler(({ context, input }) => cancelPlan(context.db, input.id, input.reason)),
  discard: procedure.input(byId).handler(({ context, input }) => discardDraft(context.db, input.id)),
  cut: procedure.input(cutInput).handler(({ context, input }) => cutPanel(context.db, input)),
  breakPanel: procedure.input(planPanelBreakage).handler(({ context, input }) => breakPlanPanel(context.db, input)),
  breakPiece: procedure.input(pieceBreakage).handler(({ context, input }) => breakPiece(context.db, input)),
};
