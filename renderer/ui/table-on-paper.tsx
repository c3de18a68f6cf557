import { type ReactNode, useRef } from "react";
import { useFormat } from "./format.ts";
import { useBeforePrinting } from "./print-screen.ts";
import { MOST_PRINTED, type PrintedColumn, PrintedTable } from "./printed-table.tsx";
import { type Column, columnTitle, isNumeric, showValue } from "./table-columns.ts";

interface TableOnPaperProps<Row> {
  columns: Column<Row>[];
  rows: readonly Row[];
  count: number;
  /** For a list that has been read only in part. */
  loadAll?: (most: number) => Promise<Row[]>;
}

export function TableOnPaper<Row>({ columns, rows, count, loadAll }: TableOnPaperProps<Row>): ReactNode {
  const format = useFormat();
  const fetched = useRef<Row[]>(undefined);
  useBeforePrinting(async () => {
    fetched.current = await loadAll?.(MOST_PRINTED);
  });
  function takeRows(): readonly Row[] {
    const taken = fetched.current ?? rows;
    fetched.current = undefined;
    return taken;
  }
  const printed = columns
    .filter(({ value }) => value)
    .map((column): PrintedColumn<Row> => ({
      title: columnTitle(column, format),
      align: isNumeric(column) ? "right" : undefined,
      show: (row) => {
        // Links and buttons are of no use on paper.
        const rendered = column.render?.(row);
        return typeof rendered === "string" ? rendered : showValue(column, row, format);
      },
      total: showValue({ ...column, value: () => column.total ?? null }, rows[0], format),
    }));
  return <PrintedTable columns={printed} getRows={takeRows} count={count} />;
}
