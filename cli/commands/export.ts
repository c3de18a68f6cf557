import { extname } from "node:path";
import { Argument, Option, type Command } from "commander";
import { writeWhole } from "../../disk/whole-file.ts";
import type { DecimalMark } from "../../measure/decimal.ts";
import { RECORD_LISTS, recordsTable, type RecordList } from "../../shop/exports/records.ts";
import { EXPORT_FORMATS } from "../../shop/exports/table.ts";
import { writeTable } from "../../shop/exports/write-table.ts";
import { regionalLocale, systemLocaleName } from "../../shop/hosting/region.ts";
import { readSettings } from "../../shop/settings/settings.ts";
import { withRecords } from "../../shop/storage/database.ts";
import { InputError } from "../../solver/format/input-error.ts";
import { counted } from "../counted.ts";
import { describeFileError } from "../file-error.ts";
import { dataOption } from "../options.ts";

const LOCALE_WITH: Record<DecimalMark, string> = { ".": "en", ",": "tr" };

export function define(command: Command): void {
  command
    .description("write the shop's panels, order lines or ledger to a spreadsheet")
    .addArgument(new Argument("<LIST>", "what to write").choices(RECORD_LISTS))
    .argument("<FILE>", "a name that ends in .csv or .xlsx")
    .addOption(dataOption())
    .addOption(new Option("--decimal <MARK>", "a CSV's decimal mark (default: this computer's)").choices([",", "."]))
    .action(exportList);
}

async function exportList(
  list: RecordList,
  file: string,
  flags: { data: string; decimal?: DecimalMark },
): Promise<void> {
  const format = EXPORT_FORMATS.find((each) => extname(file).toLowerCase() === `.${each}`);
  if (!format) throw new InputError(`${file}: the name must end in .csv or .xlsx.`);
  const locale = flags.decimal ? LOCALE_WITH[flags.decimal] : (regionalLocale(systemLocaleName()) ?? "en");
  const { table, settings } = await withRecords(flags.data, { create: false }, (db) => ({
    table: recordsTable(db, list, readSettings(db).language),
    settings: readSettings(db),
  }));
  const bytes = await (await writeTable(table, format, { ...settings, locale })).arrayBuffer();
  try {
    await writeWhole(file, new Uint8Array(bytes));
  } catch (error) {
    throw new InputError(`${file}: cannot be written: ${describeFileError(error)}`);
  }
  console.log(`Wrote ${counted(table.rows.length, "row")} to ${file}.`);
}
