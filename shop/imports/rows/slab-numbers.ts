import { numbersBetween, numbersListed } from "../cells/ranges.ts";
import type { Line } from "../reading.ts";
import { cellIn, isStockList, type Table } from "./table.ts";

/**
 * The numbers of each row that stands for several slabs. "12-15" may as well be slab 15 of block 12, so a column holds
 * ranges only if all its pairs rise, and no slab is in two of them.
 */
export function readRanges(table: Table): Map<Line, string[]> {
  const { number, lastNumber, lot, label, quantity } = table.columnOf;
  const isNumbering = label?.meaning === "number" && !quantity;
  const column = number ?? (isNumbering ? label : undefined);
  const ranges = new Map<Line, string[]>();
  if (!column || isStockList(table)) return ranges;
  const lines = table.lines.filter((line) => !line.leftOut && cellIn(line, column) !== "");
  if (lastNumber) {
    for (const line of lines.filter((each) => cellIn(each, lastNumber) !== "")) {
      const last = cellIn(line, lastNumber);
      const numbers = numbersBetween(String(cellIn(line, column)), String(last));
      if (numbers) ranges.set(line, numbers);
      else line.problems.push(table.findings.cellProblem(line.row, lastNumber, last, "notRangeEnd"));
    }
    return ranges;
  }
  const seen = new Set<string>();
  for (const line of lines.filter((each) => /\d\D+\d/.test(String(cellIn(each, column))))) {
    const numbers = numbersListed(cellIn(line, column));
    const block = [lot, table.columnOf.material].map((each) => cellIn(line, each)).join("|");
    const isNew = numbers?.every((each) => !seen.has(`${block}|${each}`) && seen.add(`${block}|${each}`));
    if (!numbers || !isNew || numbers[0] === String(cellIn(line, lot))) return new Map();
    if (numbers.length > 1) ranges.set(line, numbers);
  }
  return ranges;
}
