import { listSpare, openDraft, spareQuery } from "../editing/open.ts";
import { editInput, saveEdit } from "../editing/save.ts";
import { byId } from "../fields.ts";
import { procedure } from "./procedure.ts";

export const editingRouter = {
  open: procedure.input(byId).handler(({ context, input }) => openDraft(context.db, input.id)),
  spare: procedure.input(spareQuery).handler(({ context, input }) => listSpare(context.db, input)),
  save: procedure.input(editInput).handler(({ context, input }) => saveEdit(context.db, input)),
};
