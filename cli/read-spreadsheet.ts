import { readFileSync, statSync } from "node:fs";
import type { ImportKind } from "../shop/imports/columns/fields.ts";
import { checkFileSize, openSpreadsheet } from "../shop/imports/file/open-spreadsheet.ts";
import { UnreadableFile } from "../shop/imports/file/sheet.ts";
import { readList } from "../shop/imports/read-list.ts";
import { isComplete, type Reading, type Remark, type Topic } from "../shop/imports/reading.ts";
import { InputError } from "../solver/format/input-error.ts";
import { describeFileError } from "./file-error.ts";
import type { ReadingFlags } from "./reading-options.ts";

const PROBLEMS_SHOWN = 20;

const SETTLED_BY: Record<Topic, string> = {
  sheet: "--sheet NAME",
  unit: "--unit mm, cm, m or in",
  thicknessUnit: "--unit, or write the unit in the column's title",
  decimal: "--decimal , or --decimal . (the file's decimal mark)",
  dates: "--dates dmy or --dates mdy",
};

function readBytes(file: string): Buffer {
  try {
    checkFileSize(statSync(file).size);
    return readFileSync(file);
  } catch (error) {
    throw error instanceof UnreadableFile
      ? error
      : new InputError(`${file}: cannot be read: ${describeFileError(error)}`);
  }
}

/** Bad input, a line for each fault, each beginning with the file's name. */
export function refuseFile(file: string, faults: string[]): InputError {
  const more = faults.length > PROBLEMS_SHOWN ? [`and ${faults.length - PROBLEMS_SHOWN} more`] : [];
  return new InputError([...faults.slice(0, PROBLEMS_SHOWN), ...more].map((fault) => `${file}: ${fault}`).join("\n"));
}

export function printRemarks(file: string, remarks: Remark[]): void {
  for (const { level, message } of remarks) console.error(`${level}: ${file}: ${message}`);
}

/** Reads a whole file or refuses it. What was left out, and what looks wrong, goes to standard error. */
export async function readSpreadsheet(
  file: string,
  kind: ImportKind,
  flags: ReadingFlags,
): Promise<{ reading: Reading; bytes: Buffer }> {
  const { unit, decimal, dates, material, sheet } = flags;
  try {
    const bytes = readBytes(file);
    const reading = readList(await openSpreadsheet(bytes), {
      kind,
      choices: { unit, decimal, dates, material, sheet },
    });
    if (!isComplete(reading)) {
      const open = reading.questions.filter(({ answer }) => answer === undefined);
      const questions = open.map(({ message, topic }) => `${message} Say which with ${SETTLED_BY[topic]}.`);
      throw refuseFile(file, [...questions, ...reading.problems.map(({ message }) => message)]);
    }
    printRemarks(file, reading.remarks);
    return { reading, bytes };
  } catch (error) {
    throw error instanceof UnreadableFile ? refuseFile(file, [error.message]) : error;
  }
}
