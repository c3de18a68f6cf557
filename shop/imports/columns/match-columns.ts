import { FACE_DIMENSIONS, isDimension, readLetters } from "../vocabulary/dimensions.ts";
import { WORDS, wordsOf, type Dimension } from "../vocabulary/vocabulary.ts";
import { isFieldOf, type Field, type ImportKind } from "./fields.ts";
import { readTitle, type Title } from "./read-title.ts";
import { EXACT_SCORE, hasAny, senseOf, tellingWords, WEAK_SCORE, without, type Meaning } from "./senses.ts";

export interface Column extends Title {
  index: number;
  title: string;
  field: Field | null;
  /** An earlier column whose title claims the same field just as surely. */
  rival?: number;
  /** The field is the user's choice, now or for this header before. */
  isChosen?: boolean;
  /** Which of the sheet's tables it belongs to, from 0. */
  table?: number;
  /** Hidden in the workbook, or its title struck through. */
  isHidden?: boolean;
  /** It was taken for the thickness by its values, against its title. */
  isThinnest?: boolean;
  /** A part that the values give it beside another column. It then claims no field by its title. */
  role?: "inches" | "otherUnit" | "factor" | "multiplier";
}

/** Where the wrong one of two like columns would ruin stone. Of two names or notes, the first will do. */
export const DECISIVE = new Set<Field | null>(["length", "width", "size", "quantity"]);
const HIDDEN_PENALTY = 10 * EXACT_SCORE;

export function isFace({ meaning }: Column): boolean {
  return FACE_DIMENSIONS.includes(meaning as Dimension);
}

/** The letter of a title such as "L (cm)". */
export function letterOf({ title, unit }: Column): string | undefined {
  const words = wordsOf(title);
  return words.length <= (unit ? 2 : 1) && /^[a-z]$/.test(words[0] ?? "") ? words[0] : undefined;
}

function readLetterTitles(columns: Column[]): void {
  const lettered = columns.filter(letterOf);
  const letters = lettered.map((column) => letterOf(column) ?? "");
  // A, B and C name no sides, and neither does one letter beside sides that have names.
  if (letters.length < 2 || (letters.includes("a") && letters.includes("b"))) return;
  if (columns.filter((column) => isFace(column) && !letterOf(column)).length >= 2) return;
  // L (cm) beside L (in) is one side twice, and not the French L and l.
  const isRepeat = (index: number): boolean =>
    letters[index] === letters[index - 1] && lettered[index].unit !== lettered[index - 1].unit;
  const meanings = readLetters(letters);
  for (const [index, column] of lettered.entries()) {
    const meaning = meanings[isRepeat(index) ? index - 1 : index];
    if (meaning) Object.assign(column, { meaning, score: EXACT_SCORE - 10 });
  }
}

function isRangeEnd({ title }: Column, end: "from" | "to"): boolean {
  const words = wordsOf(title);
  const rest = without(words, WORDS[end]);
  const meaning = rest.length === 0 ? "number" : senseOf(rest, false)?.meaning;
  return hasAny(words, WORDS[end]) && (meaning === "number" || meaning === "serial");
}

/** Some titles go on from the one before: "in" after "Length ft", and "To" after "From slab". */
function readNeighbours(columns: Column[]): void {
  for (const [index, column] of columns.entries()) {
    const before = columns[index - 1];
    if (!before || column.title === "") continue;
    const isUnitAlone = column.unit && tellingWords(wordsOf(column.title)).length === 0;
    if (isUnitAlone && isFace(before) && (!column.meaning || before.unit === "ft")) {
      // Inches that cannot be joined to their feet must stop the import, as a rival does.
      const score = (before.score ?? 0) - (before.unit === "ft" ? 0 : 1);
      Object.assign(column, { meaning: before.meaning, qualifier: before.qualifier, score });
    } else if (isRangeEnd(column, "to") && isRangeEnd(before, "from")) {
      Object.assign(before, { meaning: "number", score: EXACT_SCORE });
      Object.assign(column, { meaning: "lastNumber", score: EXACT_SCORE });
    }
  }
}

/** Of the sides that are named, the first two are the length and the width, and a third is the thickness. */
function sideOf(meaning: Dimension, meanings: Set<Meaning | undefined>): Field | undefined {
  if (meaning === "thickness") return meaning;
  const faces = FACE_DIMENSIONS.filter((face) => meanings.has(face));
  if (!faces.includes(meaning)) return undefined;
  if (faces.length === 1) return meaning === "length" ? "length" : "width";
  const sides: (Field | undefined)[] = ["length", "width", meanings.has("thickness") ? undefined : "thickness"];
  return sides[faces.indexOf(meaning)];
}

function claimOf(column: Column, kind: ImportKind, meanings: Set<Meaning | undefined>): [Field, number] | undefined {
  const { meaning, score = 0, areaUnit, role } = column;
  if (role === "multiplier") return ["sets", score];
  if (isDimension(meaning)) {
    const side = sideOf(meaning, meanings);
    if (role === "inches" && (side === "length" || side === "width")) return [`${side}Inches`, score];
    return side && !role ? [side, score] : undefined;
  }
  if (!meaning || role) return undefined;
  if (meaning === "price" || meaning === "cost") {
    const field = areaUnit ? ({ m2: "priceM2", ft2: "priceFt2" } as const)[areaUnit] : "price";
    return [field, (meaning === "cost") === (kind === "panels") ? score : score - EXACT_SCORE / 4];
  }
  // What is left of a stock counts, and not what came in. Of an order, what was ordered does.
  if (meaning === "onHand") return ["quantity", kind === "panels" ? score + EXACT_SCORE / 4 : score / 2];
  if (meaning === "sets") return ["quantity", score / 4];
  if (meaning === "number" && kind === "pieces") return ["label", score / 2];
  // "Material type" is the stone where nothing else is. A bare "Type" is not.
  if (meaning === "rowType") return score === EXACT_SCORE ? ["material", score / 2] : undefined;
  if (meaning === "serial") return [kind === "panels" ? "number" : "label", score / 4];
  return isFieldOf(kind, meaning) ? [meaning, score] : undefined;
}

/** Gives each field to the column that claims it most surely. A hidden column gets only what no other claims. */
export function assignFields(columns: Column[], kind: ImportKind): void {
  // Beside two sides that are in view and surely named, neither a hidden one nor "Height above floor" is a third.
  const sure = columns.filter(
    (column) => !column.isHidden && !column.role && (!isFace(column) || (column.score ?? 0) > WEAK_SCORE),
  );
  const hasSureSides = new Set(sure.filter(isFace).map(({ meaning }) => meaning)).size >= 2;
  const meanings = new Set((hasSureSides ? sure : columns).map(({ meaning }) => meaning));
  const claims = columns.flatMap((column) => {
    column.field = null;
    column.rival = undefined;
    const claim = claimOf(column, kind, meanings);
    return claim ? [{ column, field: claim[0], score: claim[1] - (column.isHidden ? HIDDEN_PENALTY : 0) }] : [];
  });
  const byField = Map.groupBy(claims, ({ field }) => field);
  const isShown = (field: Field): boolean => byField.get(field)?.some(({ column }) => !column.isHidden) ?? false;
  if (byField.has("length") && byField.has("width")) {
    const unused: Field[] = isShown("size") && !isShown("length") ? ["length", "width"] : ["size"];
    for (const field of unused) byField.delete(field);
  }
  for (const [field, rivals] of byField) {
    const [best, next] = rivals.toSorted((a, b) => b.score - a.score);
    best.column.field = field;
    if (next?.score === best.score && DECISIVE.has(field)) next.column.rival = best.column.index;
  }
}

/** Matches columns by their titles alone. */
export function matchColumns(titles: string[], kind: ImportKind): Column[] {
  const columns = titles.map((title, index): Column => ({ ...readTitle(title), index, title, field: null }));
  readLetterTitles(columns);
  readNeighbours(columns);
  assignFields(columns, kind);
  return columns;
}

export function isPriced(columns: Column[]): boolean {
  return columns.some(({ meaning }) => meaning === "price" || meaning === "cost");
}

export function withField(columns: Column[], wanted: Field): Column | undefined {
  return columns.find(({ field }) => field === wanted);
}

/** The columns that give a row's length and width. */
export function sizeColumnsOf(columns: Column[]): Column[] {
  const length = withField(columns, "length");
  const width = withField(columns, "width");
  if (length && width) return [length, width];
  const size = withField(columns, "size") ?? withField(columns, "description");
  return size ? [size] : [];
}

export function hasSizes(columns: Column[]): boolean {
  return sizeColumnsOf(columns).length > 0;
}
