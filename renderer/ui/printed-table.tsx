import { useWindowEvent } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { useFormat } from "./format.ts";
import { useStrings } from "./preferences.ts";

/** A longer table says on paper that it is cut short. */
export const MOST_PRINTED = 3000;

export interface PrintedColumn<Row> {
  title: string;
  align?: "right";
  show: (row: Row, index: number) => ReactNode;
  total?: string;
}

interface PrintedTableProps<Row> {
  columns: PrintedColumn<Row>[];
  /** Called as printing begins. */
  getRows: () => readonly Row[];
  /** How many rows there are, if `getRows` may not give them all. */
  count?: number;
}

/** Tables and grids on screen draw only what is in sight, at the window's width, so paper gets a table of its own. */
export function PrintedTable<Row>({ columns, getRows, count }: PrintedTableProps<Row>): ReactNode {
  const t = useStrings("screens/kit");
  const format = useFormat();
  const [all, setAll] = useState<readonly Row[]>();
  useWindowEvent("beforeprint", () => flushSync(() => setAll(getRows())));
  useWindowEvent("afterprint", () => setAll(undefined));
  if (!all) return null;
  const rows = all.slice(0, MOST_PRINTED);
  const total = count ?? all.length;
  const cells = (Cell: "th" | "td", content: (column: PrintedColumn<Row>) => ReactNode): ReactNode =>
    columns.map((column, index) => (
      <Cell key={index} data-align={column.align}>
        {content(column)}
      </Cell>
    ));
  return (
    <div className="print-only printed-table">
      <table>
        <thead>
          <tr>{cells("th", ({ title }) => title)}</tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>{cells("td", ({ show }) => show(row, index))}</tr>
          ))}
          {columns.some((column) => column.total) && (
            <tr className="totals">{cells("td", (column) => column.total)}</tr>
          )}
        </tbody>
      </table>
      {rows.length < total && (
        <p>{t("partOnPaper", { shown: format.number(rows.length), total: format.number(total) })}</p>
      )}
    </div>
  );
}
