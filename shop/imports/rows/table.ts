import type { Field, ImportKind } from "../columns/fields.ts";
import type { Column } from "../columns/match-columns.ts";
import type { Cell } from "../file/sheet.ts";
import type { Findings } from "../findings.ts";
import type { Choices, Line } from "../reading.ts";

/** A sheet whose columns are matched, as the readers of its rows see it. */
export interface Table {
  kind: ImportKind;
  columns: Column[];
  columnOf: Partial<Record<Field, Column>>;
  /** The rows below the header that are not empty. */
  lines: Line[];
  choices: Choices;
  findings: Findings;
  isOptiCutter: boolean;
  isMatchedByUser: boolean;
}

export function cellIn(line: Line, column: Column | undefined): Cell {
  return column ? (line.cells[column.index] ?? "") : "";
}

/** The columns that give a row's length and width. */
export function sizeColumns({ columnOf: { length, width, size } }: Pick<Table, "columnOf">): Column[] {
  if (length && width) return [length, width];
  return size ? [size] : [];
}

/** A column's cells, in the rows that are not left out. */
export function cellsOf(table: Table, column: Column): Cell[] {
  return table.lines.filter((line) => !line.leftOut).map((line) => cellIn(line, column));
}

/** A list of stock as it stands, such as our own export, says everything on every row. A packing list does not. */
export function isStockList({ columnOf: { state, rack } }: Table): boolean {
  return state !== undefined && rack !== undefined;
}
