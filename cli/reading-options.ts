import { Option, type Command } from "commander";
import type { DecimalMark } from "../measure/decimal.ts";
import type { WrittenUnit } from "../measure/length.ts";
import type { DateOrder } from "../shop/imports/cells/dates.ts";

export interface ReadingFlags {
  unit?: WrittenUnit;
  decimal?: DecimalMark;
  dates?: DateOrder;
  material?: string;
  sheet?: string;
}

/** The flags that supply what a spreadsheet leaves open. What the file itself says comes first. */
export function addReadingOptions(command: Command): Command {
  return command
    .addOption(new Option("--unit <U>", "the unit of sizes that name none").choices(["mm", "cm", "m", "in", "ft"]))
    .addOption(new Option("--decimal <MARK>", "the decimal mark, for numbers such as 2.850").choices([",", "."]))
    .addOption(new Option("--dates <ORDER>", "the order, for dates such as 03/04/2026").choices(["dmy", "mdy"]))
    .option("--material <NAME>", "the stone of rows that name none")
    .option("--sheet <NAME>", "the sheet to read, where a workbook has several lists");
}
