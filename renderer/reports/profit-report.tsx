import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Grouping } from "../../shop/reports/groups.ts";
import type { ProfitFigures, ProfitReport as Report, ProfitRow } from "../../shop/reports/profit.ts";
import { CHART, type Column, Loaded, query, Stat, useFormat, useStrings } from "../ui/index.ts";
import { useGroupColumn } from "./group-column.tsx";
import { ReportChart, type Series } from "./report-chart.tsx";
import { figureColumns, NothingToReport, ReportTable, type ReportProps } from "./report.tsx";

export function ProfitReport({ title, days, view }: ReportProps): ReactNode {
  const by = view as Grouping;
  const report = useQuery(
    query.reports.profit.queryOptions({ input: { ...days, by }, placeholderData: keepPreviousData }),
  );
  return <Loaded query={report}>{(data) => <Profit title={title} by={by} report={data} />}</Loaded>;
}

function marginOf({ profit, revenue }: ProfitFigures): number | null {
  return revenue > 0 ? profit / revenue : null;
}

function Profit({ title, by, report: { rows, total } }: { title: string; by: Grouping; report: Report }): ReactNode {
  const t = useStrings("screens/reports");
  const format = useFormat();
  const group = useGroupColumn(by);
  if (rows.length === 0) return <NothingToReport hint={t("nothingCut")} />;

  // A remnant belongs to a panel, which many orders may share.
  const hasRemnants = by !== "order" && by !== "customer";
  const figure = figureColumns(total);
  const columns: Column<ProfitRow>[] = [
    group.column,
    figure("pieces", t("pieces"), "number", 80),
    figure("revenue", t("revenue"), "money"),
    figure("stoneCost", t("stoneCost"), "money"),
    figure("writtenOff", t("writtenOff"), "money"),
    figure("profit", t("profit"), "money"),
    { key: "margin", title: t("margin"), kind: "percent", value: marginOf, total: marginOf(total), width: 80 },
    ...(hasRemnants
      ? [figure("remnantValue", t("remnantValue"), "money"), figure("cashProfit", t("cashProfit"), "money")]
      : []),
  ];
  const series: Series<ProfitRow>[] = [
    { name: t("revenue"), value: (row) => row.revenue, colour: CHART.neutral, texture: "open" },
    {
      name: t(hasRemnants ? "cashProfit" : "profit"),
      value: (row) => (hasRemnants ? row.cashProfit : row.profit),
      colour: CHART.good,
    },
  ];
  if (hasRemnants)
    series.push({
      name: t("remnantValue"),
      value: (row) => row.remnantValue,
      colour: CHART.accent,
      texture: "hatched",
    });
  return (
    <>
      <div className="report-figures">
        <Stat label={t("revenue")} value={format.money(total.revenue)} hint={t("revenueHint")} />
        <Stat label={t("cashProfit")} value={format.money(total.cashProfit)} hint={t("cashHint")} />
        <Stat label={t("remnantValue")} value={format.money(total.remnantValue)} hint={t("remnantHint")} />
        <Stat label={t("profit")} value={format.money(total.profit)} hint={t("profitHint")} />
      </div>
      <ReportChart
        title={title}
        rows={rows}
        nameOf={group.nameOf}
        series={series}
        kind="money"
        isTimeline={by === "month" || by === "plan"}
      />
      <ReportTable title={title} rows={rows} columns={columns} rule={t("costRule")} />
    </>
  );
}
