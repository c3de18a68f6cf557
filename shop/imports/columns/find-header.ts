import { findSize } from "../cells/find-size.ts";
import type { Cell } from "../file/sheet.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import type { ImportKind } from "./fields.ts";
import { isUnitsRow, startsWithDigit, titlesAt } from "./header-titles.ts";
import { assignFields, hasSizes, matchColumns, sizeColumnsOf, type Column } from "./match-columns.ts";
import { readTitle, titleAllowance } from "./read-title.ts";
import { EXACT_SCORE } from "./senses.ts";

export interface Header {
  /** The number of the header's last row, so also the index of the first row below it. 0 if there is no header. */
  row: number;
  /** The number of the row with the titles, which is not the last if a row of units follows. */
  titleRow?: number;
  /** The number of its first row, since the titles may begin in the rows above. */
  firstRow?: number;
  columns: Column[];
  score: number;
}

/** How many rows below a header are searched for sizes that no title announces. */
const ROWS_SEARCHED = 30;
/** A row with no size among its titles needs this many known ones to be a header. */
const LEAST_KNOWN = 2;

/** Where no title names a size, the column in which most cells hold one does: "Coping 900 x 350". */
function findSizesInCells(columns: Column[], rows: Cell[][], kind: ImportKind): void {
  const found = columns.map(({ index }) =>
    rows.flatMap((row) => {
      const text = String(row[index] ?? "");
      const size = findSize(text);
      return size ? [{ isWholeCell: size.end - size.start === text.length }] : [];
    }),
  );
  const counts = found.map(({ length }) => length);
  const best = counts.indexOf(Math.max(1, ...counts));
  if (best < 0) return;
  const isSizeAlone = found[best].every(({ isWholeCell }) => isWholeCell);
  Object.assign(columns[best], { meaning: isSizeAlone ? "size" : "description", score: EXACT_SCORE, isGuessed: true });
  assignFields(columns, kind);
}

function matched(columns: Column[]): Column[] {
  return columns.filter(({ field }) => field !== null);
}

/** The header whose titles are in row `index` (from 0), or none at -1. It needs `leastKnown` titles to be searched for sizes. */
export function headerAt(rows: Cell[][], index: number, kind: ImportKind, leastKnown = 0): Header {
  const { titles, hasUnitsRow, rowsAbove = 0 } = titlesAt(rows, index);
  const row = index + (hasUnitsRow ? 2 : 1);
  const columns = matchColumns(titles, kind);
  const known = matched(columns);
  if (!hasSizes(columns) && known.length >= leastKnown)
    findSizesInCells(columns, rows.slice(row, row + ROWS_SEARCHED), kind);
  const sides = known.filter(({ field }) => field === "length" || field === "width").length;
  return {
    row,
    titleRow: index + 1,
    firstRow: index + 1 - rowsAbove,
    columns,
    score: known.length + 2 * sides,
  };
}

function mayBeTitles(row: Cell[]): boolean {
  const words = row.filter((cell) => cell !== "" && !startsWithDigit(cell)).length;
  if (words === 0 || words < row.filter(startsWithDigit).length * 3) return false;
  // A row that was not split, as at a wrong separator, has no place for titles among its numbers.
  if (row.length === 1 && /\d\D+\d/.test(String(row[0]))) return false;
  return !isUnitsRow(row) && !row.some((cell) => findSize(String(cell)));
}

function holdsSize(row: Cell[], { index, field }: Column): boolean {
  const cell = row[index] ?? "";
  return field === "length" ? startsWithDigit(cell) : findSize(String(cell)) !== undefined;
}

/** A heading just below the header reads as its second row, but leaves most columns empty, and those of the sizes. */
function isHeading(rows: Cell[][], { titleRow = 0, columns }: Header, best: Header): boolean {
  const own = rows[titleRow - 1];
  const isSparse = own.filter((cell) => cell !== "").length * 2 <= columns.filter(({ title }) => title !== "").length;
  const namesSizes = sizeColumnsOf(columns).every(({ index, field }) => own[index] && field !== "description");
  return titleRow <= best.row + 2 && isSparse && !namesSizes && !own.some((cell) => readTitle(String(cell)).scope);
}

/** The row that names the sizes, below any titles. Of a header in two rows or two languages, the lower row. */
export function findHeader(rows: Cell[][], kind: ImportKind): Header | undefined {
  const isAllowed = titleAllowance();
  let best: Header | undefined;
  for (const [index, row] of rows.slice(0, IMPORT_LIMITS.headerRow).entries()) {
    if (!isAllowed(row) || (best && holdsSize(row, sizeColumnsOf(best.columns)[0]))) break;
    const header = mayBeTitles(row) ? headerAt(rows, index, kind, LEAST_KNOWN) : undefined;
    if (!header || !hasSizes(header.columns)) continue;
    if (!best || (header.score >= best.score && !isHeading(rows, header, best))) best = header;
  }
  return best;
}

/** The likeliest header of a sheet whose sizes have no known names, for the user to match its columns. */
export function guessHeader(rows: Cell[][], kind: ImportKind): Header {
  const isData = (row: Cell[]): boolean =>
    row.filter(startsWithDigit).length >= 2 || (row.length > 1 && row.some((cell) => findSize(String(cell))));
  const firstData = rows.slice(0, IMPORT_LIMITS.headerRow + 1).findIndex(isData);
  const above = rows.slice(0, firstData < 0 ? 1 : firstData);
  const index = above.findLastIndex((row) => row.filter((cell) => cell !== "").length >= 2 && !isUnitsRow(row));
  return headerAt(rows, index, kind);
}
