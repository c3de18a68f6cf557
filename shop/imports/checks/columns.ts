// Which of a table's columns were guessed at or not read.
import { roughNumber } from "../cells/numbers.ts";
import { isBlank } from "../cells/words.ts";
import type { Column } from "../columns/match-columns.ts";
import { GUESS_SCORE, type Meaning } from "../columns/senses.ts";
import { most } from "../columns/values/sample.ts";
import type { ReaderKey } from "../findings.ts";
import { cellIn, isOwnExport, type Table } from "../rows/table.ts";
import type { ItemLine } from "./figures.ts";

const CELLS_JUDGED = 200;
const GUESSES: Partial<Record<Meaning, ReaderKey>> = {
  price: "guessedPrice",
  size: "guessedSize",
  description: "guessedSize",
};
/** Numbers under these titles are understood, though nothing is made of them. */
const HARMLESS = new Set<Column["meaning"]>([
  "other",
  "serial",
  "number",
  "label",
  "lot",
  "rack",
  "order",
  "due",
  "received",
  "stack",
  "area",
  "amount",
]);

function remarkOnQuantity({ columns, columnOf, findings, kind, sheet }: Table, lines: ItemLine[]): void {
  const { quantity, number, sets } = columnOf;
  if (!quantity) {
    if (!lines.some(({ item }) => item.quantity === 1)) return;
    // A numbered slab is one slab.
    return kind === "panels" && number
      ? findings.remark("note", "oneSlabEach")
      : findings.remark("warning", "noQuantity");
  }
  const column = findings.columnName(quantity);
  if (sets) findings.remark("note", "multiplied", undefined, { column, sets: findings.columnName(sets) });
  else if (quantity.isChosen || sheet.typed) return;
  else if (quantity.scope === "perSet") findings.remark("warning", "perSetOnly", undefined, { column });
  else if ((quantity.score ?? Infinity) <= GUESS_SCORE || (number && quantity.scope === "total"))
    findings.remark("warning", "guessedQuantity", undefined, { column });
  else if (quantity.isGuessed || columns.some(({ role }) => role === "factor"))
    findings.remark("note", "guessedQuantity", undefined, { column });
}

/** How a column with no field is spoken of, if at all. */
function unusedAs(table: Table, column: Column, lines: ItemLine[]): ReaderKey | undefined {
  const cells = lines
    .values()
    .map((line) => cellIn(line, column))
    .filter((cell) => !isBlank(cell))
    .take(CELLS_JUDGED)
    .toArray();
  if (cells.length === 0 || column.role === "factor" || (table.isOptiCutter && column.index === 0)) return undefined;
  if (column.isHidden) return "hiddenColumns";
  if (column.role === "otherUnit") return "otherUnitColumns";
  const numbers = cells.map(roughNumber);
  // A column that only counts the rows holds nothing to lose.
  if (numbers.every((number, index) => number === index + 1) && (column.meaning === "serial" || numbers.length > 2))
    return undefined;
  const isUnderstood = HARMLESS.has(column.meaning) || column.qualifier || column.isChosen || isOwnExport(table);
  const isOutranked = table.columns.some(
    ({ meaning, field, qualifier }) => field && meaning === column.meaning && qualifier === "preferred",
  );
  return !isUnderstood && !isOutranked && most(numbers, (number) => number > 0) ? "unreadNumbers" : "leftOutColumns";
}

export function remarkOnColumns(table: Table, lines: ItemLine[]): void {
  const { columns, findings } = table;
  const namesOf = (some: Column[]): string => some.map((column) => findings.columnName(column)).join(", ");
  remarkOnQuantity(table, lines);
  for (const column of columns.filter(({ isGuessed, field }) => isGuessed && field && field !== "quantity")) {
    const key = (column.meaning && GUESSES[column.meaning]) ?? "guessedTitle";
    findings.remark("note", key, undefined, { column: findings.columnName(column) });
  }
  const hiddenRead = columns.filter(({ isHidden, field, isChosen }) => isHidden && field && !isChosen);
  if (hiddenRead.length > 0) findings.remark("warning", "hiddenColumnsRead", undefined, { names: namesOf(hiddenRead) });
  const unused = Map.groupBy(
    columns.filter(({ field }) => !field),
    (column) => unusedAs(table, column, lines),
  );
  for (const [key, some] of unused) {
    if (key) findings.remark(key === "unreadNumbers" ? "warning" : "note", key, undefined, { names: namesOf(some) });
  }
}
