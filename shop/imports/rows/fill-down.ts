// Cells that stand for the one above them.
import { isDitto } from "../cells/words.ts";
import type { Cell } from "../file/sheet.ts";
import { cellIn, isOwnExport, withCell, type Table } from "./table.ts";

/** A cell that is merged downwards holds for each of its rows, unless it is a count, which would then be multiplied. */
export function fillMerges(table: Table): void {
  const { merges = [], rows } = table.sheet;
  if (merges.length === 0) return;
  const lines = new Map(table.lines.map((line) => [line.row, line]));
  const filledTo = new Map<number, number>();
  for (const { column, firstRow, lastRow } of merges.toSorted((a, b) => a.firstRow - b.firstRow)) {
    const field = table.columns[column]?.field;
    const first = lines.get(firstRow);
    if (!field || ["quantity", "number", "area", "amount"].includes(field) || !first) continue;
    const last = Math.min(lastRow, rows.length);
    for (let row = Math.max(firstRow, filledTo.get(column) ?? 0) + 1; row <= last; row++) {
      const line = lines.get(row);
      if (line && (line.cells[column] ?? "") === "")
        line.cells = withCell(line.cells, column, first.cells[column] ?? "");
    }
    filledTo.set(column, Math.max(last, filledTo.get(column) ?? 0));
  }
}

/** A ditto mark repeats the last cell above it in a row that has a size, so never a heading or a total. */
export function fillDittos(table: Table): void {
  if (isOwnExport(table) || table.sheet.typed) return;
  const above = new Map<number, Cell>();
  const columns = table.columns.filter(
    (column) => (column.field || column.role) && table.lines.some((line) => isDitto(cellIn(line, column))),
  );
  if (columns.length === 0) return;
  for (const line of table.lines) {
    const sizes = table.sizeColumns.map((column) => cellIn(line, column));
    if (!sizes.every((cell) => typeof cell === "number" || /\d/.test(cell) || isDitto(cell))) continue;
    for (const column of columns) {
      const cell = cellIn(line, column);
      const repeated = above.get(column.index);
      // Under Unit, a quotation mark with nothing above it is inches.
      if (cell !== "" && (!isDitto(cell) || (column.field === "unit" && repeated === undefined))) {
        above.set(column.index, cell);
      } else if (cell !== "" && repeated !== undefined) {
        line.cells = withCell(line.cells, column.index, repeated);
        table.findings.remark("note", "ditto", line.row);
      } else if (cell !== "") table.findings.remark("warning", "dittoOfNothing", line.row);
    }
  }
}
