import { Text } from "@mantine/core";
import { IconChartBarOff } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Grouping } from "../../shop/reports/groups.ts";
import { ExportButton } from "../ui/export-button.tsx";
import { DataTable, EmptyState, useStrings, type Column } from "../ui/index.ts";
import type { Days } from "./periods.ts";

export type View = Grouping | "age";

export interface ReportProps {
  title: string;
  days: Days;
  view: View;
}

export function NothingToReport({ hint }: { hint: string }): ReactNode {
  return <EmptyState icon={IconChartBarOff} title={useStrings("screens/reports")("nothing")} hint={hint} />;
}

type FigureColumn<Figures> = (
  key: keyof Figures & string,
  title: string,
  kind: Column<Figures>["kind"],
  width?: number,
) => Column<Figures>;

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
  columns: Column<Row>[];
  /** How the figures are reckoned. */
  rule: string;
}

export function ReportTable<Row>({ title, rows, columns, rule }: ReportTableProps<Row>): ReactNode {
  const t = useStrings("screens/reports");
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
  return (
    <>
      <div className="printed-report">
        <DataTable
          label={title}
          rows={rows}
          columns={columns.map((column, index) => ({ ...column, total: totals[index] }))}
          rowKey={(_, index) => index}
          footer={exportButton}
        />
      </div>
      <Text size="sm" c="dimmed">
        {rule}
      </Text>
    </>
  );
}
