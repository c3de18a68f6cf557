import { findHeader } from "./columns/find-header.ts";
import { IMPORT_LIMITS, megabytes } from "./limits.ts";
import { decodeText } from "./file/decode-text.ts";
import { readWorkbook } from "./file/read-workbook.ts";
import { UnreadableFile, type Spreadsheet } from "./file/sheet.ts";
import { splitText } from "./file/split-text.ts";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

function isTableText(start: string): boolean {
  const controls = start.replace(/[\0\t\n\r]|\P{Cc}/gu, "").length;
  return controls <= 2 + start.length / 50 && !/^\s*(%PDF|\{\\rtf|<(\?xml|!doctype|html|table))/i.test(start);
}

export function checkFileSize(bytes: number): void {
  if (bytes > IMPORT_LIMITS.fileBytes)
    throw new UnreadableFile("tooLarge", { limit: megabytes(IMPORT_LIMITS.fileBytes) });
}

/** The sheets of a file or of pasted cells. The content decides the format, never the file's name. */
export function openSpreadsheet(bytes: Uint8Array): Spreadsheet {
  checkFileSize(bytes.length);
  if (startsWith(bytes, COMPOUND_FILE)) throw new UnreadableFile("oldExcel");
  if (startsWith(bytes, ZIP)) return { sheets: readWorkbook(bytes) };
  const { text, codePage } = decodeText(bytes);
  if (text.trim() === "") throw new UnreadableFile("empty");
  if (!isTableText(text.slice(0, 2000))) throw new UnreadableFile("otherFormat");
  return { sheets: [splitText(text, (rows) => findHeader(rows, "pieces")?.score ?? 0)], codePage };
}
