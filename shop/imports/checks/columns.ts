// What is wrong with a table's columns, and which of them were guessed at or not read.
import { roughNumber } from "../cells/numbers.ts";
import { isBlank } from "../cells/words.ts";
import { DECISIVE, type Column } from "../columns/match-columns.ts";
import { GUESS_SCORE } from "../columns/senses.ts";
import { most, Sample } from "../columns/values/sample.ts";
import { listSome, quote } from "../findings.ts";
import type { Problem } from "../reading.ts";
import { cellIn, isOwnExport, type Table } from "../rows/table.ts";
import type { ItemLine } from "./figures.ts";

const CELLS_JUDGED = 200;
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

/** A hidden quantity or size is most likely an old one, if numbers that nothing explains are in view. */
function hiddenProblems({ columns, lines, findings, isMatchedByUser }: Table): Problem[] {
  const hidden = columns.find(({ isHidden, field }) => isHidden && DECISIVE.has(field));
  if (!hidden || isMatchedByUser) return [];
  const sample = new Sample(
    lines.values().map(({ cells }) => cells),
    columns,
  );
  const shown = columns.find(
    (column) =>
      !column.isHidden && !column.field && !column.role && sample.holdsNumbers(column) && !sample.countsRows(column),
  );
  if (!shown) return [];
  return [
    findings.fileProblem("hiddenRival", { hidden: findings.columnName(hidden), shown: findings.columnName(shown) }),
  ];
}

export function columnProblems(table: Table): Problem[] {
  const { columns, columnOf, sizeColumns, findings } = table;
  if (sizeColumns.length === 0) {
    const titles = listSome(columns.filter(({ title }) => title !== "").map(({ title }) => `"${quote(title)}"`));
    if (titles === "") return [findings.fileProblem("noColumns")];
    return [findings.fileProblem(columnOf.length ? "noWidth" : "noLength", { titles })];
  }
  const rivals = columns.flatMap((column) => {
    if (column.rival === undefined) return [];
    return findings.fileProblem("rivals", {
      first: findings.columnName(columns[column.rival]),
      second: findings.columnName(column),
    });
  });
  return [...rivals, ...hiddenProblems(table)];
}

/** Between commas, 59,5 is two cells, and shifts the rest of its row. Such a row is longer than the header, or its fellows. */
export function checkWidths({ sheet, header, lines, findings, choices }: Table): void {
  if (sheet.separator !== "," || header.width === 0) return;
  const edited = new Set(choices.corrections?.map(({ row }) => row));
  const taken = lines.filter(({ leftOut }) => !leftOut);
  const usualWidth = Math.max(
    header.width,
    taken.reduce((least, { cells }) => Math.min(least, cells.length), Infinity),
  );
  for (const { row, cells, problems } of taken) {
    if (cells.findLastIndex((cell) => cell !== "") >= header.width || (cells.length > usualWidth && !edited.has(row)))
      problems.push(findings.rowProblem(row, "extraCells"));
  }
}

function remarkOnQuantity({ columns, columnOf, findings, kind, sheet }: Table, lines: ItemLine[]): void {
  const { quantity, number, sets } = columnOf;
  if (!quantity) {
    // A numbered slab is one slab.
    if (lines.some(({ item }) => item.quantity === 1))
      findings.remark(
        kind === "panels" && number ? "note" : "warning",
        kind === "panels" && number ? "oneSlabEach" : "noQuantity",
      );
    return;
  }
  const column = findings.columnName(quantity);
  if (sets) findings.remark("note", "multiplied", undefined, { column, sets: findings.columnName(sets) });
  else if (quantity.isChosen || sheet.typed) return;
  else if (quantity.scope === "perSet") findings.remark("warning", "perSetOnly", undefined, { column });
  else if (quantity.score !== undefined && quantity.score <= GUESS_SCORE)
    findings.remark("warning", "guessedQuantity", undefined, { column });
  else if (quantity.isGuessed || columns.some(({ role }) => role === "factor"))
    findings.remark("note", "guessedQuantity", undefined, { column });
}

function unusedAs(
  table: Table,
  column: Column,
  lines: ItemLine[],
): "hiddenColumns" | "otherUnitColumns" | "unreadNumbers" | "leftOutColumns" | undefined {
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
  const { columns, findings, sizeColumns } = table;
  const namesOf = (some: Column[]): string => some.map((column) => findings.columnName(column)).join(", ");
  remarkOnQuantity(table, lines);
  for (const column of columns.filter(({ isGuessed, field }) => isGuessed && field && field !== "quantity")) {
    const key =
      column.field === "price"
        ? "guessedPrice"
        : sizeColumns.length === 1 && column === sizeColumns[0]
          ? "guessedSize"
          : "guessedTitle";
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
