import { LONGEST_NUMBER, provenDecimalMark, type DecimalMark } from "../../../measure/decimal.ts";
import { splitLength, type WrittenUnit } from "../../../measure/length.ts";
import type { Side } from "../columns/read-title.ts";
import { hasFormatUnit, type Cell } from "../file/sheet.ts";

/** A number's text, with the decimal mark that it is known to use if a program wrote it. */
export interface NumberText {
  text: string;
  decimal?: DecimalMark;
}

/** Excel keeps 15 digits, so anything finer, as in 1199.4999999999998, is the noise of binary arithmetic. */
function storedNumber(value: number): NumberText {
  return { text: String(Number(value.toPrecision(14))), decimal: "." };
}

export function numberText(cell: Cell): NumberText {
  if (typeof cell === "number") return storedNumber(cell);
  if (hasFormatUnit(cell)) return { text: cell, decimal: "." };
  if (/^\d{1,9}$/.test(cell) || cell.length > LONGEST_NUMBER) return { text: cell };
  if (/^\d+([.,]\d+)?e[+-]?\d+$|^\d+[.,]\d{12,}$/i.test(cell)) return storedNumber(Number(cell.replace(",", ".")));
  return { text: cell.replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC")).replace(/^['+](?=\d)/, "") };
}

/** The one decimal mark that these cells prove their writer to use, if they prove just one. */
export function provenMark(cells: Cell[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const cell of cells) {
    if (typeof cell === "number" || cell.length > LONGEST_NUMBER || hasFormatUnit(cell)) continue;
    for (const number of cell.match(/\d[\d.,]*[.,]\d+|\d[.,]\d+/g) ?? []) marks.add(provenDecimalMark(number));
  }
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

export interface SizePart {
  side: Side;
  text: string;
  /** The unit written after the last side, which serves the sides that have none. */
  sharedUnit?: WrittenUnit;
}

function magnitude(text: string): number {
  return Number.parseFloat(text.replace(/[.,](?=\d{3}(?!\d))/, "").replace(",", "."));
}

/** 2 x 30 x 60 begins with its thickness: that side is much the smallest, and the last could be no thickness. */
function beginsWithThickness(texts: string[]): boolean {
  if (texts.length !== 3 || texts.slice(0, 2).some((text) => splitLength(text)?.unit)) return false;
  const [first, second, third] = texts.map(magnitude);
  return first * 2 <= second && first * 4 <= third && second <= third * 8;
}

/** Takes "280 x 160 x 2 cm" apart. Length comes first unless the column's title gives `sides`. */
export function splitSize(cell: Cell, sides: Side[] | undefined): SizePart[] | undefined {
  const texts = String(cell)
    .slice(0, 3 * LONGEST_NUMBER + 10)
    .split(/[x×*✕х]| by /i)
    .map((text) => text.trim());
  if (texts.length < 2 || texts.length > 3) return undefined;
  const usual: Side[] = beginsWithThickness(texts)
    ? ["thickness", "length", "width"]
    : ["length", "width", "thickness"];
  const order = sides && sides.length >= texts.length ? sides : sides?.concat("thickness");
  const named = texts.length === 2 ? (order ?? usual).filter((side) => side !== "thickness") : (order ?? usual);
  if (!named.includes("length") || !named.includes("width")) return undefined;
  const sharedUnit = texts
    .map((text) => splitLength(text)?.unit)
    .findLast((unit, index) => unit && (index < 2 || !splitLength(texts[1])?.unit));
  return texts.map((text, index) => ({ side: named[index], text, sharedUnit }));
}
