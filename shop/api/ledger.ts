import { z } from "zod";
import { id, note } from "../fields.ts";
import { ledgerQuery, listMovements } from "../ledger/list.ts";
import { undoEntry } from "../undo/undo-entry.ts";
import { procedure } from "./procedure.ts";

export const ledgerRouter = {
  list: procedure.input(ledgerQuery).handler(({ context, input }) => listMovements(context.db, input)),
  undo: procedure
    .input(z.strictObject({ entryId: id, reason: note.optional() }))
    .handler(({ context, input }) => undoEntry(context.db, input.entryId, input.reason)),
};
