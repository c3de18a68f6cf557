import { byId, id } from "../fields.ts";
import { applyChange } from "../revising/apply.ts";
import { changeChoices, listRevisions, readDifferences } from "../revising/read.ts";
import { changeInput, openChange, startChange, startUpdatingChange } from "../revising/start.ts";
import { procedure } from "./procedure.ts";

/** `choices`, `open` and `list` take a released plan's id, and the others a change's. `planning.status` follows a task. */
export const revisionsRouter = {
  choices: procedure.input(byId).handler(({ context, input }) => changeChoices(context.db, input.id)),
  start: procedure.input(changeInput).handler(({ context, input }) => startChange(context.shop, input)),
  open: procedure.input(byId).handler(({ context, input }) => openChange(context.db, input.id)),
  list: procedure.input(byId).handler(({ context, input }) => listRevisions(context.db, input.id)),
  differences: procedure.input(byId).handler(({ context, input }) => readDifferences(context.db, input.id)),
  update: procedure.input(byId).handler(({ context, input }) => startUpdatingChange(context.shop, input.id)),
  apply: procedure
    .input(byId.extend({ version: id }))
    .handler(({ context, input }) => applyChange(context.db, input.id, input.version)),
};
