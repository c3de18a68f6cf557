import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { sumBy } from "../../measure/sum.ts";
import type { OpenFigures, OpenOrderRow, OpenOrdersReport } from "../../shop/reports/open-orders.ts";
import { CHART, type Column, Loaded, query, Stat, StateBadge, TextLink, useFormat, useStrings } from "../ui/index.ts";
import { ReportChart, type Series } from "./report-chart.tsx";
import { figureColumns, NothingToReport, ReportTable, type ReportProps } from "./report.tsx";

const WEEKS_SHOWN = 4;

interface DueBand {
  name: string;
  orders: OpenOrderRow[];
}

export function OrdersReport({ title, days }: ReportProps): ReactNode {
  const report = useQuery(query.reports.openOrders.queryOptions({ input: days, placeholderData: keepPreviousData }));
  return <Loaded query={report}>{(data) => <Orders title={title} report={data} />}</Loaded>;
}

/** 0 is late, 1 within a week, and so on; then come those due later, and those with no date. */
function bandOf({ daysLeft }: OpenOrderRow): number {
  if (daysLeft === null) return WEEKS_SHOWN + 2;
  return daysLeft < 0 ? 0 : Math.min(WEEKS_SHOWN + 1, Math.max(1, Math.ceil(daysLeft / 7)));
}

function sumOf(orders: OpenOrderRow[], figure: keyof OpenFigures): number {
  return sumBy(orders, (order) => order[figure]);
}

function Orders({ title, report: { rows, total } }: { title: string; report: OpenOrdersReport }): ReactNode {
  const t = useStrings("screens/reports");
  const word = useStrings("common");
  const format = useFormat();
  if (rows.length === 0) return <NothingToReport hint={t("noOrders")} />;

  const weeks = Array.from({ length: WEEKS_SHOWN - 1 }, (_, index) => t("weeks", { count: index + 2 }));
  const bands = [t("late"), t("dueSoon"), ...weeks, t("later"), t("noDate")].map((name, band): DueBand => ({
    name,
    orders: rows.filter((row) => bandOf(row) === band),
  }));
  const daysLeft = ({ daysLeft: days }: OpenOrderRow): ReactNode =>
    days !== null && days < 0 ? <StateBadge tone="bad">{t("daysLate", { count: -days })}</StateBadge> : days;
  const figure = figureColumns(total);
  const columns: Column<OpenOrderRow>[] = [
    {
      key: "reference",
      title: t("by.order"),
      value: (row) => row.reference,
      render: (row) => <TextLink href={`/orders/${row.id}`}>{row.reference}</TextLink>,
    },
    { key: "customer", title: word("customer"), value: (row) => row.customer, width: 200 },
    { key: "due", title: t("due"), kind: "date", value: (row) => row.dueOn, width: 116 },
    {
      key: "daysLeft",
      title: t("daysLeft"),
      kind: "number",
      value: (row) => row.daysLeft,
      render: daysLeft,
      width: 126,
    },
    figure("quantity", t("ordered"), "number", 90),
    figure("cut", t("cut"), "number", 80),
    figure("planned", t("planned"), "number", 90),
    figure("remaining", t("remaining"), "number", 110),
    figure("openValue", t("openValue"), "money"),
  ];
  const series: Series<DueBand>[] = [
    {
      name: t("cut"),
      value: ({ orders }) => sumOf(orders, "cut"),
      colour: CHART.neutral,
      texture: "open",
      bar: "pieces",
    },
    {
      name: t("planned"),
      value: ({ orders }) => sumOf(orders, "planned"),
      colour: CHART.accent,
      texture: "hatched",
      bar: "pieces",
    },
    { name: t("remaining"), value: ({ orders }) => sumOf(orders, "remaining"), colour: CHART.good, bar: "pieces" },
  ];
  return (
    <>
      <div className="report-figures">
        {[{ name: t("orders"), orders: rows }, bands[0], bands[1]].map(({ name, orders }) => (
          <Stat
            key={name}
            label={name}
            value={format.number(orders.length)}
            hint={t("piecesToCut", { number: format.number(sumOf(orders, "quantity") - sumOf(orders, "cut")) })}
          />
        ))}
        <Stat label={t("openValue")} value={format.money(total.openValue)} />
      </div>
      <ReportChart title={t("ordersChart")} rows={bands} nameOf={({ name }) => name} series={series} kind="number" />
      <ReportTable title={title} rows={rows} columns={columns} rule={t("ordersRule")} />
    </>
  );
}
