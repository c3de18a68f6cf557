import { cleanText, UnreadableFile } from "../sheet.ts";
import { PLAIN, type CellStyle, type SheetBuilder, type Value } from "../workbook/builder.ts";
import { RECORD, RecordReader, type BiffRecord } from "./records.ts";

/** What a workbook's cells refer to by number. */
export interface Shared {
  strings: Value[];
  styles: CellStyle[];
}

const ERRORS: Record<number, string> = { 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!" };
const FORMULA_RESULT = { text: 0, truth: 1, error: 2 };
/** In a formula's tokens: the text "", and the mark of a formula that is shared with other cells. */
const EMPTY_TEXT_TOKEN = Buffer.from([0x17, 0]);
const SHARED_TOKEN = 1;
const HIDDEN_ROW = 0x20;

/** Four bytes: a whole number or the top of a double, and perhaps in hundredths. */
function unpackNumber(packed: number): number {
  const double = Buffer.alloc(8);
  double.writeInt32LE(packed & ~3, 4);
  const value = packed & 2 ? packed >> 2 : double.readDoubleLE();
  return packed & 1 ? value / 100 : value;
}

function truthOrError(code: number, isError: boolean): string {
  if (isError) return ERRORS[code] ?? "#N/A";
  return code ? "TRUE" : "FALSE";
}

/** Undefined for a text, which follows in a record of its own. */
function formulaResult(data: Buffer): Value | undefined {
  if (data.readUInt16LE(12) !== 0xffff) return data.readDoubleLE(6);
  if (data[6] === FORMULA_RESULT.text) return undefined;
  return data[6] > FORMULA_RESULT.error ? "" : truthOrError(data[8], data[6] === FORMULA_RESULT.error);
}

function plainValue(record: BiffRecord, { strings }: Shared): Value | undefined {
  const { type, data } = record;
  switch (type) {
    case RECORD.number:
      return data.readDoubleLE(6);
    case RECORD.packedNumber:
      return unpackNumber(data.readInt32LE(6));
    case RECORD.truthOrError:
      return truthOrError(data[6], data[7] === 1);
    case RECORD.label:
    case RECORD.richLabel:
      return cleanText(new RecordReader(record, 6).text().text);
    case RECORD.sharedLabel:
      if (data.readUInt32LE(6) >= strings.length) throw new UnreadableFile("damaged");
      return strings[data.readUInt32LE(6)];
    default:
      return undefined;
  }
}

function readLayout({ type, data }: BiffRecord, sheet: SheetBuilder): void {
  const at = (offset: number): number => data.readUInt16LE(offset);
  if (type === RECORD.row && data[12] & HIDDEN_ROW) sheet.hideRow(at(0) + 1);
  if (type === RECORD.column && (at(8) & 1 || at(4) === 0)) sheet.hideColumns(at(0), at(2));
  if (type !== RECORD.merges) return;
  for (let range = 2; range + 8 <= data.length; range += 8)
    sheet.merge(at(range + 4), at(range) + 1, at(range + 2) + 1);
}

/** Gives a function that takes one sheet's records, in their order. A cell's begins with its row, column and style. */
export function cellReader(sheet: SheetBuilder, shared: Shared): (record: BiffRecord) => void {
  const styleAt = (data: Buffer, offset: number): CellStyle => shared.styles[data.readUInt16LE(offset)] ?? PLAIN;
  let lastFormula: Buffer | undefined;

  function putFormula(data: Buffer, result: Value | undefined): void {
    const mayBeEmpty = data.includes(EMPTY_TEXT_TOKEN, 22) || data[22] === SHARED_TOKEN;
    sheet.putFormula(data.readUInt16LE(0) + 1, data.readUInt16LE(2), result, styleAt(data, 4), mayBeEmpty);
  }

  return (record) => {
    const { type, data } = record;
    const value = plainValue(record, shared);
    if (value !== undefined) {
      sheet.put(data.readUInt16LE(0) + 1, data.readUInt16LE(2), value, styleAt(data, 4));
    } else if (type === RECORD.packedNumbers) {
      for (let offset = 4, column = data.readUInt16LE(2); offset + 8 <= data.length; offset += 6, column++)
        sheet.put(data.readUInt16LE(0) + 1, column, unpackNumber(data.readInt32LE(offset + 2)), styleAt(data, offset));
    } else if (type === RECORD.formula) {
      lastFormula = data;
      putFormula(data, formulaResult(data));
    } else if (type === RECORD.formulaText && lastFormula) {
      putFormula(lastFormula, cleanText(new RecordReader(record, 0).text().text));
    } else readLayout(record, sheet);
  };
}
