import type { Field } from "../columns/fields.ts";
import type { Column } from "../columns/match-columns.ts";
import { readTitle } from "../columns/read-title.ts";
import type { Cell } from "../file/sheet.ts";
import type { Line } from "../reading.ts";
import { cellIn, isStockList, withCell, type Table } from "./table.ts";

/** What a block or an order says once, on its first row, for all of its rows. */
const GROUPS: Record<Table["kind"], { key: Field; shared: Field[] }> = {
  panels: { key: "lot", shared: ["material", "finish", "thickness"] },
  pieces: { key: "order", shared: ["customer", "due", "promised"] },
};

/** The block that a row of its own announces: "Block no: 0412". */
function announcedLot(line: Line): string | undefined {
  const filled = line.cells.filter((cell) => cell !== "");
  const parts = /^(\p{L}+(?: n[or°º.]*)?)[\s:#.]+(\S*\d\S*)(?:$|\s)/iu.exec(filled.slice(0, 2).join(" ").slice(0, 100));
  return parts && readTitle(parts[1]).meaning === "lot" ? parts[2].replace(/[,;:]$/, "") : undefined;
}

/** Blocks that are announced between the rows get a column, as if the file had one. */
export function addLotColumn(table: Table): void {
  const isAnnounced = [...table.titles, ...table.lines].some((line) => line.leftOut === "text" && announcedLot(line));
  if (table.kind !== "panels" || table.columnOf.lot || table.isMatchedByUser || !isAnnounced) return;
  table.columnOf.lot = { index: table.columns.length, title: "", field: "lot" };
}

/** A list that repeats its block on neighbouring rows means an empty cell as none. */
function isWrittenOnEveryRow(table: Table, column: Column): boolean {
  const cells = table.lines.filter((line) => !line.leftOut).map((line) => cellIn(line, column));
  return isStockList(table) || cells.some((cell, index) => cell !== "" && cell === cells[index - 1]);
}

/** Carries a block's or an order's number, and what goes with it, down from its first row as far as its total. */
export function fillGroups(table: Table): void {
  const { key, shared } = GROUPS[table.kind];
  const keyColumn = table.columnOf[key];
  if (!keyColumn || isWrittenOnEveryRow(table, keyColumn)) return;
  const columns = shared
    .flatMap((field) => table.columnOf[field] ?? [])
    .filter((column) => !table.sizeColumns.includes(column));
  let group: { name: Cell; first?: Line } | undefined;
  for (const line of [...table.titles, ...table.lines]) {
    const announced = key === "lot" && line.leftOut === "text" ? announcedLot(line) : undefined;
    const own = table.titles.includes(line) || line.leftOut === "header" ? "" : cellIn(line, keyColumn);
    if (line.leftOut === "total") group = undefined;
    else if (announced) group = { name: announced };
    else if (own !== "") group = { name: own, first: line };
    else if (group && !line.leftOut) {
      line.cells = withCell(line.cells, keyColumn.index, group.name);
      for (const column of columns) {
        if (group.first && cellIn(line, column) === "")
          line.cells = withCell(line.cells, column.index, cellIn(group.first, column));
      }
      table.findings.remark("note", key === "lot" ? "carriedLot" : "carriedOrder", line.row);
    }
  }
}
