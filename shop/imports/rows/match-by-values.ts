import type { Column } from "../columns/match-columns.ts";
import { phrases, wordsOf } from "../columns/vocabulary.ts";
import { cellsOf, type Table } from "./table.ts";

/** Titles that mean a count only above whole numbers: "Amount" may be money, and Turkish "Ad" a name or short for adet. */
const PERHAPS_COUNT = phrases("amount, ad, unit, un, unidade, unidad");

function wholeNumbers(table: Table, column: Column): number[] | undefined {
  const numbers = cellsOf(table, column).map((cell) => (/^[1-9]\d{0,4}$/.test(String(cell)) ? Number(cell) : 0));
  return numbers.includes(0) ? undefined : numbers;
}

function couldBeCount(table: Table, column: Column): boolean {
  const isNamed =
    PERHAPS_COUNT.has(wordsOf(column.title).join(" ")) && !(column.meaning === undefined && table.columnOf.price);
  const numbers = isNamed || column.meaning === "serial" ? wholeNumbers(table, column) : undefined;
  // A "No." that only ever rises numbers the rows.
  return numbers !== undefined && (isNamed || numbers.some((number, index) => number <= numbers[index - 1]));
}

function rematch(table: Table, column: Column, field: Column["field"]): void {
  if (column.field) delete table.columnOf[column.field];
  column.field = field;
  if (field) table.columnOf[field] = column;
}

/** Settles the columns whose titles alone do not say what they hold. */
export function matchByValues(table: Table): void {
  if (table.isMatchedByUser) return;
  const { quantity, number, lot } = table.columnOf;
  const count = table.kind === "pieces" && !quantity && table.columns.find((column) => couldBeCount(table, column));
  if (count) {
    rematch(table, count, "quantity");
    table.findings.remark("warning", "guessedQuantity", undefined, { column: table.findings.columnName(count) });
  }
  // With no block to go with it, a "No." that counts 1, 2, 3 does not number the panels.
  const isRowCounter =
    number?.meaning === "serial" && !lot && wholeNumbers(table, number)?.every((each, index) => each === index + 1);
  if (isRowCounter) rematch(table, number, null);
}
