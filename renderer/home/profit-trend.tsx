import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ReportChart } from "../reports/report-chart.tsx";
import { CHART, query, useFormat, useStrings } from "../ui/index.ts";

export default function ProfitTrend({ today }: { today: string }): ReactNode {
  const t = useStrings("screens/home");
  const { locale } = useFormat();
  const sixMonthsFrom = new Date(`${today.slice(0, "YYYY-MM".length)}-01`);
  sixMonthsFrom.setUTCMonth(sixMonthsFrom.getUTCMonth() - 5);
  const input = { by: "month" as const, from: sixMonthsFrom.toISOString().slice(0, today.length) };
  const rows = useQuery(query.reports.profit.queryOptions({ input })).data?.rows ?? [];
  if (rows.length < 2) return null;
  return (
    <ReportChart
      isTimeline
      title={t("trend")}
      kind="money"
      rows={rows}
      nameOf={({ name }) => new Date(`${name}-01T00:00`).toLocaleDateString(locale, { month: "long" })}
      series={[{ name: t("trendSeries"), value: ({ profit }) => profit, colour: CHART.good }]}
    />
  );
}
