import { listSpare, openDraft, spareQuery } from "../editing/open.ts";
import { PLANNING_REST, startPlanningRest } from "../editing/plan-rest.ts";
import { draftAsSeen, editInput, saveEdit } from "../editing/save.ts";
import type { RestPlanned } from "../editing/types.ts";
import { byId } from "../fields.ts";
import { byTaskId } from "../tasks.ts";
import { procedure } from "./procedure.ts";

export const editingRouter = {
  open: procedure.input(byId).handler(({ context, input }) => openDraft(context.db, input.id)),
  spare: procedure.input(spareQuery).handler(({ context, input }) => listSpare(context.db, input)),
  save: procedure.input(editInput).handler(({ context, input }) => saveEdit(context.db, input)),
  planRest: procedure.input(draftAsSeen).handler(({ context, input }) => startPlanningRest(context.shop, input)),
  restStatus: procedure
    .input(byTaskId)
    .handler(({ context, input }) => context.shop.tasks.status<never, RestPlanned>(PLANNING_REST, input.taskId)),
};
