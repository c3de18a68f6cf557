import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { YieldGrouping, YieldPart, YieldReport as Report, YieldRow } from "../../shop/reports/yield.ts";
import { CHART, Loaded, query, Stat, useFormat, useStrings } from "../ui/index.ts";
import { useGroupColumn } from "./group-column.tsx";
import { ReportChart, type Series } from "./report-chart.tsx";
import { figureColumns, NothingToReport, ReportTable, type ReportProps } from "./report.tsx";

const PARTS: ({ part: YieldPart } & Pick<Series<YieldRow>, "colour" | "texture">)[] = [
  { part: "pieces", colour: CHART.good },
  { part: "remnants", colour: CHART.accent, texture: "dotted" },
  { part: "kerf", colour: CHART.neutral, texture: "open" },
  { part: "waste", colour: CHART.bad, texture: "hatched" },
];

export function YieldReport({ title, days, view }: ReportProps): ReactNode {
  const by = view as YieldGrouping;
  const report = useQuery(
    query.reports.yield.queryOptions({ input: { ...days, by }, placeholderData: keepPreviousData }),
  );
  return <Loaded query={report}>{(data) => <Yield title={title} by={by} report={data} />}</Loaded>;
}

function Yield({
  title,
  by,
  report: { rows, total },
}: {
  title: string;
  by: YieldGrouping;
  report: Report;
}): ReactNode {
  const t = useStrings("screens/reports");
  const format = useFormat();
  const group = useGroupColumn(by);
  if (rows.length === 0) return <NothingToReport hint={t("nothingCut")} />;

  const figure = figureColumns(total);
  const columns = [
    group.column,
    figure("area", t("areaCut"), "area"),
    ...PARTS.map(({ part }) => figure(part, t(part), "area")),
    figure("yield", t("yield"), "percent"),
  ];
  const series = PARTS.map(({ part, ...look }): Series<YieldRow> => ({
    ...look,
    name: t(part),
    value: (row) => (row.area > 0 ? row[part] / row.area : 0),
    bar: "panel",
  }));
  return (
    <>
      <div className="report-figures">
        <Stat
          label={t("yield")}
          value={total.yield === null ? "–" : format.percent(total.yield)}
          hint={t("yieldHint")}
        />
        {PARTS.map(({ part }) => (
          <Stat
            key={part}
            label={t(part)}
            value={format.area(total[part])}
            hint={total.area > 0 && t("ofPanels", { share: format.percent(total[part] / total.area) })}
          />
        ))}
      </div>
      <ReportChart
        title={title}
        rows={rows}
        nameOf={group.nameOf}
        series={series}
        kind="percent"
        isTimeline={by !== "stone"}
      />
      <ReportTable<YieldRow> title={title} rows={rows} columns={columns} rule={t("yieldRule")} />
    </>
  );
}
