import { unitNamed, type WrittenUnit } from "../../../measure/length.ts";
import type { Cell } from "../file/sheet.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import type { ImportKind } from "./fields.ts";
import { hasSizes, matchColumns, type Column } from "./match-columns.ts";
import { readTitle, unitIn } from "./read-title.ts";
import { OTHER_SIZE_WORDS, phrases, PREFERRED_SIZE_WORDS, wordsOf, type Meaning } from "./vocabulary.ts";

export interface Header {
  /** The number of the header's last row, so also the index of the first row below it. 0 if there is no header. */
  row: number;
  /** The number of the row with the titles, which is not the last if a row of units follows. */
  titleRow?: number;
  columns: Column[];
  score: number;
}

const UNIT_NOTE_WORDS = phrases(
  "size, sizes, dimension, dimensions, measurements, measures, unit, units, olcu, olculer, ebatlar, birim, birimi, misure, misura, dimensioni, medidas, dimensoes, dimensiones, unidade, unidad, masse, massangaben, abmessungen, einheit",
);

const SIDES = new Set<Meaning | undefined>(["length", "width", "height", "thickness", "size"]);

function startsWithDigit(cell: Cell): boolean {
  return /^\d/.test(String(cell));
}

function isUnitsRow(row: Cell[] = []): boolean {
  const texts = row.map(String).filter((text) => text !== "");
  const isUnit = (text: string): boolean => unitNamed(text.replace(/[()[\]]|^(in|en|em) /gi, "")) !== undefined;
  const isSide = (text: string): boolean => SIDES.has(readTitle(text).meaning);
  return texts.some(isUnit) && !texts.some(startsWithDigit) && !texts.some((text) => !isUnit(text) && isSide(text));
}

/** A group's name stands over its first column only: "Net size (cm)" above Length and Height. */
function titleUnder(group: string, own: string): string {
  const { meaning, unit } = readTitle(own);
  if (!SIDES.has(meaning)) return own;
  const qualifier = wordsOf(group).find((word) => PREFERRED_SIZE_WORDS.has(word) || OTHER_SIZE_WORDS.has(word));
  const groupUnit = unit || /\d/.test(group) ? undefined : unitIn(group.replace(/\bin\b(?!\s*[)\]])/gi, ""));
  return [qualifier, own, groupUnit && `(${groupUnit})`].filter(Boolean).join(" ");
}

function titlesAt(rows: Cell[][], index: number): string[] {
  const own = rows[index].map(String);
  const above = (rows[index - 1] ?? []).map(String);
  const firstFilled = above.findIndex((text) => text !== "");
  // One cell at the left edge is the sheet's title, and no group's name.
  const isGroupRow =
    above.filter((text) => text !== "").length > 1 || firstFilled > own.findIndex((text) => text !== "");
  if (!isGroupRow || above.some(startsWithDigit)) return own;
  let group = "";
  return Array.from({ length: Math.max(own.length, above.length) }, (_, column) => {
    group = above[column] || group;
    const title = own[column] ?? "";
    if (title === "") return above[column] ?? "";
    // "Block" above "No" is one name on two lines.
    const { meaning } = readTitle(title);
    const isContinued =
      above[column] && (!meaning || meaning === "serial") && (readTitle(`${group} ${title}`).score ?? 0) > 80;
    return isContinued ? `${group} ${title}` : titleUnder(group, title);
  });
}

/** The header whose titles are in row `index` (from 0), with the group names above it and the units below it. */
export function headerAt(rows: Cell[][], index: number, kind: ImportKind): Header {
  const below = isUnitsRow(rows[index + 1]) ? rows[index + 1] : undefined;
  const titles = titlesAt(rows, index).map((title, column) =>
    below?.[column] ? `${title} (${below[column]})` : title,
  );
  const columns = matchColumns(titles, kind);
  const matched = columns.filter(({ field }) => field !== null);
  const sides = matched.filter(({ field }) => field === "length" || field === "width").length;
  return { row: index + (below ? 2 : 1), titleRow: index + 1, columns, score: matched.length + 2 * sides };
}

function candidates(rows: Cell[][], kind: ImportKind): Header[] {
  return rows.slice(0, IMPORT_LIMITS.headerRow).flatMap((row, index) => {
    const words = row.filter((cell) => cell !== "" && !startsWithDigit(cell)).length;
    const isWordy = words > 0 && words >= row.filter(startsWithDigit).length * 3;
    return isWordy && !isUnitsRow(row) ? [headerAt(rows, index, kind)] : [];
  });
}

/** The row that names the sizes, below any titles. Of a header in two rows or two languages, the lower row. */
export function findHeader(rows: Cell[][], kind: ImportKind): Header | undefined {
  let best: Header | undefined;
  for (const header of candidates(rows, kind).filter(({ columns }) => hasSizes(columns))) {
    const sizeColumn = best?.columns.find(({ field }) => field === "length" || field === "size");
    const between = best ? rows.slice(best.row, header.row - 1) : [];
    if (sizeColumn && between.some((row) => startsWithDigit(row[sizeColumn.index] ?? ""))) break;
    if (!best || header.score >= best.score) best = header;
  }
  return best;
}

/** The likeliest header of a sheet whose sizes have no known names, for the user to match its columns. */
export function guessHeader(rows: Cell[][], kind: ImportKind): Header {
  const firstData = rows.findIndex((row) => row.filter(startsWithDigit).length >= 2);
  const above = rows.slice(0, firstData < 0 ? 1 : Math.min(firstData, IMPORT_LIMITS.headerRow));
  const index = above.findLastIndex((row) => row.filter((cell) => cell !== "").length >= 2 && !isUnitsRow(row));
  return index < 0 ? { row: 0, columns: [], score: 0 } : headerAt(rows, index, kind);
}

/** The unit that a line above the header gives to every size: "All sizes in cm". */
export function unitInTitles(rows: Cell[][], header: Header): WrittenUnit | undefined {
  const units = rows.slice(0, Math.max(0, header.row - 1)).flatMap((row) => {
    const line = row.join(" ").trim();
    const words = wordsOf(line);
    if (/\d/.test(line) || !words.some((word) => UNIT_NOTE_WORDS.has(word))) return [];
    if (words.some((word) => readTitle(word).meaning === "thickness")) return [];
    return words.flatMap((word, index) => (word === "in" && index < words.length - 1 ? [] : (unitNamed(word) ?? [])));
  });
  return new Set(units).size === 1 ? units[0] : undefined;
}
