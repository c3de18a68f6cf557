import { areaUnitIn, lengthUnitNamed } from "../../vocabulary/units.ts";
import { numberWithUnit, type Cell } from "../sheet.ts";

/** What a cell's format adds to the meaning of its number. */
export interface NumberFormat {
  isDate?: boolean;
  /** Padded with zeros to so many digits, as 0000 shows block 31 as 0031. */
  digits?: number;
  /** Shown beside the number, as 0 "cm" does. */
  unit?: string;
  /** The number is shown divided by this. */
  divisor?: number;
}

const DAY = 86_400_000;
const LONGEST_FORMAT = 255;
/** The ids that ECMA-376 gives to its built-in date formats. */
const BUILT_IN_DATES = /^(1[4-7]|22|2[7-9]|3[0-6]|5[0-8])$/;
/** Quoted, escaped or plain text, padding, and what stands in brackets. */
const NOT_DIGITS = /"([^"]*)"|\\(.)|(\P{ASCII})|[_*].|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]/gu;

/** The unit that the text around a number names: a length, an area, or a price by area. */
export function shownUnit(text: string): string | undefined {
  const unit = text.trim();
  return lengthUnitNamed(unit) ?? (areaUnitIn(unit) && unit);
}

/** Reads one of Excel's format codes, or the id of a built-in one that has none. */
export function excelFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) return { isDate: BUILT_IN_DATES.test(String(id)) };
  if (/^0{2,20}$/.test(code)) return { digits: code.length };
  const [forPositive] = code.slice(0, LONGEST_FORMAT).match(/^(?:"[^"]*"|\\.|[^;])*/) ?? [""];
  const symbols = forPositive.replace(NOT_DIGITS, "").replace(/standard|general/i, "0");
  if (/[dy]/i.test(symbols) && !/[#0?]/.test(symbols)) return { isDate: true };
  const texts = [...forPositive.matchAll(NOT_DIGITS)].map((match) => match.slice(1).join(""));
  const thousands = /[#0?](,*)[^#0?]*$/.exec(symbols)?.[1].length ?? 0;
  return { unit: shownUnit(texts.join("")), divisor: 1000 ** thousands };
}

/** A stored number as the sheet shows it, but never rounded. `epoch` is day 0, in milliseconds. */
export function shownNumber(value: number, { isDate, digits, unit, divisor = 1 }: NumberFormat, epoch: number): Cell {
  if (unit) return value === 0 ? 0 : numberWithUnit(value / divisor, unit);
  if (digits) return Number.isSafeInteger(value) && value >= 0 ? String(value).padStart(digits, "0") : value;
  if (!isDate) return value;
  const date = new Date(epoch + Math.round(value * DAY));
  return Number.isNaN(date.getTime()) ? "#DATE!" : date.toISOString().slice(0, 10);
}
