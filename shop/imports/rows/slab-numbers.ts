import { numbersBetween, numbersListed } from "../cells/ranges.ts";
import type { Column } from "../columns/match-columns.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import type { Line } from "../reading.ts";
import { cellIn, isStockList, type Table } from "./table.ts";

/** A row's slab numbers. It has none if its cell, such as 0412-01, is no range. */
interface Listed {
  line: Line;
  numbers: string[];
}

function listedIn(table: Table, column: Column): Listed[] {
  const { lastNumber } = table.columnOf;
  const listed: Listed[] = [];
  let count = 0;
  for (const line of table.lines) {
    const cell = String(cellIn(line, column));
    const last = String(cellIn(line, lastNumber));
    if (line.leftOut || cell === "") continue;
    const isOne = last === "" && !/\d\D+\d/.test(cell);
    const numbers = isOne ? [cell] : ((last === "" ? numbersListed(cell) : numbersBetween(cell, last)) ?? []);
    listed.push({ line, numbers });
    count += numbers.length;
    if (count <= IMPORT_LIMITS.quantity) continue;
    line.problems.push(table.findings.cellProblem(line.row, column, cell, "tooLarge"));
    break;
  }
  return listed;
}

function overlap({ columnOf: { lot, material } }: Table, listed: Listed[]): boolean {
  const slabs = listed.flatMap(({ line, numbers }) =>
    numbers.map((number) => `${cellIn(line, lot)}|${cellIn(line, material)}|${number}`),
  );
  return new Set(slabs).size < slabs.length;
}

/** As 9-12 does after 1-8. */
function goesOn({ numbers }: Listed, before: Listed | undefined): boolean {
  const isAnyRange = numbers.length > 1 || (before?.numbers.length ?? 0) > 1;
  return isAnyRange && Number(numbers[0]) === Number(before?.numbers.at(-1)) + 1;
}

/** "12-15" may as well be slab 15 of block 12. Ranges go on from each other, or at least rise and do not overlap. */
function areRanges(table: Table, listed: Listed[]): boolean {
  const { lot, quantity } = table.columnOf;
  const ranges = listed.filter(({ numbers }) => numbers.length > 1);
  const others = listed.filter(({ numbers }) => numbers.length === 0);
  if (ranges.length <= others.length) return false;
  if (listed.some((row, index) => goesOn(row, listed[index - 1]))) return true;
  if (ranges.every(({ line, numbers }) => numbers[0] === String(cellIn(line, lot)))) return false;
  if (others.length === 0 && !overlap(table, ranges)) return true;
  if (!quantity) for (const { line } of ranges) table.findings.remark("warning", "notRange", line.row);
  return false;
}

/** The numbers of each row that stands for several slabs. */
export function readRanges(table: Table): Map<Line, string[]> {
  const { columnOf, findings } = table;
  const { number, lastNumber, label, quantity } = columnOf;
  const column = number ?? (label?.meaning === "number" && !quantity ? label : undefined);
  const listed = column && !isStockList(table) ? listedIn(table, column) : [];
  if (!lastNumber && !areRanges(table, listed)) return new Map();
  for (const { line } of listed.filter(({ numbers }) => numbers.length === 0)) {
    if (lastNumber)
      line.problems.push(findings.cellProblem(line.row, lastNumber, cellIn(line, lastNumber), "notRangeEnd"));
    else if (!quantity) findings.remark("warning", "notRange", line.row);
  }
  return new Map(listed.flatMap(({ line, numbers }) => (numbers.length > 1 ? [[line, numbers]] : [])));
}
