import { z } from "zod";
import { UNWATCHED } from "../../db/watch.ts";
import { RECORD_LISTS, templateTable } from "../exports/records.ts";
import { EXPORT_FORMATS } from "../exports/table.ts";
import { LIST_NAMES } from "../exports/whole-list.ts";
import { writeTable } from "../exports/write-table.ts";
import { IMPORT_KINDS } from "../imports/columns/fields.ts";
import { readSettings } from "../settings/settings.ts";
import { CHORES } from "../work/chores.ts";
import { fileOrParcel } from "../work/parcels.ts";
import { procedure } from "./procedure.ts";

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

/** Some five hundred rows, which are written in less time than a thread takes to start. */
const SMALL_TABLE_BYTES = 50_000;

const fileOptions = { format: z.enum(EXPORT_FORMATS), locale: z.string().max(60).refine(isLocale) };

export const exportsRouter = {
  /** The table comes as a file of JSON, since reading a long one would hold the host's thread. */
  table: procedure
    .input(z.strictObject({ table: fileOrParcel, ...fileOptions }))
    .handler(({ context: { shop, db }, input: { table, format, locale } }) => {
      const input = { table: shop.parcels.take(table), format, style: { ...readSettings(db), locale } };
      if (input.table.size < SMALL_TABLE_BYTES) return CHORES.exportTable(input, UNWATCHED);
      return shop.work.inThread("export", "exportTable", input);
    }),

  /** All the rows that a screen's list would give for `query`, as a parcel of JSON. */
  list: procedure
    .input(z.strictObject({ list: z.enum(LIST_NAMES), query: z.record(z.string(), z.unknown()) }))
    .handler(async ({ context: { shop, db }, input }) =>
      shop.parcels.put(await shop.perform("list", "readList", { file: db.sqlite.name, ...input })),
    ),

  records: procedure
    .input(z.strictObject({ list: z.enum(RECORD_LISTS), ...fileOptions }))
    .handler(({ context: { shop, db }, input }) =>
      shop.perform("export", "exportRecords", { file: db.sqlite.name, ...input }),
    ),

  template: procedure
    .input(z.strictObject({ kind: z.enum(IMPORT_KINDS), ...fileOptions }))
    .handler(({ context: { db }, input: { kind, format, locale } }) => {
      const settings = readSettings(db);
      return writeTable(templateTable(kind, settings.language), format, { ...settings, locale });
    }),
};
