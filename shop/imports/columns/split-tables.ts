// Tables that stand side by side on one sheet.
import type { Cell } from "../file/sheet.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import type { Field, ImportKind } from "./fields.ts";
import { findHeader, type Header } from "./find-header.ts";
import { sizeColumnsOf, withField } from "./match-columns.ts";

/** The columns from `first` up to, but without, `end`. */
export interface Span {
  first: number;
  end: number;
}

export const WHOLE_SHEET: Span = { first: 0, end: IMPORT_LIMITS.columns };
const ROWS_SEARCHED = IMPORT_LIMITS.headerRow + 30;
/** Each try searches both sides for a header. */
const MOST_TRIES = 12;

/** The rows with every cell outside the span emptied, so that columns keep their letters. */
export function within(rows: Cell[][], span: Span): Cell[][] {
  if (span === WHOLE_SHEET) return rows;
  return rows.map((row) => row.slice(0, span.end).fill("", 0, span.first));
}

/** Gross and net sizes, or centimetres and inches, are one table's. Two tables each count or name their own rows. */
function areTwoTables(left: Header, right: Header, hasGap: boolean): boolean {
  const [leftSize] = sizeColumnsOf(left.columns);
  const [rightSize] = sizeColumnsOf(right.columns);
  const inBoth = (field: Field): boolean => [left, right].every(({ columns }) => withField(columns, field));
  if (leftSize.qualifier !== rightSize.qualifier || leftSize.isGuessed || rightSize.isGuessed) return false;
  if (inBoth("quantity")) return true;
  const isAnyCounted = [left, right].some(({ columns }) => withField(columns, "quantity"));
  if ((inBoth("number") || inBoth("label")) && (hasGap || !isAnyCounted)) return true;
  return hasGap && leftSize.unit === rightSize.unit;
}

/** Where a second table may begin: after an empty column, at the first title again, or else anywhere after the sizes. */
function placesToCut(rows: Cell[][], { columns, row }: Header): { cut: number; hasGap: boolean }[] {
  const width = Math.max(...rows.map(({ length }) => length));
  const isEmpty = (column: number): boolean =>
    !columns[column]?.title && rows.slice(row).filter((cells) => (cells[column] ?? "") !== "").length < 2;
  const all = Array.from({ length: Math.max(0, width - 1) }, (_, index) => index + 1);
  const firstMeaning = columns.find(({ title }) => title !== "")?.meaning;
  const firstSize = columns.findIndex(({ meaning }) => meaning === "size" || meaning === "length");
  const later = all.filter((cut) => cut > firstSize && columns[cut]?.title);
  return [
    ...all.filter((cut) => isEmpty(cut - 1) && !isEmpty(cut)).map((cut) => ({ cut, hasGap: true })),
    ...later.filter((cut) => columns[cut].meaning === firstMeaning).map((cut) => ({ cut, hasGap: false })),
    ...later.map((cut) => ({ cut, hasGap: false })),
  ];
}

function splitFrom(top: Cell[][], span: Span, kind: ImportKind): Span[] {
  const rows = within(top, span);
  const header = findHeader(rows, kind);
  if (!header) return [span];
  const sizes = header.columns.filter(
    ({ meaning }) => meaning === "size" || meaning === "length" || meaning === "width",
  );
  const hasSpareSizes = sizes.some(({ field }) => !field);
  const places = placesToCut(rows, header).filter(({ cut, hasGap }) => cut > span.first && (hasGap || hasSpareSizes));
  for (const { cut, hasGap } of places.slice(0, MOST_TRIES)) {
    const left = { first: span.first, end: cut };
    const right = { first: cut, end: span.end };
    const [leftHeader, rightHeader] = [left, right].map((side) => findHeader(within(top, side), kind));
    if (leftHeader && rightHeader && areTwoTables(leftHeader, rightHeader, hasGap))
      return [left, ...splitFrom(top, right, kind)];
  }
  return [span];
}

/** The span of each table, from the left. Most sheets have one, which is `WHOLE_SHEET`. */
export function splitTables(rows: Cell[][], kind: ImportKind): Span[] {
  return splitFrom(rows.slice(0, ROWS_SEARCHED), WHOLE_SHEET, kind);
}
