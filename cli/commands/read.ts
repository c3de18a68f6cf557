import { Argument, type Command } from "commander";
import { IMPORT_KINDS, type ImportKind } from "../../shop/imports/columns/fields.ts";
import { panelRows, pieceRows } from "../../shop/imports/job-rows.ts";
import { readSpreadsheet } from "../read-spreadsheet.ts";
import { addReadingOptions, type ReadingFlags } from "../reading-options.ts";

export function define(command: Command): void {
  addReadingOptions(command)
    .description("print what an import would take from a spreadsheet, as JSON with sizes in mm")
    .addArgument(new Argument("<KIND>", "what the file lists").choices(IMPORT_KINDS))
    .argument("<FILE>", "an .xlsx, .xls, .ods, CSV or text file")
    .action(read);
}

function read(kind: ImportKind, file: string, flags: ReadingFlags): void {
  const items = readSpreadsheet(file, kind, flags);
  const rows = kind === "pieces" ? pieceRows(items) : panelRows(items);
  console.log(`{"rows": [\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(",\n")}\n]}`);
}
