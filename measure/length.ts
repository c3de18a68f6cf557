// A length is a whole number of millionths of a millimetre. 1/64 inch is exactly 396,875 of them.
import {
  decimalMarkOf,
  LONGEST_NUMBER,
  parseDecimal,
  refuse,
  scaleExactly,
  shiftPoint,
  type DecimalMark,
  type Parsed,
  type Ratio,
} from "./decimal.ts";

/** The units that a shop can work in. */
export const LENGTH_UNITS = ["mm", "cm", "in"] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];
/** The units that a length can be written in. */
export type WrittenUnit = LengthUnit | "m" | "ft";

export const UNIT_LENGTH: Record<WrittenUnit, number> = {
  mm: 1_000_000,
  cm: 10_000_000,
  m: 1_000_000_000,
  in: 25_400_000,
  ft: 304_800_000,
};
const MAX_LENGTH = 1000 * UNIT_LENGTH.m;

const METRIC_PLACES = { mm: 6, cm: 7, m: 9 };
const SIXTY_FOURTH = UNIT_LENGTH.in / 64;
/** The finest decimal inch, 0.00001, that is a whole length. */
const FINEST_DECIMAL_INCH = 254;

const UNIT_NAMES: [WrittenUnit, RegExp][] = [
  ["mm", /^(mm|mil+[ií]met(er|re|ro|ri)s?)$/],
  ["cm", /^(cms?|(cent|sant|zent)[ií]m(et(er|re|ro|ri)s?)?)$/],
  ["m", /^(m|mts?|mtrs?|met(er|re|ro|ri)s?)$/],
  ["in", /^("|ins?|inch(es)?|in[cç]|zoll|pol|pollici|polegadas?|pulg(adas?)?)$/],
  ["ft", /^('|ft|foot|feet)$/],
];

/** The unit that a word or sign names, in any of the trade's languages. */
export function unitNamed(name: string): WrittenUnit | undefined {
  const word = name.toLowerCase().replace(/\.$/, "");
  return UNIT_NAMES.find(([, names]) => names.test(word))?.[0];
}

/** A length as written, taken apart: 3' 4 1/2" has `feet` 3, `number` 4 1/2 and `unit` in. */
export interface WrittenLength {
  feet?: string;
  number: string;
  unit?: WrittenUnit;
}

function tidy(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/[”“″]|''|’’|´´/g, '"')
    .replace(/[’‘′´]/g, "'")
    .normalize("NFKC")
    .replace(/\s*[/⁄]\s*/g, "/")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

export function splitLength(text: string): WrittenLength | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (/^[\d.,]+$/.test(text)) return { number: text };
  const written = tidy(text).replace(/^[~≈] ?/, "");
  const withFeet = /^(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(\d{1,2}(?:[ .,/-][\d/]+)?) ?(?:"|in\.?|inch(?:es)?)?$/.exec(
    written,
  );
  if (withFeet) return { feet: withFeet[1], number: withFeet[2], unit: "in" };
  const parts = /^([\d.,](?:[\d.,/ '-]*[\d.,])?) ?(\D*)$/.exec(written);
  if (!parts) return undefined;
  if (parts[2] === "") return { number: parts[1] };
  const unit = unitNamed(parts[2]);
  return unit && { number: parts[1], unit };
}

function parseAmount(number: string, decimal: DecimalMark | undefined): Parsed<Ratio> {
  const fraction = /^(?:(\d+)(?: | ?- ?))?(\d+)\/(\d+)$/.exec(number);
  if (!fraction) return parseDecimal(number, decimal);
  const [whole, above, below] = [fraction[1] ?? 0, fraction[2], fraction[3]].map(BigInt);
  // 251/2 is 25 1/2 with its space lost far more often than it is 125.5.
  if (above >= below) return refuse("unreadable");
  return { ok: true, value: { numerator: whole * below + above, denominator: below } };
}

export interface LengthReading {
  /** The unit of a bare number. */
  unit: WrittenUnit;
  /** Settles 2.850 and 2,850. Any other number is read with either mark. */
  decimal?: DecimalMark;
}

/** Reads `113`, `59,5`, `1.2 m`, `25 1/2"` or `3' 4"` exactly, or says why not. Zero is a length; nothing is rounded. */
export function parseLength(text: string, { unit, decimal }: LengthReading): Parsed {
  const trimmed = text.trim();
  if (trimmed === "") return refuse("empty");
  if (/^[-−–]\s*[\d.,]/.test(trimmed)) return refuse("negative");
  const written = splitLength(trimmed);
  if (!written) return refuse("unreadable");
  const writtenUnit = written.unit ?? unit;
  // No stone is a thousand metres or feet long, so 1.250 m has one reading.
  const isLargeUnit = writtenUnit === "m" || writtenUnit === "ft";
  const ownMark = written.number.includes(",") ? "," : ".";
  const amount = parseAmount(written.number, isLargeUnit ? ownMark : decimal);
  if (!amount.ok) return amount;
  const { numerator, denominator } = amount.value;
  if (written.feet !== undefined && numerator >= 12n * denominator) return refuse("unreadable");
  const withFeet = numerator + 12n * BigInt(written.feet ?? 0) * denominator;
  return scaleExactly({ numerator: withFeet, denominator }, UNIT_LENGTH[writtenUnit], MAX_LENGTH);
}

/**
 * The step to which an inch shop sees a length that is no exact inch figure, rounded down. Stone in `stock` is measured
 * with a tape. What is to be `cut` must lose nothing that a saw could tell.
 */
const INCH_STEPS = { stock: UNIT_LENGTH.in / 16, cut: UNIT_LENGTH.in / 1000 };
export type Rounding = keyof typeof INCH_STEPS;

export interface LengthStyle {
  unit: LengthUnit | "m";
  locale: string;
  withUnit?: boolean;
  /** For text that is only read. Without it the text is exact, as a field that is saved again needs. */
  rounding?: Rounding;
}

function decimalText(whole: number, places: number, locale: string): string {
  return shiftPoint(whole, places)
    .replace(/\.?0+$/, "")
    .replace(".", decimalMarkOf(locale));
}

function fractionText(sixtyFourths: number): string {
  if (sixtyFourths < 0) return `-${fractionText(-sixtyFourths)}`;
  const whole = Math.floor(sixtyFourths / 64);
  const rest = sixtyFourths % 64;
  if (rest === 0) return String(whole);
  const commonFactor = rest & -rest;
  const fraction = `${rest / commonFactor}/${64 / commonFactor}`;
  return whole === 0 ? fraction : `${whole} ${fraction}`;
}

/** Whether a length can be written in inches without rounding. Every length can in the metric units. */
export function isExactInInches(value: number): boolean {
  return value % SIXTY_FOURTH === 0 || value % FINEST_DECIMAL_INCH === 0;
}

/**
 * Writes a length exactly and without thousands marks, so that it reads back the same.
 * In an inch shop, a metric size that no inch figure equals is rounded down, or else shown as what it is: "3.2 mm".
 */
export function formatLength(value: number, { unit, locale, withUnit = false, rounding }: LengthStyle): string {
  const whole = Math.round(value);
  if (unit !== "in") return decimalText(whole, METRIC_PLACES[unit], locale) + (withUnit ? ` ${unit}` : "");
  if (!isExactInInches(whole)) {
    if (!rounding) return formatLength(whole, { unit: "mm", locale, withUnit: true });
    return formatLength(whole - (whole % INCH_STEPS[rounding]), { unit, locale, withUnit });
  }
  const inches =
    whole % SIXTY_FOURTH === 0
      ? fractionText(whole / SIXTY_FOURTH)
      : decimalText(whole / FINEST_DECIMAL_INCH, 5, locale);
  return withUnit ? `${inches}"` : inches;
}

/** "280 × 160 cm": length first, never swapped. */
export function formatSize(length: number, width: number, style: LengthStyle): string {
  const isMixed = style.unit === "in" && !style.rounding && !(isExactInInches(length) && isExactInInches(width));
  const first = formatLength(length, { ...style, withUnit: isMixed || (style.unit === "in" && style.withUnit) });
  return `${first} × ${formatLength(width, { ...style, withUnit: isMixed || style.withUnit })}`;
}

/** A length as a number of `unit`s, for a job or a spreadsheet. Exact in mm. */
export function lengthToNumber(value: number, unit: WrittenUnit = "mm"): number {
  return value / UNIT_LENGTH[unit];
}

/** A job's or a plan's number of `unit`s as a length. */
export function lengthFromNumber(amount: number, unit: WrittenUnit = "mm"): number {
  return Math.round(amount * UNIT_LENGTH[unit]);
}
