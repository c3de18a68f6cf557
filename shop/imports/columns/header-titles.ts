// One title for each column, from a header that may run over several rows.
import { isFormulaError } from "../cells/words.ts";
import type { Cell } from "../file/sheet.ts";
import { isDimension } from "../vocabulary/dimensions.ts";
import { lengthUnitNamed, unitIn } from "../vocabulary/units.ts";
import { WORDS, wordsOf } from "../vocabulary/vocabulary.ts";
import { readTitle } from "./read-title.ts";
import { isSize, WEAK_SCORE, type Meaning } from "./senses.ts";

const FIGURES = new Set<Meaning | undefined>(["quantity", "serial", "total", "unit", "price"]);

export function startsWithDigit(cell: Cell): boolean {
  return /^\d/.test(String(cell));
}

/** A cell that makes its row one of data, which must never be taken for a part of the header. */
function isFigure(cell: Cell): boolean {
  return /^[^\p{L}([]*\d/u.test(String(cell)) || isFormulaError(cell);
}

function isUnit(text: string): boolean {
  return lengthUnitNamed(text.replace(/[()[\]（）]|^(in|en|em) /gi, "")) !== undefined;
}

export function isUnitsRow(row: Cell[] = []): boolean {
  const texts = row.map(String).filter((text) => text !== "");
  const namesSide = (text: string): boolean => !isUnit(text) && isSize(readTitle(text).meaning);
  return texts.some(isUnit) && !texts.some(startsWithDigit) && !texts.some(namesSide);
}

/** A group's name stands over its first column only: "Net size (cm)" above Length and Height. */
function titleUnder(group: string, own: string): string {
  const { meaning, unit } = readTitle(own);
  if (!isSize(meaning)) return own;
  const qualifier = wordsOf(group).find((word) => WORDS.preferredSize.has(word) || WORDS.otherSize.has(word));
  const groupUnit = unit || /\d/.test(group) ? undefined : unitIn(group.replace(/\bin\b(?!\s*[)\]])/gi, ""));
  return [qualifier, own, groupUnit && `(${groupUnit})`].filter(Boolean).join(" ");
}

/** "No. of" above "pieces" is one name on two lines. The lower line stands alone if the upper adds nothing to it. */
function joinedTitle(upper: string, lower: string, isTitleRow: boolean): string | undefined {
  const own = readTitle(lower);
  const above = readTitle(upper);
  const text = `${upper} ${lower}`;
  const joined = readTitle(text);
  const isVague = !own.meaning || own.meaning === "serial";
  if (!isTitleRow) return isVague && (joined.score ?? 0) > 80 ? text : undefined;
  if (!joined.meaning || (joined.score ?? 0) <= WEAK_SCORE) {
    if (isVague && above.meaning) return `${upper} / ${lower}`;
    if (!joined.meaning || !(isVague || isSize(above.meaning))) return undefined;
  }
  const addsNothing = (["meaning", "scope", "areaUnit"] as const).every((key) => joined[key] === own[key]);
  const isRevised = wordsOf(upper).some((word) => WORDS.revised.has(word) || WORDS.superseded.has(word));
  return addsNothing && !isRevised ? undefined : text;
}

/** "Customer" may label a value beside it, and not a column below. A row of titles is fuller, or names sizes or sums. */
function isUpperTitleRow(texts: string[], below: string[]): boolean {
  const known = texts
    .map((text) => readTitle(text))
    .filter(({ score = 0, meaning }) => score > WEAK_SCORE && meaning !== "other");
  if (known.length === 0 || texts.some((text) => /[:：]$/.test(text))) return false;
  const namesFigure = known.some(({ meaning }) => isSize(meaning) || FIGURES.has(meaning));
  return namesFigure || texts.length * 2 > below.filter((text) => text !== "").length;
}

function withRowAbove(above: string[], own: string[]): string[] {
  const filled = above.filter((text) => text !== "");
  // One cell at the left edge is the sheet's title, and no group's name.
  const isGroupRow = filled.length > 1 || above.findIndex((text) => text !== "") > own.findIndex((text) => text !== "");
  if (!isGroupRow || [...above, ...own].some(isFigure)) return own;
  const isTitleRow = isUpperTitleRow(filled, own);
  let group = "";
  return Array.from({ length: Math.max(own.length, above.length) }, (_, column) => {
    const upper = above[column] ?? "";
    const lower = own[column] ?? "";
    group = upper || group;
    if (lower === "") return upper;
    // "Quantity" above "per unit" and "total" goes on over both.
    const spread = upper || (readTitle(group).meaning === "quantity" ? group : "");
    return (spread && joinedTitle(spread, lower, isTitleRow)) || titleUnder(group, lower);
  });
}

/** The row above, and the one above that if the sizes are named there already. */
function rowsOfTitlesAbove(rows: Cell[][], index: number): Cell[][] {
  const above = rows.slice(Math.max(0, index - 2), index);
  const sizesNamed = (row: Cell[]): number => row.filter((cell) => isDimension(readTitle(String(cell)).meaning)).length;
  const isThreeDeep =
    above.length === 2 && sizesNamed(above[0]) >= 2 && !above.flat().some(isFigure) && above[1].some(Boolean);
  return isThreeDeep ? above : above.slice(-1);
}

export interface Titles {
  titles: string[];
  /** How many rows above are a part of them. */
  rowsAbove?: number;
  hasUnitsRow?: boolean;
}

/** The titles in row `index` (from 0), joined with the row above and with a row of units below. At -1 all are empty. */
export function titlesAt(rows: Cell[][], index: number): Titles {
  if (index < 0) return { titles: (rows.find((row) => row.length > 1) ?? []).map(() => "") };
  const own = rows[index].map(String);
  const above = rowsOfTitlesAbove(rows, index);
  const width = Math.max(0, ...above.map(({ length }) => length));
  const upper = Array.from({ length: width }, (_, column) =>
    above
      .map((row) => row[column] ?? "")
      .join(" ")
      .trim(),
  );
  const titles = withRowAbove(upper, own);
  const rowsAbove = own.some((text, column) => text !== "" && titles[column] !== text) ? above.length : 0;
  if (!isUnitsRow(rows[index + 1])) return { titles, rowsAbove };
  const units = rows[index + 1];
  const withUnit = (_: unknown, column: number): string =>
    (units[column] ? `${titles[column] ?? ""} (${units[column]})` : (titles[column] ?? "")).trim();
  return {
    titles: Array.from({ length: Math.max(titles.length, units.length) }, withUnit),
    rowsAbove,
    hasUnitsRow: true,
  };
}
