import { UNIT_LENGTH } from "../../measure/length.ts";
import type { ImportKind } from "./columns/fields.ts";
import type { Sheet } from "./file/sheet.ts";
import type { Line } from "./reading.ts";
import { cellIn, type Table } from "./rows/table.ts";

const MM = UNIT_LENGTH.mm;

/** Wide enough for mosaic, strips and remnants, and narrow enough to catch cm read as mm on a list of slabs. */
const USUAL_SIZE: Record<ImportKind, { leastShort: number; leastLong: number; mostShort: number; mostLong: number }> = {
  pieces: { leastShort: 10 * MM, leastLong: 40 * MM, mostShort: 2500 * MM, mostLong: 4000 * MM },
  panels: { leastShort: 50 * MM, leastLong: 400 * MM, mostShort: 2500 * MM, mostLong: 4000 * MM },
};
const ANY_THICKNESS = { least: 3 * MM, most: 150 * MM };

function remarkOnItems({ kind, lines, findings }: Table, sheet: Sheet): void {
  const usual = USUAL_SIZE[kind];
  const hidden = new Set(sheet.hiddenRows);
  for (const { item } of lines) {
    if (!item) continue;
    const short = Math.min(item.length, item.width);
    const long = Math.max(item.length, item.width);
    if (short < usual.leastShort || long < usual.leastLong || short > usual.mostShort || long > usual.mostLong) {
      findings.remark("warning", "oddSize", item.row);
    }
    if (item.thickness && (item.thickness < ANY_THICKNESS.least || item.thickness > ANY_THICKNESS.most)) {
      findings.remark("warning", "oddThickness", item.row);
    }
    if (hidden.has(item.row)) findings.remark("warning", "hiddenRows", item.row);
  }
}

function remarkOnColumns({ kind, columns, columnOf, lines, findings, isOptiCutter }: Table): void {
  const unused = columns.filter(
    (column) =>
      !column.field &&
      !(isOptiCutter && column.index === 0) &&
      lines.some((line) => line.item && cellIn(line, column) !== ""),
  );
  if (unused.length > 0) {
    findings.remark("note", "leftOutColumns", undefined, {
      names: unused.map((column) => findings.columnName(column)).join(", "),
    });
  }
  if (!columnOf.quantity && kind === "pieces") findings.remark("warning", "noQuantity");
  if (columnOf.length?.meaning === "width" && columnOf.width?.meaning === "height")
    findings.remark("note", "widthAsLength");
}

/** Says what looks wrong, and lists every column and row that was left out. */
export function remarkOn(table: Table, sheet: Sheet, titles: Line[]): void {
  remarkOnItems(table, sheet);
  remarkOnColumns(table);
  for (const { leftOut, row } of [...titles, ...table.lines]) {
    if (leftOut) table.findings.remark(leftOut === "noSize" ? "warning" : "note", leftOut, row);
  }
}
