import { z } from "zod";
import { procedure } from "../procedure.ts";
import { readSettings } from "../settings/settings.ts";
import { EXPORT_FORMATS, exportTable } from "./table.ts";
import { writeTable } from "./write-table.ts";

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
};
