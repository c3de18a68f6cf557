import { cleanText, UnreadableFile, type Sheet } from "../sheet.ts";
import { textOf, WorkbookBuilder, type SheetBuilder, type Value } from "../workbook/builder.ts";
import { excelFormat } from "../workbook/number-format.ts";
import { cellReader, type Shared } from "./cells.ts";
import { readStreams } from "./compound-file.ts";
import { RECORD, RecordReader, recordsIn, type BiffRecord, type BiffText } from "./records.ts";

const EXCEL_97 = 0x600;
const STRUCK_FONT = 8;
/** No font has this number. */
const SKIPPED_FONT = 4;

/** The records that stand before the sheets, and serve them all. */
class Globals implements Shared {
  readonly workbook = new WorkbookBuilder();
  readonly strings: Shared["strings"] = [];
  readonly styles: Shared["styles"] = [];
  /** The sheets that are yet to be read, by where their records begin. */
  readonly sheets = new Map<number, SheetBuilder>();
  readonly #struckFonts: boolean[] = [];
  readonly #codes = new Map<number, string>();

  read(record: BiffRecord): void {
    const { type, data } = record;
    if (type === RECORD.password) throw new UnreadableFile("password");
    if (type === RECORD.date1904) this.workbook.isFrom1904 = data[0] === 1;
    else if (type === RECORD.font) this.#struckFonts.push((data[2] & STRUCK_FONT) !== 0);
    else if (type === RECORD.format) this.#codes.set(data.readUInt16LE(0), new RecordReader(record, 2).text().text);
    else if (type === RECORD.style) {
      const id = data.readUInt16LE(2);
      this.styles.push({
        format: excelFormat(id, this.#codes.get(id)),
        isStruck: this.#isStruck(data.readUInt16LE(0)),
      });
    } else if (type === RECORD.sheet && data[5] === 0) {
      const name = cleanText(new RecordReader(record, 6).text(1).text);
      this.sheets.set(data.readUInt32LE(0), this.workbook.addSheet(name, (data[4] & 3) !== 0));
    } else if (type === RECORD.sharedStrings) {
      const reader = new RecordReader(record, 8);
      for (let left = data.readUInt32LE(4); left > 0 && !reader.isAtEnd; left--)
        this.strings.push(this.#valueOf(reader.text()));
    }
  }

  #isStruck(font: number): boolean {
    return this.#struckFonts[font > SKIPPED_FONT ? font - 1 : font] ?? false;
  }

  #valueOf({ text, fonts }: BiffText): Value {
    if (fonts.some(({ from }, index) => from < fonts[index - 1]?.from)) throw new UnreadableFile("damaged");
    const runs = fonts.map(({ from, font }, index) => ({
      text: text.slice(from, fonts[index + 1]?.from),
      isStruck: this.#isStruck(font),
    }));
    return textOf([{ text: text.slice(0, fonts[0]?.from) }, ...runs]);
  }
}

function workbookStream(file: Buffer): Buffer {
  const streams = readStreams(file);
  // An .xlsx with a password is wrapped in the same container.
  if (streams.has("encryptedpackage")) throw new UnreadableFile("password");
  const stream = (streams.get("workbook") ?? streams.get("book"))?.();
  if (!stream) throw new UnreadableFile("otherFormat");
  if (stream.readUInt16LE(0) !== RECORD.begin) throw new UnreadableFile("damaged");
  if (stream.readUInt16LE(4) !== EXCEL_97) throw new UnreadableFile("oldExcel");
  return stream;
}

export function readXls(file: Buffer): Sheet[] {
  const globals = new Globals();
  // The globals and each sheet lie between a beginning and an end, and a chart lies within its sheet.
  const readers: (((record: BiffRecord) => void) | undefined)[] = [];
  for (const record of recordsIn(workbookStream(file))) {
    if (record.type === RECORD.begin) {
      const sheet = globals.sheets.get(record.offset);
      globals.sheets.delete(record.offset);
      readers.push(record.offset === 0 ? (each) => globals.read(each) : sheet && cellReader(sheet, globals));
    } else if (record.type === RECORD.end) readers.pop();
    else readers.at(-1)?.(record);
    if (readers.length === 0 && globals.sheets.size === 0) return globals.workbook.finish();
  }
  throw new UnreadableFile("damaged");
}
