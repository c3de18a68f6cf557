import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { BlockRow, BlocksReport as Report } from "../../shop/reports/blocks.ts";
import { CHART, type Column, Loaded, query, Stat, TextLink, useFormat, useStrings } from "../ui/index.ts";
import { ReportChart, type Series } from "./report-chart.tsx";
import { figureColumns, NothingToReport, ReportTable, type ReportProps } from "./report.tsx";

export function BlocksReport({ title, days }: ReportProps): ReactNode {
  const report = useQuery(query.reports.blocks.queryOptions({ input: days, placeholderData: keepPreviousData }));
  return <Loaded query={report}>{(data) => <Blocks title={title} report={data} />}</Loaded>;
}

function Blocks({ title, report: { rows, total } }: { title: string; report: Report }): ReactNode {
  const t = useStrings("screens/reports");
  const word = useStrings("common");
  const format = useFormat();
  if (rows.length === 0) return <NothingToReport hint={t("noBlocks")} />;

  const figure = figureColumns(total);
  const columns: Column<BlockRow>[] = [
    {
      key: "number",
      title: word("block"),
      value: (row) => row.number,
      render: (row) => <TextLink href={`/stock/block/${row.id}`}>{row.number}</TextLink>,
      width: 100,
    },
    { key: "stone", title: word("stone"), value: (row) => row.stone, width: 150 },
    { key: "received", title: word("received"), kind: "date", value: (row) => row.receivedOn, width: 116 },
    figure("cost", word("cost"), "money"),
    figure("revenue", t("earned"), "money"),
    figure("balance", t("balance"), "money"),
    figure("writtenOff", t("writtenOff"), "money"),
    ...(rows.some(({ revalued }) => revalued !== 0) ? [figure("revalued", t("revalued"), "money")] : []),
    figure("stockValue", t("stillInStock"), "money"),
    figure("remnantValue", t("remnantValue"), "money"),
  ];
  const series: Series<BlockRow>[] = [
    { name: word("cost"), value: (row) => row.cost, colour: CHART.neutral, texture: "open", bar: "cost" },
    { name: t("earned"), value: (row) => row.revenue, colour: CHART.good, bar: "worth" },
    {
      name: t("stillInStock"),
      value: (row) => row.stockValue,
      colour: CHART.series[2],
      texture: "dotted",
      bar: "worth",
    },
    {
      name: t("remnantValue"),
      value: (row) => row.remnantValue,
      colour: CHART.accent,
      texture: "hatched",
      bar: "worth",
    },
  ];
  const counting = (count: number): { count: number; number: string } => ({ count, number: format.number(count) });
  return (
    <>
      <div className="report-figures">
        <Stat label={word("cost")} value={format.money(total.cost)} hint={t("blockCount", counting(rows.length))} />
        <Stat label={t("earned")} value={format.money(total.revenue)} hint={t("revenueHint")} />
        <Stat
          label={t("balance")}
          value={format.money(total.balance)}
          hint={t("paidBack", counting(rows.filter((row) => row.balance >= 0).length))}
        />
        <Stat
          label={t("stillInStock")}
          value={format.money(total.stockValue)}
          hint={t("andRemnants", { value: format.money(total.remnantValue) })}
        />
      </div>
      <ReportChart title={title} rows={rows} nameOf={(row) => row.number} series={series} kind="money" />
      <ReportTable title={title} rows={rows} columns={columns} rule={t("blocksRule")} />
    </>
  );
}
