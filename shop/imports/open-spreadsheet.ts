import { findHeader } from "./columns/find-header.ts";
import { IMPORT_LIMITS, megabytes } from "./limits.ts";
import { decodeText } from "./file/decode-text.ts";
import { readWorkbook } from "./file/read-workbook.ts";
import { UnreadableFile, type Sheet, type Spreadsheet } from "./file/sheet.ts";
import { chooseSeparator, firstRows, splitText } from "./file/split-text.ts";
import { isTypedList, typedSheet } from "./typed/typed-list.ts";

function isTableText(start: string): boolean {
  const controls = start.replace(/[\0\t\n\r]|\P{Cc}/gu, "").length;
  return controls <= 2 + start.length / 50 && !/^\s*(%PDF|\{\\rtf|<(\?xml|!doctype|html|table))/i.test(start);
}

function isMessage({ rows, struck, hiddenRows }: Sheet): boolean {
  const isPlainColumn = !struck?.size && !hiddenRows?.length && rows.every(({ length }) => length <= 1);
  return isPlainColumn && isTypedList(rows.slice(0, 2 * IMPORT_LIMITS.headerRow), "\t");
}

/** A message may have been pasted into a workbook's first column. Beside a sheet with a table, it is a cover note. */
function withMessagesRead(sheets: Sheet[]): Sheet[] {
  const messages = new Set(sheets.filter(isMessage));
  if (messages.size === 0 || sheets.some((sheet) => !messages.has(sheet) && findHeader(sheet.rows, "pieces")))
    return sheets;
  return sheets.map((sheet) => {
    const { name, isHidden, rows } = sheet;
    return messages.has(sheet) ? { ...typedSheet(rows.map((row) => row.join(""))), name, isHidden } : sheet;
  });
}

export function checkFileSize(bytes: number): void {
  if (bytes > IMPORT_LIMITS.fileBytes)
    throw new UnreadableFile("tooLarge", { limit: megabytes(IMPORT_LIMITS.fileBytes) });
}

/** The sheets of a file or of pasted cells. The content decides the format, never the file's name. */
export function openSpreadsheet(bytes: Uint8Array): Spreadsheet {
  checkFileSize(bytes.length);
  const sheets = readWorkbook(bytes);
  if (sheets) return { sheets: withMessagesRead(sheets) };
  const { text, codePage } = decodeText(bytes);
  if (text.trim() === "") throw new UnreadableFile("empty");
  if (!isTableText(text.slice(0, 2000))) throw new UnreadableFile("otherFormat");
  const lines = text.replace(/^\ufeff/, "").replace(/\r{1,2}\n|\r/g, "\n");
  const separated = chooseSeparator(lines, (rows) => findHeader(rows, "pieces")?.score ?? 0);
  const isTyped = isTypedList(firstRows(separated), separated.separator);
  return { sheets: [isTyped ? typedSheet(lines.split("\n", IMPORT_LIMITS.rows + 1)) : splitText(separated)], codePage };
}
