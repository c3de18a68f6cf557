import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { AgeStock, StockFigures, StockReport as Report } from "../../shop/reports/stock.ts";
import { CHART, type Column, Loaded, query, Stat, useFormat, useStrings } from "../ui/index.ts";
import { ReportChart, type Series } from "./report-chart.tsx";
import { figureColumns, NothingToReport, ReportTable, type ReportProps } from "./report.tsx";

type NamedStock = StockFigures & { name: string; oldestDays?: number };

export function StockReport({ title, days, view }: ReportProps): ReactNode {
  const report = useQuery(query.reports.stock.queryOptions({ input: days, placeholderData: keepPreviousData }));
  return <Loaded query={report}>{(data) => <Stock title={title} byAge={view === "age"} report={data} />}</Loaded>;
}

function Stock({ title, byAge, report }: { title: string; byAge: boolean; report: Report }): ReactNode {
  const t = useStrings("screens/reports");
  const word = useStrings("common");
  const format = useFormat();
  const { total, flow, day } = report;
  if (report.byStone.length === 0) return <NothingToReport hint={t("nothingInStock")} />;

  const ageName = ({ fromDays, toDays }: AgeStock): string =>
    toDays === null ? t("overYear") : t("daysBetween", { from: fromDays, to: toDays });
  const rows: NamedStock[] = byAge
    ? report.byAge.map((row) => ({ ...row, name: ageName(row) }))
    : report.byStone.map((row) => ({ ...row, name: format.material(row) }));
  const figure = figureColumns(total);
  const oldest: Column<NamedStock> = {
    key: "oldest",
    title: t("oldest"),
    kind: "number",
    value: (row) => row.oldestDays ?? null,
    width: 80,
  };
  const columns: Column<NamedStock>[] = [
    { key: "name", title: t(byAge ? "by.age" : "by.stone"), value: (row) => row.name, width: 270, sortable: !byAge },
    figure("slabs", t("slabs"), "number", 70),
    figure("remnants", t("remnants"), "number", 86),
    figure("area", word("area"), "area"),
    ...(byAge ? [] : [oldest]),
    ...(["slabValue", "remnantValue", "blockValue", "value"] as const).map((key) => figure(key, t(key), "money")),
  ];
  const series: Series<NamedStock>[] = [
    { name: t("slabs"), value: (row) => row.slabValue, colour: CHART.good, bar: "value" },
    { name: t("remnants"), value: (row) => row.remnantValue, colour: CHART.accent, texture: "hatched", bar: "value" },
    { name: t("blocks"), value: (row) => row.blockValue, colour: CHART.neutral, texture: "dotted", bar: "value" },
  ];
  const amounts = Object.entries({ ...flow, closing: total.value }).map(([name, amount]) => [
    name,
    format.money(amount),
  ]);
  const counted = (count: number): string => t("inStock", { number: format.number(count) });
  return (
    <>
      <div className="report-figures">
        <Stat label={t("stockOn", { day: format.date(day) })} value={format.money(total.value)} hint={t("atCost")} />
        <Stat label={t("slabs")} value={format.money(total.slabValue)} hint={counted(total.slabs)} />
        <Stat label={t("remnants")} value={format.money(total.remnantValue)} hint={counted(total.remnants)} />
        <Stat label={t("blocks")} value={format.money(total.blockValue)} hint={counted(total.blocks)} />
      </div>
      <ReportChart title={title} rows={rows} nameOf={(row) => row.name} series={series} kind="money" />
      <ReportTable
        title={title}
        rows={rows}
        columns={columns}
        rule={t(flow.revalued === 0 ? "flow" : "flowRevalued", Object.fromEntries(amounts))}
      />
    </>
  );
}
