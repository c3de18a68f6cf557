import type { ReactNode } from "react";
import type { Rounding } from "../../measure/length.ts";
import type { Format } from "./format.ts";

export interface Column<Row> {
  key: string;
  /** Without the unit: a length's is added. */
  title: string;
  /** Decides the format, the alignment and the exported cell's type. Text unless given. */
  kind?: "text" | "number" | "length" | "money" | "area" | "date" | "percent";
  /** What a length is of, unless it is stone in stock. An export has it exactly. */
  measures?: Rounding | "thickness";
  /** The value as stored, to show, sort and export. A column of buttons has none. */
  value?: (row: Row) => string | number | null;
  render?: (row: Row) => ReactNode;
  /** In pixels, unless its cells need more or room is short. Columns without one share what is left. */
  width?: number;
  sortable?: boolean;
  /** What it shows on paper, in a last row of totals. */
  total?: string | number | null;
}

export interface Sort {
  key: string;
  descending: boolean;
}

export function isNumeric<Row>({ kind = "text" }: Column<Row>): boolean {
  return kind !== "text" && kind !== "date";
}

export function columnTitle<Row>(column: Column<Row>, format: Format): string {
  return column.kind === "length" ? format.titleWithUnit(column.title) : column.title;
}

export function showValue<Row>(
  { kind = "text", measures = "stock", value }: Column<Row>,
  row: Row,
  format: Format,
): string {
  const stored = value?.(row) ?? null;
  if (stored === null) return "";
  if (kind === "text") return String(stored);
  if (kind === "date") return format.date(stored);
  if (kind === "length")
    return measures === "thickness" ? format.thickness(Number(stored)) : format.length(Number(stored), measures);
  return format[kind](Number(stored));
}

export function sortRows<Row>(
  rows: readonly Row[],
  columns: Column<Row>[],
  sort: Sort | undefined,
  format: Format,
): readonly Row[] {
  const value = columns.find((column) => column.key === sort?.key)?.value;
  if (!sort || !value) return rows;
  const direction = sort.descending ? -1 : 1;
  return rows.toSorted((first, second) => {
    const a = value(first);
    const b = value(second);
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return direction * (typeof a === "number" && typeof b === "number" ? a - b : format.compare(`${a}`, `${b}`));
  });
}
