import { LONGEST_NUMBER, parseDecimal, provenDecimalMark, type DecimalMark } from "../../../measure/decimal.ts";
import { splitLength } from "../../../measure/length.ts";
import { splitMoney } from "../../../measure/money.ts";
import { hasFormatUnit, type Cell } from "../file/sheet.ts";
import { fold } from "../vocabulary/text.ts";
import { withoutRateUnits, withUnitSymbols } from "../vocabulary/units.ts";
import { anyOf, WORDS } from "../vocabulary/vocabulary.ts";

const DECIMAL_MARKS: DecimalMark[] = [".", ","];
const COUNT_WORDS = anyOf([...WORDS.count, "x", "×"]);
const COUNT_WORD = new RegExp(`^${COUNT_WORDS}[.°]? ?(?=\\d)|(?<=\\d) ?${COUNT_WORDS}\\.?$`);

/** A number's text, with the decimal mark that it is known to use if a program wrote it. */
export interface NumberText {
  text: string;
  decimal?: DecimalMark;
}

/** Excel keeps 15 digits, so anything finer, as in 1199.4999999999998, is the noise of binary arithmetic. */
function storedNumber(value: number): NumberText {
  return {
    text: String(Number.isInteger(value) && value < 1e14 ? value : Number(value.toPrecision(14))),
    decimal: ".",
  };
}

/** Most numbers have one reading and at most two decimals. This gives such a number in hundredths, and quickly. */
export function plainHundredths(cell: Cell): number | undefined {
  if (typeof cell === "string" && !/^\d{1,7}(?:[.,]\d\d?)?$/.test(cell)) return undefined;
  const value = typeof cell === "number" ? cell : Number(cell.replace(",", "."));
  const hundredths = Math.round(value * 100);
  return hundredths / 100 === value && value > 0 && value < 1e7 ? hundredths : undefined;
}

export function numberText(cell: Cell): NumberText {
  if (typeof cell === "number") return storedNumber(cell);
  if (hasFormatUnit(cell)) return { text: cell, decimal: "." };
  if (/^\d{1,9}$/.test(cell) || cell.length > LONGEST_NUMBER) return { text: cell };
  if (/^\d+([.,]\d+)?e[+-]?\d+$|^\d+[.,]\d{12,}$/i.test(cell)) return storedNumber(Number(cell.replace(",", ".")));
  if (/^[\d.,]*$/.test(cell)) return { text: cell };
  const text = cell.replace(/[０-９．，]/g, (wide) => wide.normalize("NFKC")).replace(/^['+](?=\d)/, "");
  // 元 is the Chinese word for ¥.
  return { text: withUnitSymbols(text).replace("元", "¥") };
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

/** The values that a cell's number may have: two for 2.850, and none if it is no number. Units and currencies are passed over. */
export function possibleNumbers(cell: Cell): number[] {
  if (typeof cell === "number") return [cell];
  const plain = plainHundredths(cell);
  if (plain) return [plain / 100];
  if (cell.length > LONGEST_NUMBER || !/\d/.test(cell)) return [];
  const { text, decimal } = numberText(cell);
  const bare = withoutRateUnits(text.toLowerCase().replace("²", "2")).trim();
  const number = splitLength(bare)?.number ?? splitMoney(bare)?.number ?? withoutCountWord(bare);
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(2|4|8|16|32|64)$/.exec(number);
  if (fraction) return [Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])];
  const values = (decimal ? [decimal] : DECIMAL_MARKS).flatMap((mark) => {
    const parsed = parseDecimal(number, mark);
    return parsed.ok ? [Number(parsed.value.numerator) / Number(parsed.value.denominator)] : [];
  });
  return [...new Set(values)];
}

/** A number that is good enough to judge a column by, or NaN. 2.850 is taken as the larger of its readings. */
export function roughNumber(cell: Cell): number {
  const numbers = possibleNumbers(cell);
  return numbers.length === 0 ? Number.NaN : Math.max(...numbers);
}

/** "4" from "4 pcs", "x4" or "n. 4". */
export function withoutCountWord(text: string): string {
  return fold(text).replace(COUNT_WORD, "");
}
