// A list that is no table, as in an e-mail, is made into one: a label, a quantity and a size for each line.
import { findSize } from "../cells/find-size.ts";
import { sizeTexts } from "../cells/sizes.ts";
import type { Field } from "../columns/fields.ts";
import { findHeader, type Header } from "../columns/find-header.ts";
import { startsWithDigit } from "../columns/header-titles.ts";
import { sizeColumnsOf } from "../columns/match-columns.ts";
import { most } from "../columns/values/sample.ts";
import { cleanText, UnreadableFile, type Cell, type Sheet } from "../file/sheet.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import { WORDS, wordsOf } from "../vocabulary/vocabulary.ts";
import { readLine } from "./read-line.ts";

export const TYPED_FIELDS: Field[] = ["label", "quantity", "size"];

function filled(row: Cell[]): Cell[] {
  return row.filter((cell) => cell !== "");
}

function hasCountWord(cell: Cell | undefined = ""): boolean {
  return /\d/.test(String(cell)) && wordsOf(String(cell)).some((word) => word.length > 1 && WORDS.count.has(word));
}

function isSizeAlone(cell: Cell | undefined = ""): boolean {
  const size = findSize(String(cell));
  return size !== undefined && size.end - size.start === String(cell).length && sizeTexts(cell) !== undefined;
}

/** A sentence such as "Sizes in cm:" reads as a header too, but the lines below it do not keep to its columns. */
function keepsToHeader(rows: Cell[][], header: Header, hasSize: (row: Cell[]) => boolean): boolean {
  const [{ index, field }] = sizeColumnsOf(header.columns);
  const below = rows.slice(header.row);
  const titles = filled(rows[header.row - 1]);
  if (header.score > 1) {
    const kept = below.filter((row) => filled(row).length > 1 && /\d/.test(String(row[index] ?? "")));
    return kept.length > 0 && (field === "length" || kept.length * 2 >= below.filter(hasSize).length);
  }
  const sized = below.filter(hasSize);
  const isSentence = String(titles.at(-1)).endsWith(":");
  const fits = (row: Cell[]): boolean => filled(row).length <= titles.length && !hasCountWord(row[index]);
  return !isSentence && sized.every(fits) && most(sized, (row) => isSizeAlone(row[index]));
}

/** Whether these first rows, split at `separator`, are lines of prose with sizes in them. */
export function isTypedList(rows: Cell[][], separator: string): boolean {
  const hasSize = (row: Cell[]): boolean => findSize(row.join(`${separator} `)) !== undefined;
  const header = findHeader(rows, "pieces");
  if (header) return !keepsToHeader(rows, header, hasSize) && rows.some(hasSize);
  const sized = rows.filter(hasSize);
  if (sized.length === 0) return false;
  // Cells with no known header are a table still, whatever size its title names.
  if (rows.filter((row) => row.filter(startsWithDigit).length >= 2 && !hasSize(row)).length > sized.length)
    return false;
  const isSplit = (row: Cell[]): boolean => row.length > 1 && row.length === sized[0].length && row.some(isSizeAlone);
  // But commas may be decimal ones, unless a row of titles has as many.
  const hasTitles = rows.some((row) => filled(row).length === sized[0].length && !/\d/.test(row.join("")));
  return !sized.every(isSplit) || sized.flat().some(hasCountWord) || (separator === "," && !hasTitles);
}

export function typedSheet(lines: string[]): Sheet {
  const tooMany = new UnreadableFile("tooManyRows", { limit: IMPORT_LIMITS.rows });
  if (lines.length > IMPORT_LIMITS.rows) throw tooMany;
  const rows: Cell[][] = [];
  const doubtfulRows: number[] = [];
  for (const line of lines.map(cleanText)) {
    // Only so much of a line is searched, which loses nothing of a legal notice.
    if (line.length > IMPORT_LIMITS.noteLength && /\d ?[x×*] ?\d/i.test(line))
      throw new UnreadableFile("lineTooLong", { row: rows.length + 1, limit: IMPORT_LIMITS.noteLength });
    const items = readLine(line);
    if (items.length === 0) rows.push([line]);
    for (const { label, count, size, isDoubtful } of items) {
      rows.push([label, count, size]);
      if (isDoubtful) doubtfulRows.push(rows.length);
    }
    if (rows.length > IMPORT_LIMITS.rows) throw tooMany;
  }
  // Counts of 1, 2, 3 may only number the lines.
  const counted = rows.flatMap((cells, index) =>
    cells.length > 1 ? [{ row: index + 1, count: Number(cells[1]) }] : [],
  );
  if (counted.length > 2 && counted.every(({ count }, index) => count === index + 1))
    for (const { row } of counted) doubtfulRows.push(row);
  return { name: "", rows, typed: { doubtfulRows } };
}
