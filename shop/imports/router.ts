import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { byId, day, margin, MOST_ROWS, text } from "../fields.ts";
import { procedure } from "../procedure.ts";
import { readSettings } from "../settings/settings.ts";
import { DATE_ORDERS } from "./cells/dates.ts";
import { FIELDS, IMPORT_KINDS } from "./columns/fields.ts";
import { IMPORT_LIMITS, megabytes } from "./limits.ts";
import { previewOf, ROW_FILTERS } from "./preview.ts";
import type { Reading } from "./reading.ts";
import { rememberFields } from "./store/column-matches.ts";
import { listImports, undoImport } from "./store/history.ts";
import { propose, storeProposal, type Proposal } from "./store/import-list.ts";
import { closeUpload, getUpload, openUpload } from "./uploads.ts";

const row = z.int().min(1).max(IMPORT_LIMITS.rows);
const unit = z.enum(["mm", "cm", "m", "in", "ft"]);
const correction = z.strictObject({
  row,
  column: z.int().min(0).lt(IMPORT_LIMITS.columns),
  text: z.string().max(IMPORT_LIMITS.noteLength),
});

const choices = z.strictObject({
  sheet: z.string().max(200),
  headerRow: z.int().min(0).max(IMPORT_LIMITS.rows),
  fields: z.array(z.enum(FIELDS).nullable()).max(IMPORT_LIMITS.columns),
  unit,
  thicknessUnit: unit,
  decimal: z.enum([".", ","]),
  dates: z.enum(DATE_ORDERS),
  material: text,
  corrections: z.array(correction).max(IMPORT_LIMITS.rows),
  leaveOut: z.array(row).max(IMPORT_LIMITS.rows),
});

const details = z.strictObject({
  thickness: margin,
  finish: text,
  reference: text,
  customer: text,
  dueOn: day,
  takenNumbers: z.enum(["skip", "renumber"]),
});

const request = z.strictObject({
  uploadId: z.uuid(),
  kind: z.enum(IMPORT_KINDS),
  choices: choices.partial().default({}),
  details: details.partial().default({}),
});

const rowPage = {
  filter: z.enum(ROW_FILTERS).default("all"),
  offset: z.int().min(0).default(0),
  limit: z.int().min(0).max(1000).default(50),
};

function examine(db: Db, input: z.output<typeof request>): { reading: Reading; proposal: Proposal } {
  const { language } = readSettings(db);
  const upload = getUpload(db, input.uploadId);
  const reading = upload.read(db, input.kind, input.choices, language);
  return { reading, proposal: propose(db, reading, upload, input.details, language) };
}

export const importsRouter = {
  limits: procedure.handler(() => ({ megabytes: megabytes(IMPORT_LIMITS.fileBytes), rows: MOST_ROWS })),

  open: procedure
    .input(z.strictObject({ file: z.instanceof(Blob), name: z.string().min(1).max(300) }))
    .handler(async ({ context: { db }, input }) => ({ uploadId: await openUpload(db, input.file, input.name) })),

  close: procedure
    .input(request.pick({ uploadId: true }))
    .handler(({ context: { db }, input }) => closeUpload(db, input.uploadId)),

  preview: procedure.input(request.extend(rowPage)).handler(({ context: { db }, input }) => {
    const { reading, proposal } = db.snapshot(() => examine(db, input));
    return previewOf(reading, proposal, input);
  }),

  commit: procedure.input(request).handler(({ context: { db }, input }) => {
    const imported = db.transaction(() => {
      const { reading, proposal } = examine(db, input);
      if (input.choices.fields) rememberFields(db, reading);
      return storeProposal(db, proposal, getUpload(db, input.uploadId));
    });
    // A second click on Import must not add the list twice.
    closeUpload(db, input.uploadId);
    return imported;
  }),

  list: procedure.handler(({ context: { db } }) => listImports(db)),

  undo: procedure.input(byId).handler(({ context: { db }, input }) => undoImport(db, input.id)),
};
