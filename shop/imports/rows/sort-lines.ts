import { findSize, findThickness } from "../cells/find-size.ts";
import { isLoneThickness } from "../cells/sizes.ts";
import { isBlank, isFormulaError } from "../cells/words.ts";
import { hasSizes, matchColumns, type Column } from "../columns/match-columns.ts";
import { readTitle, titleAllowance } from "../columns/read-title.ts";
import { keyOf, OPTICUTTER_KEYS } from "../columns/opticutter.ts";
import type { Cell } from "../file/sheet.ts";
import { MAY_BE_KEPT, type LeftOutReason, type Line } from "../reading.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { wordsOf } from "../vocabulary/vocabulary.ts";
import { cellIn, type Table } from "./table.ts";
import { Totals } from "./totals.ts";
import { Withdrawals } from "./withdrawn.ts";

function looksLikeNumber(cell: Cell): boolean {
  return typeof cell === "number" || /^[~≈'+\-\s]*[.,]?[\d½¼¾０-９]|^#[A-Z]|\d ?[x×*] ?\d/i.test(cell);
}

function hasNumberFor(column: Column, cell: Cell): boolean {
  if (column.field === "description") return isFormulaError(cell) || findSize(String(cell)) !== undefined;
  return looksLikeNumber(cell) || (column.field === "size" && findSize(String(cell)) !== undefined);
}

/** A date or a telephone number, which footers put in any column. */
function isFootnote(cell: Cell): boolean {
  return typeof cell === "string" && /^\d+[./-]\d+[./-]\d+$|^\+?(?:\d[ ()-]{0,2}){9,}$/.test(cell);
}

/** "30 mm thick" or "2nd floor", which a heading has where its rows have their sizes. */
function isWording(cell: Cell): boolean {
  if (typeof cell === "number" || !/\p{L}/u.test(cell) || isFormulaError(cell) || findSize(cell)) return false;
  return (
    findThickness(cell) !== undefined || wordsOf(cell).some((word) => /^\p{L}{4}/u.test(word) && !lengthUnitNamed(word))
  );
}

function looksLikeCount(cell: Cell): boolean {
  return /^\d[^%]*$/.test(String(cell));
}

/** Whether a row is meant as a piece or a panel. If it is and cannot be read, that is a fault, never an omission. */
function isMeantAsItem({ sizeColumns, columnOf, sheet }: Table, line: Line, numbers: Cell[]): boolean {
  const { quantity, number, description } = columnOf;
  const isCounted = [quantity, number].some((column) => looksLikeCount(cellIn(line, column)));
  if (sheet.typed) return sizeColumns.some((column) => cellIn(line, column) !== "");
  const isAlone = line.cells.filter((cell) => cell !== "").length === 1;
  // A heading of a bill of quantities may name a size, but has nothing beside it.
  if (sizeColumns[0] === description) return numbers.length > 0 && !(isAlone && quantity);
  const isLabelledValue = line.cells.some((cell) => typeof cell === "string" && cell.endsWith(":"));
  if (!isAlone && isLabelledValue && numbers.length < sizeColumns.length) return false;
  if (!isAlone && isCounted) return !sizeColumns.every((column) => isBlank(cellIn(line, column)));
  if (quantity && numbers.length === 1 && isLoneThickness(numbers[0]) && cellIn(line, quantity) === "") return false;
  return numbers.some((cell) => !isFootnote(cell) && !isWording(cell) && !(isAlone && /\p{L}{4}/u.test(String(cell))));
}

/** A header again, as at the top of each printed page; or that of another table, whose rows must not be read as ours. */
function sortHeader(table: Table, line: Line): boolean {
  const isRepeat = (column: Column): boolean => column.title !== "" && column.title === cellIn(line, column);
  if (table.sizeColumns.every(isRepeat) && table.columns.every((column) => isRepeat(column) || !column.field)) {
    line.leftOut = "header";
    return true;
  }
  const columns = matchColumns(line.cells.map(String), table.kind);
  if (!hasSizes(columns) || columns.filter(({ field }) => field).length < Math.min(2, table.header.width)) return false;
  const isSame = columns.every(({ index, meaning, unit, field }) => {
    const first = table.columns[index];
    return (
      !field ||
      (first && [first.meaning, readTitle(first.title).meaning].includes(meaning) && (!unit || unit === first.unit))
    );
  });
  if (isSame) line.leftOut = "header";
  else line.problems.push(table.findings.rowProblem(line.row, "secondTable"));
  return true;
}

function keyedReason({ kind }: Table, line: Line): LeftOutReason | undefined {
  const key = keyOf(line.cells);
  if (key === OPTICUTTER_KEYS[kind]) return undefined;
  return key.startsWith("@") ? "text" : "otherKind";
}

/** Marks the rows that are not pieces or panels: totals, remarks, repeated headers, and those that are withdrawn. */
export function sortLines(table: Table): void {
  const { choices, sizeColumns, columnOf, sheet } = table;
  const chosen = new Set(choices.leaveOut);
  const kept = new Set(choices.keep);
  const totals = new Totals(table);
  const withdrawals = new Withdrawals(table);
  const mayBeHeader = titleAllowance();
  for (const line of table.lines) {
    if (chosen.has(line.row) || table.isOptiCutter) {
      line.leftOut = chosen.has(line.row) ? "chosen" : keyedReason(table, line);
      totals.add(line);
      continue;
    }
    const numbers = sizeColumns
      .filter((column) => hasNumberFor(column, cellIn(line, column)))
      .map((column) => cellIn(line, column));
    if (!sheet.typed && totals.isTotal(line, numbers.length)) {
      line.leftOut = "total";
      totals.close(line);
      continue;
    }
    const isItem = isMeantAsItem(table, line, numbers);
    if (!isItem && !sheet.typed && mayBeHeader(line.cells) && sortHeader(table, line)) continue;
    const hasCount = looksLikeCount(cellIn(line, columnOf.quantity));
    const reason = isItem || hasCount ? withdrawals.reasonFor(line) : undefined;
    if (isItem) line.leftOut = reason && kept.has(line.row) && MAY_BE_KEPT.includes(reason) ? undefined : reason;
    else line.leftOut = reason ?? (hasCount ? "noSize" : "text");
    totals.add(line);
  }
}
