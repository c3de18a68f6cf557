import type { Field } from "../columns/fields.ts";
import type { Column } from "../columns/match-columns.ts";
import { readTitle } from "../columns/read-title.ts";
import type { Cell, Sheet } from "../file/sheet.ts";
import type { Line } from "../reading.ts";
import { cellIn, isStockList, sizeColumns, type Table } from "./table.ts";

/** What a block or an order says once, on its first row, for all of its rows. */
const GROUPS: Record<Table["kind"], { key: Field; shared: Field[] }> = {
  panels: { key: "lot", shared: ["material", "finish", "thickness"] },
  pieces: { key: "order", shared: ["customer", "due", "promised"] },
};

function isDitto(cell: Cell): boolean {
  return /^(|["“”〃]|''|idem|ditto)$/i.test(String(cell));
}

function setCell(line: Line, column: number, cell: Cell): void {
  line.cells = Array.from({ length: Math.max(line.cells.length, column + 1) }, (_, index) =>
    index === column ? cell : (line.cells[index] ?? ""),
  );
}

/** A cell that is merged downwards holds for each of its rows, unless it is a count, which would then be multiplied. */
export function fillMerges(table: Table, { merges = [], rows }: Sheet): void {
  const lines = new Map(table.lines.map((line) => [line.row, line]));
  const filledTo = new Map<number, number>();
  for (const { column, firstRow, lastRow } of merges.toSorted((a, b) => a.firstRow - b.firstRow)) {
    const field = table.columns[column]?.field;
    if (!field || field === "quantity" || field === "number" || !lines.has(firstRow)) continue;
    const last = Math.min(lastRow, rows.length);
    for (let row = Math.max(firstRow, filledTo.get(column) ?? 0) + 1; row <= last; row++) {
      const line = lines.get(row);
      if (line && (line.cells[column] ?? "") === "") setCell(line, column, lines.get(firstRow)?.cells[column] ?? "");
    }
    filledTo.set(column, Math.max(last, filledTo.get(column) ?? 0));
  }
}

/** The block that a row of its own announces: "Block no: 0412". */
function announcedLot(line: Line): string | undefined {
  const filled = line.cells.filter((cell) => cell !== "");
  const parts = /^(\p{L}+(?: n[or°º.]*)?)[\s:#.]+(\S*\d\S*)(?:$|\s)/iu.exec(filled.slice(0, 2).join(" ").slice(0, 100));
  return parts && readTitle(parts[1]).meaning === "lot" ? parts[2].replace(/[,;:]$/, "") : undefined;
}

/** Blocks that are announced between the rows get a column, as if the file had one. */
export function addLotColumn(table: Table, titles: Line[]): void {
  const isAnnounced = [...titles, ...table.lines].some((line) => line.leftOut === "text" && announcedLot(line));
  if (table.kind !== "panels" || table.columnOf.lot || table.isMatchedByUser || !isAnnounced) return;
  table.columnOf.lot = { index: table.columns.length, title: "", field: "lot" };
}

/** A list that repeats its block on neighbouring rows means an empty cell as none. */
function isWrittenOnEveryRow(table: Table, column: Column): boolean {
  const cells = table.lines.filter((line) => !line.leftOut).map((line) => cellIn(line, column));
  return isStockList(table) || cells.some((cell, index) => !isDitto(cell) && cell === cells[index - 1]);
}

/** Carries a block's or an order's number, and what goes with it, down from its first row as far as its total. */
export function fillGroups(table: Table, titles: Line[]): void {
  const { key, shared } = GROUPS[table.kind];
  const keyColumn = table.columnOf[key];
  if (!keyColumn || isWrittenOnEveryRow(table, keyColumn)) return;
  const columns = shared
    .flatMap((field) => table.columnOf[field] ?? [])
    .filter((column) => !sizeColumns(table).includes(column));
  let group: { name: Cell; first?: Line } | undefined;
  for (const line of [...titles, ...table.lines]) {
    const announced = key === "lot" && line.leftOut === "text" ? announcedLot(line) : undefined;
    const own = titles.includes(line) || line.leftOut === "header" ? "" : cellIn(line, keyColumn);
    if (line.leftOut === "total") group = undefined;
    else if (announced) group = { name: announced };
    else if (!isDitto(own)) group = { name: own, first: line };
    else if (group && !line.leftOut) {
      setCell(line, keyColumn.index, group.name);
      for (const column of columns) {
        if (group.first && isDitto(cellIn(line, column))) setCell(line, column.index, cellIn(group.first, column));
      }
      table.findings.remark("note", key === "lot" ? "carriedLot" : "carriedOrder", line.row);
    }
  }
}
