// Which column holds which side, where the titles leave it open.
import { UNIT_LENGTH } from "../../../../measure/length.ts";
import { sumBy } from "../../../../measure/sum.ts";
import { roughNumber } from "../../cells/numbers.ts";
import { sizeTexts, THICKEST_SLAB } from "../../cells/sizes.ts";
import type { Cell } from "../../file/sheet.ts";
import { isFace, letterOf, withField, type Column } from "../match-columns.ts";
import { isSize } from "../senses.ts";
import { most, type Sample } from "./sample.ts";

/** A length as written: its number, and how long one of its unit is. */
interface Measure {
  number: number;
  unit: number;
}

const MOST_FEET = 20;

/** The length and width that these columns give in a row, the longer first. */
export function measuresIn(row: Cell[], columns: Column[]): Measure[] {
  const measures = columns.flatMap(({ index, meaning, unit = "mm" }) => {
    const cell = row[index] ?? "";
    const texts = meaning === "size" ? (sizeTexts(cell) ?? []) : [cell];
    return texts.map((text) => ({ number: roughNumber(text), unit: UNIT_LENGTH[unit] }));
  });
  return measures.toSorted((a, b) => b.number - a.number).slice(0, 2);
}

/** One length, though it may have been rounded to a whole inch or centimetre. */
export function isSameLength(first: number, second: number): boolean {
  return Math.abs(first - second) <= Math.min(UNIT_LENGTH.in, 0.04 * Math.max(first, second));
}

function decimalsOf(number: number): number {
  return String(Number(number.toPrecision(10))).split(".")[1]?.length ?? 0;
}

function isConversionOf(copy: Measure, original: Measure): boolean {
  const converted = (original.number * original.unit) / copy.unit;
  return Math.abs(converted - copy.number) <= 0.5001 * 10 ** -decimalsOf(copy.number);
}

function isMetric({ unit }: Measure): boolean {
  return unit % UNIT_LENGTH.in !== 0;
}

/** How unlike a measured figure it is. People measure in whole centimetres or inches, halves and eighths. */
function oddness(measure: Measure): number {
  const steps = isMetric(measure) ? (measure.number * measure.unit) / UNIT_LENGTH.cm : measure.number;
  const decimals = decimalsOf(steps);
  return decimals > 0 && Number.isInteger(steps * 8) ? 0.5 : decimals;
}

/** Of a size in two units, the one that was measured. The other was worked out from it, and rounded. */
function measured(sample: Sample, first: Column[], second: Column[]): Column[] | undefined {
  const pairs = sample.rows.flatMap((row) => {
    const others = measuresIn(row, second);
    return measuresIn(row, first).flatMap((own, side) =>
      own.number && others[side]?.number ? [[own, others[side]]] : [],
    );
  });
  if (!most(pairs, ([a, b]) => isSameLength(a.number * a.unit, b.number * b.unit))) return undefined;
  const lead =
    sumBy(pairs, ([a, b]) => Number(isConversionOf(b, a)) - Number(isConversionOf(a, b))) ||
    sumBy(pairs, ([a, b]) => oddness(b) - oddness(a));
  return lead >= 0 ? first : second;
}

/** Marks the columns that repeat the sizes in another unit. */
export function settleSecondUnit(columns: Column[], sample: Sample): void {
  const sizes = columns.filter((column) => isSize(column.meaning) && column.unit && !column.isHidden);
  const faces = sizes.filter(({ meaning }) => meaning !== "thickness");
  const [first, ...others] = [...Map.groupBy(faces, ({ unit, qualifier }) => `${unit} ${qualifier}`).values()].filter(
    (group) => group.length >= 2 || group[0].meaning === "size",
  );
  let kept = first;
  for (const other of others.filter(([{ qualifier }]) => qualifier === first[0].qualifier)) {
    const winner = measured(sample, kept, other);
    if (!winner) continue;
    for (const column of winner === kept ? other : kept) column.role = "otherUnit";
    kept = winner;
  }
  const [thickness, again] = sizes.filter(({ meaning }) => meaning === "thickness");
  if (!again || again.unit === thickness.unit) return;
  // 2 cm is sold as 3/4 inch, so these need not agree.
  const isInches = ({ unit }: Column): boolean => unit === "in";
  const suitsSides = (column: Column): boolean => isInches(column) === (kept ? isInches(kept[0]) : false);
  (suitsSides(again) && !suitsSides(thickness) ? thickness : again).role = "otherUnit";
}

/** Marks the inches that go with a column of whole feet. */
export function settleInches(columns: Column[], sample: Sample): void {
  const faces = columns.filter((column) => isFace(column) && !column.role);
  for (const inches of faces.filter(({ unit }) => unit === "in")) {
    const feet = faces.findLast(
      ({ meaning, unit, index }) =>
        meaning === inches.meaning && (unit === "ft" || (!unit && index === inches.index - 1)),
    );
    if (!feet || !most(sample.numbers(inches), (number) => !(number >= 12))) continue;
    if (!most(sample.numbers(feet), (number) => !(number % 1) && !(number > MOST_FEET))) continue;
    feet.unit = "ft";
    inches.role = "inches";
  }
}

/** A thickness that is called height, depth or just T may be no thickness at all. */
export function isLooselyNamed(thickness: Column): boolean {
  return (
    !thickness.isChosen &&
    (thickness.meaning !== "thickness" || thickness.isThinnest || letterOf(thickness) !== undefined)
  );
}

/** Of three sides under loose names, the thinnest is the thickness. */
export function settleThickness(columns: Column[], sample: Sample): void {
  const sides = (["length", "width", "thickness"] as const).flatMap((field) => withField(columns, field) ?? []);
  const assumed = sides[2];
  if (!assumed || !isLooselyNamed(assumed) || sides.some(({ unit }) => unit === "ft")) return;
  const hasUnits = sides.every(({ unit }) => unit);
  const millimetres = (side: Column): number[] =>
    sample
      .numbers(side)
      .map((number) => (hasUnits ? (number * UNIT_LENGTH[side.unit ?? "mm"]) / UNIT_LENGTH.mm : number));
  const assumedSizes = millimetres(assumed);
  // With no units, 15 beside 20 may be centimetres beside millimetres.
  const isThinner = (size: number, row: number): boolean =>
    size * (hasUnits ? 1 : 2) < assumedSizes[row] && size <= THICKEST_SLAB / UNIT_LENGTH.mm;
  const [thinnest] = sides
    .slice(0, 2)
    .filter((side) => most(millimetres(side), isThinner))
    .toSorted((a, b) => millimetres(a)[0] - millimetres(b)[0]);
  if (!thinnest) return;
  if (assumed.meaning === "thickness") assumed.meaning = thinnest.meaning;
  thinnest.meaning = "thickness";
  thinnest.isThinnest = true;
}
