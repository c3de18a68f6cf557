import { z } from "zod";
import { byId, id } from "../fields.ts";
import { decimalsQuestion, settleDecimals } from "../settings/decimals-question.ts";
import { gradesInput, listGrades, saveGrades } from "../settings/grades.ts";
import { archiveSaw, listSaws, saveSaw, sawInput } from "../settings/saws.ts";
import { readSettings, settingsChanges, updateSettings } from "../settings/settings.ts";
import { procedure } from "./procedure.ts";

export const settingsRouter = {
  get: procedure.handler(({ context }) => readSettings(context.db)),
  update: procedure
    .input(settingsChanges.extend({ version: id.optional() }))
    .handler(({ context, input: { version, ...changes } }) => updateSettings(context.db, changes, version)),
  decimalsQuestion: procedure.handler(({ context }) => decimalsQuestion(context.db)),
  settleDecimals: procedure
    .input(z.strictObject({ digits: z.int().min(0).max(4) }))
    .handler(({ context, input }) => settleDecimals(context.db, input.digits)),
};

export const sawsRouter = {
  list: procedure.handler(({ context }) => listSaws(context.db)),
  save: procedure.input(sawInput).handler(({ context, input }) => saveSaw(context.db, input)),
  archive: procedure.input(byId).handler(({ context, input }) => archiveSaw(context.db, input.id)),
};

export const gradesRouter = {
  list: procedure.handler(({ context }) => listGrades(context.db)),
  save: procedure
    .input(z.strictObject({ grades: gradesInput }))
    .handler(({ context, input }) => saveGrades(context.db, input.grades)),
};
