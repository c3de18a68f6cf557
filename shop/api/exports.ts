import { z } from "zod";
import { RECORD_LISTS, recordsTable, templateTable } from "../exports/records.ts";
import { EXPORT_FORMATS, exportTable } from "../exports/table.ts";
import { writeTable } from "../exports/write-table.ts";
import { IMPORT_KINDS } from "../imports/columns/fields.ts";
import { readSettings } from "../settings/settings.ts";
import { procedure } from "./procedure.ts";

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

const fileOptions = { format: z.enum(EXPORT_FORMATS), locale: z.string().max(60).refine(isLocale) };

export const exportsRouter = {
  table: procedure
    .input(z.strictObject({ table: exportTable, ...fileOptions }))
    .handler(({ context: { db }, input: { table, format, locale } }) =>
      writeTable(table, format, { ...readSettings(db), locale }),
    ),

  records: procedure
    .input(z.strictObject({ list: z.enum(RECORD_LISTS), ...fileOptions }))
    .handler(({ context: { db }, input: { list, format, locale } }) => {
      const settings = readSettings(db);
      return writeTable(recordsTable(db, list, settings.language), format, { ...settings, locale });
    }),

  template: procedure
    .input(z.strictObject({ kind: z.enum(IMPORT_KINDS), ...fileOptions }))
    .handler(({ context: { db }, input: { kind, format, locale } }) => {
      const settings = readSettings(db);
      return writeTable(templateTable(kind, settings.language), format, { ...settings, locale });
    }),
};
