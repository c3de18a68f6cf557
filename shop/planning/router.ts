import { procedure } from "../procedure.ts";
import { byTaskId } from "../tasks.ts";
import { buildJob } from "./build-job.ts";
import { planRequest } from "./request.ts";
import { previewSelection } from "./selection.ts";
import { PLANNING, replanInput, startPlanning, startReplanning } from "./start.ts";
import type { PlanningProgress, PlanningResult } from "./types.ts";

export const planningRouter = {
  preview: procedure.input(planRequest).handler(({ context, input }) => previewSelection(context.db, input)),
  job: procedure.input(planRequest).handler(({ context, input }) => buildJob(context.db, input).job),
  start: procedure.input(planRequest).handler(({ context, input }) => startPlanning(context.shop, input)),
  replan: procedure.input(replanInput).handler(({ context, input }) => startReplanning(context.shop, input)),
  status: procedure
    .input(byTaskId)
    .handler(({ context, input }) =>
      context.shop.tasks.status<PlanningProgress, PlanningResult>(PLANNING, input.taskId),
    ),
};
