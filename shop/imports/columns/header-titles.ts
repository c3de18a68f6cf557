// One title for each column, from a header that may run over several rows.
import type { Cell } from "../file/sheet.ts";
import { lengthUnitNamed, unitIn } from "../vocabulary/units.ts";
import { WORDS, wordsOf } from "../vocabulary/vocabulary.ts";
import { readTitle } from "./read-title.ts";
import { isSize, WEAK_SCORE } from "./senses.ts";

export function startsWithDigit(cell: Cell): boolean {
  return /^\d/.test(String(cell));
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

function withRowAbove(above: string[], own: string[]): string[] {
  const filled = above.filter((text) => text !== "");
  // One cell at the left edge is the sheet's title, and no group's name.
  const isGroupRow = filled.length > 1 || above.findIndex((text) => text !== "") > own.findIndex((text) => text !== "");
  if (!isGroupRow || above.some(startsWithDigit)) return own;
  // "Customer:" labels a value beside it, and not a column below.
  const isTitleRow = !filled.some((text) => /[:：]$/.test(text)) && filled.some((text) => readTitle(text).meaning);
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

export interface Titles {
  titles: string[];
  hasRowAbove?: boolean;
  hasUnitsRow?: boolean;
}

/** The titles in row `index` (from 0), joined with the row above and with a row of units below. At -1 all are empty. */
export function titlesAt(rows: Cell[][], index: number): Titles {
  if (index < 0) return { titles: (rows.find((row) => row.length > 1) ?? []).map(() => "") };
  const own = rows[index].map(String);
  const titles = withRowAbove((rows[index - 1] ?? []).map(String), own);
  const hasRowAbove = own.some((text, column) => text !== "" && titles[column] !== text);
  if (!isUnitsRow(rows[index + 1])) return { titles, hasRowAbove };
  const units = rows[index + 1];
  const withUnit = (_: unknown, column: number): string =>
    (units[column] ? `${titles[column] ?? ""} (${units[column]})` : (titles[column] ?? "")).trim();
  const width = Math.max(titles.length, units.length);
  return { titles: Array.from({ length: width }, withUnit), hasRowAbove, hasUnitsRow: true };
}
