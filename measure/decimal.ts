export type DecimalMark = "." | ",";

/** `ambiguous`: a number such as 2.850, when nobody has said which mark is the decimal one. */
export type ParseProblem = "empty" | "unreadable" | "ambiguous" | "negative" | "too-precise" | "too-large";
export type Parsed<Value = number> = { ok: true; value: Value } | { ok: false; problem: ParseProblem };

/** An exact number that is not negative. */
export interface Ratio {
  numerator: bigint;
  denominator: bigint;
}

/** No size or price is written longer, and the patterns that read them stay quick on any text. */
export const LONGEST_NUMBER = 60;

const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const UNGROUPED = /^(\d*)(?:[.,](\d*))?$/;
// Groups of two before the last are India's lakhs and crores.
const GROUPED = /^([1-9]\d{0,2}([., '’])(?:(?:\d{3}\2)*|(?:\d{2}\2)+)\d{3})(?:(?!\2)[.,](\d*))?$/;

export function refuse(problem: ParseProblem): { ok: false; problem: ParseProblem } {
  return { ok: false, problem };
}

function fromDigits(whole: string, fraction = ""): Parsed<Ratio> {
  const digits = whole.replace(/\D/g, "") + fraction;
  if (digits === "") return refuse("unreadable");
  return { ok: true, value: { numerator: BigInt(digits), denominator: 10n ** BigInt(fraction.length) } };
}

/** Reads either decimal mark, with or without thousands. `decimal` settles only a text that has two readings. */
export function parseDecimal(text: string, decimal?: DecimalMark): Parsed<Ratio> {
  if (TWO_READINGS.test(text)) {
    if (!decimal) return refuse("ambiguous");
    if (!text.includes(decimal)) return fromDigits(text);
  }
  const ungrouped = UNGROUPED.exec(text);
  if (ungrouped) return fromDigits(ungrouped[1], ungrouped[2]);
  const grouped = GROUPED.exec(text);
  return grouped ? fromDigits(grouped[1], grouped[3]) : refuse("unreadable");
}

/** The decimal mark that a bare number proves its writer to use, if it proves one. */
export function provenDecimalMark(text: string): DecimalMark | undefined {
  if (TWO_READINGS.test(text)) return undefined;
  if (/^\d*[.,]\d+$/.test(text)) return text.includes(".") ? "." : ",";
  const grouped = GROUPED.exec(text);
  if (!grouped) return undefined;
  if (grouped[3] !== undefined) return text[grouped[1].length] === "." ? "." : ",";
  if (grouped[2] === ".") return ",";
  return grouped[2] === "," ? "." : undefined;
}

/** `ratio` times `scale`, if that is a whole number no greater than `most`. */
export function scaleExactly(ratio: Ratio, scale: number, most: number): Parsed {
  const scaled = ratio.numerator * BigInt(scale);
  if (scaled / ratio.denominator > BigInt(most)) return refuse("too-large");
  if (scaled % ratio.denominator !== 0n) return refuse("too-precise");
  return { ok: true, value: Number(scaled / ratio.denominator) };
}

/** Divides to the nearest whole number, halves away from zero. The divisor is positive. */
export function divideRounding(dividend: bigint, divisor: bigint): bigint {
  return dividend < 0n ? -divideRounding(-dividend, divisor) : (2n * dividend + divisor) / (2n * divisor);
}

/** `whole` shifted `places` to the right of the point, with every place written: (1250, 2) is "12.50". */
export function shiftPoint(whole: number, places: number): string {
  const digits = String(Math.abs(whole)).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${whole < 0 ? "-" : ""}${digits.slice(0, point)}${places > 0 ? "." : ""}${digits.slice(point)}`;
}

const marks = new Map<string, DecimalMark>();

export function decimalMarkOf(locale: string): DecimalMark {
  return marks.get(locale) ?? rememberMark(locale);
}

function rememberMark(locale: string): DecimalMark {
  const mark = new Intl.NumberFormat(locale).format(1.5).includes(",") ? "," : ".";
  marks.set(locale, mark);
  return mark;
}
