import { isFieldOf, type Field, type ImportKind } from "./fields.ts";
import { EXACT_SCORE, readTitle, type Title } from "./read-title.ts";
import { wordsOf, type Meaning } from "./vocabulary.ts";

export interface Column extends Title {
  index: number;
  title: string;
  field: Field | null;
  /** An earlier column whose title claims the same field just as surely. */
  rival?: number;
  /** The field is the user's choice, now or for this header before. */
  isChosen?: boolean;
}

/** Where the wrong one of two like columns would ruin stone. Of two names or notes, the first will do. */
const DECISIVE = new Set<Field>(["length", "width", "size", "quantity"]);

/** Single letters mean what their neighbours say: C and L are Portuguese, where L is the width; L and A are Spanish. */
function readLetters(columns: Column[]): void {
  const lettered = (letter: string): Column | undefined =>
    columns.find(({ title, unit }) => wordsOf(title)[0] === letter && wordsOf(title).length === (unit ? 2 : 1));
  const [c, l, a] = ["c", "l", "a"].map(lettered);
  if (!l || columns.some(({ meaning }) => meaning === "width")) return;
  if (c) {
    Object.assign(c, { meaning: "length", score: l.score });
    l.meaning = "width";
  } else if (a) Object.assign(a, { meaning: "height", score: l.score });
}

/** A slab stands on its edge: its width is called height, and then its length may be called width. */
function sideOf(meaning: Meaning, meanings: Set<Meaning | undefined>): Field | undefined {
  if (meaning === "width") return meanings.has("height") && !meanings.has("length") ? "length" : "width";
  if (!meanings.has("length") || !meanings.has("width")) return "width";
  return meanings.has("thickness") ? undefined : "thickness";
}

function claimOf(column: Column, kind: ImportKind, meanings: Set<Meaning | undefined>): [Field, number] | undefined {
  const { meaning, score = 0, areaUnit } = column;
  if (!meaning) return undefined;
  if (meaning === "width" || meaning === "height") {
    const side = sideOf(meaning, meanings);
    return side && [side, score];
  }
  if (meaning === "price" || meaning === "cost") {
    const field = areaUnit ? ({ m2: "priceM2", ft2: "priceFt2" } as const)[areaUnit] : "price";
    return [field, (meaning === "cost") === (kind === "panels") ? score : score - EXACT_SCORE / 4];
  }
  if (meaning === "number" && kind === "pieces") return ["label", score / 2];
  // "Material type" is the stone where nothing else is. A bare "Type" is not.
  if (meaning === "rowType") return score === EXACT_SCORE ? ["material", score / 2] : undefined;
  if (meaning === "serial") return [kind === "panels" ? "number" : "label", score / 4];
  return isFieldOf(kind, meaning) ? [meaning, score] : undefined;
}

/** Gives each field to the column whose title names it most surely. */
export function matchColumns(titles: string[], kind: ImportKind): Column[] {
  const columns = titles.map((title, index): Column => ({ ...readTitle(title), index, title, field: null }));
  readLetters(columns);
  const meanings = new Set(columns.map(({ meaning }) => meaning));
  const claims = columns.flatMap((column) => {
    const claim = claimOf(column, kind, meanings);
    return claim ? [{ column, field: claim[0], score: claim[1] }] : [];
  });
  const byField = Map.groupBy(claims, ({ field }) => field);
  if (byField.has("length") && byField.has("width")) byField.delete("size");
  for (const [field, rivals] of byField) {
    const [best, next] = rivals.toSorted((a, b) => b.score - a.score);
    best.column.field = field;
    if (next?.score === best.score && DECISIVE.has(field)) next.column.rival = best.column.index;
  }
  return columns;
}

export function hasSizes(columns: Column[]): boolean {
  const has = (wanted: Field): boolean => columns.some(({ field }) => field === wanted);
  return has("size") || (has("length") && has("width"));
}
