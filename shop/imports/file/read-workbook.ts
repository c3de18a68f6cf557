import { isOpenDocument, readOds } from "./ods/read-ods.ts";
import { UnreadableFile, type Sheet } from "./sheet.ts";
import { Archive } from "./workbook/archive.ts";
import { readXls } from "./xls/read-xls.ts";
import { readXlsx } from "./xlsx/read-xlsx.ts";

const ZIP = 0x504b0304;
const COMPOUND_FILE = 0xd0cf11e0;

/** The sheets of an .xlsx, .xls or .ods file, or undefined if it is none of them. */
export function readWorkbook(bytes: Uint8Array): Sheet[] | undefined {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const signature = file.length >= 4 ? file.readUInt32BE(0) : 0;
  try {
    if (signature === COMPOUND_FILE) return readXls(file);
    if (signature !== ZIP) return undefined;
    const archive = new Archive(file);
    return isOpenDocument(archive) ? readOds(archive) : readXlsx(archive);
  } catch (error) {
    // Reading past the end of a record or an archive throws errors of other kinds.
    throw error instanceof UnreadableFile ? error : new UnreadableFile("damaged");
  }
}
