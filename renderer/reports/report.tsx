import { Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { IconChartBarOff } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Grouping } from "../../shop/reports/groups.ts";
import { ExportButton } from "../export/export-button.tsx";
import { DataTable, EmptyState, useFormat, useStrings, type Column } from "../ui/index.ts";
import { columnTitle, isNumeric, showValue } from "../ui/table-columns.ts";
import type { Days } from "./periods.ts";
import { reportStrings } from "./strings.ts";

export type View = Grouping | "age";

export interface ReportProps {
  title: string;
  days: Days;
  view: View;
}

export function NothingToReport({ hint }: { hint: string }): ReactNode {
  return <EmptyState icon={IconChartBarOff} title={useStrings(reportStrings)("nothing")} hint={hint} />;
}

/** A column with what it shows in the row of totals. */
export interface ReportColumn<Row> extends Column<Row> {
  total?: number | null;
}

type FigureColumn<Figures> = (
  key: keyof Figures & string,
  title: string,
  kind: Column<Figures>["kind"],
  width?: number,
) => ReportColumn<Figures>;

/** Makes columns for the figures that each row and the total both have. */
export function figureColumns<Figures>(total: Figures): FigureColumn<Figures> {
  return (key, title, kind, width) => ({
    key,
    title,
    kind,
    width,
    value: (row) => row[key] as number | null,
    total: total[key] as number | null,
  });
}

interface ReportTableProps<Row> {
  title: string;
  rows: Row[];
  columns: ReportColumn<Row>[];
  /** How the figures are reckoned. */
  rule: string;
}

/** The table on screen draws only the rows in view, so paper gets a whole one of its own. */
export function ReportTable<Row>({ title, rows, columns, rule }: ReportTableProps<Row>): ReactNode {
  const t = useStrings(reportStrings);
  const format = useFormat();
  const [isPrinting, setPrinting] = useState(false);
  useWindowEvent("beforeprint", () => flushSync(() => setPrinting(true)));
  useWindowEvent("afterprint", () => setPrinting(false));
  const totals = columns.map(({ total = null }, index) => (index === 0 ? t("total") : total));
  const exportButton = (
    <ExportButton
      name={title}
      getTable={() => ({
        columns: columns.map(({ title: name, kind = "text" }) => ({ title: name, kind })),
        rows: [...rows.map((row) => columns.map(({ value }) => value?.(row) ?? null)), totals],
      })}
    />
  );
  const align = (column: Column<Row>): string | undefined => (isNumeric(column) ? "right" : undefined);
  return (
    <>
      <div className="no-print report-table">
        <DataTable label={title} rows={rows} columns={columns} rowKey={(_, index) => index} footer={exportButton} />
      </div>
      {isPrinting && (
        <table className="print-only printed-report">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.key} data-align={align(column)}>
                  {columnTitle(column, format)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {columns.map((column) => (
                  <td key={column.key} data-align={align(column)}>
                    {column.render?.(row) ?? showValue(column, row, format)}
                  </td>
                ))}
              </tr>
            ))}
            <tr className="totals">
              {columns.map((column, index) => (
                <td key={column.key} data-align={align(column)}>
                  {showValue({ ...column, value: () => totals[index] }, rows[0], format)}
                </td>
              ))}
            </tr>
          </tbody>
        </table>
      )}
      <Text size="sm" c="dimmed">
        {rule}
      </Text>
    </>
  );
}
