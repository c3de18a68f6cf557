import type { StringName, StringValues } from "../../../language/strings.ts";
import { translator } from "../../../language/strings.ts";

/** A number is one that a workbook stored as a number, so it has one reading. Text is trimmed; an empty cell is "". */
export type Cell = string | number;

export interface Sheet {
  name: string;
  /** `rows[0]` is the spreadsheet's row 1. Rows may differ in length. */
  rows: Cell[][];
  /** What a text file was split at. A workbook has none. */
  separator?: string;
  isHidden?: boolean;
  /** It has cells past the limit on columns. That refuses this sheet, and not the rest of its workbook. */
  isTooWide?: boolean;
  /** It was made from lines of prose, and holds a label, a quantity and a size for each. */
  typed?: { doubtfulRows: number[] };
  hiddenRows?: number[];
  hiddenColumns?: Set<number>;
  /** The columns of each row's cells that are struck through. */
  struck?: Map<number, Set<number>>;
  /** Rows in which a part of a cell's text was struck through, and is left out of it. */
  amendedRows?: number[];
  /** It has a conditional format that strikes through, which only a spreadsheet program can work out. */
  strikesByRule?: boolean;
  /** Cells that are merged downwards, by row number and column index. */
  merges?: { firstRow: number; lastRow: number; column: number }[];
}

export interface Spreadsheet {
  sheets: Sheet[];
  /** The code page that was taken for text which is not Unicode. */
  codePage?: string;
}

export type FileFault = StringName<"shop/imports-file">;

/** A file that cannot be read at all. Its message is English; `fault` and `values` word it in any language. */
export class UnreadableFile extends Error {
  override name = "UnreadableFile";
  readonly fault: FileFault;
  readonly values: StringValues;

  constructor(fault: FileFault, values: StringValues = {}) {
    super(translator("shop/imports-file", "en")(fault, values));
    this.fault = fault;
    this.values = values;
  }
}

/** `cleanText` leaves no such space in a text, so it marks a number that a workbook stored. */
const UNIT_SPACE = "\u00a0";

/** A stored number with the unit that its format shows: "59.5 cm". */
export function numberWithUnit(value: number, unit: string): string {
  return `${Number(value.toPrecision(14))}${UNIT_SPACE}${cleanText(unit)}`;
}

/** Whether a cell comes from `numberWithUnit`, so that its point is a decimal one. */
export function hasFormatUnit(cell: Cell): boolean {
  return typeof cell === "string" && cell.includes(UNIT_SPACE);
}

/** 0 is A, 26 is AA. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (const letter of letters) number = number * 26 + letter.charCodeAt(0) - 64;
  return number - 1;
}

/** One line of plain text: no control characters, and accents joined to their letters. */
export function cleanText(text: string): string {
  if (/^[ -~¡-ſ]*$/.test(text)) return text.trim();
  return text
    .replace(/\p{Cc}\[[\d;]+m/gu, "")
    .replace(/[\t\n\v\f\r\u2028\u2029]+|[\u00a0\u202f]/g, " ")
    .replace(/[\p{Cc}\u200b\u200e\u200f\ufeff]/gu, "")
    .normalize("NFC")
    .trim();
}
