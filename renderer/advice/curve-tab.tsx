import { Button, Grid, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import type { CurvePoint } from "../../shop/advice/panel-curve.ts";
import { useWording } from "../plans/wording.ts";
import { Certainty, useQuestion } from "../tasks/question.tsx";
import { CHART, type Column, DataTable, query, Section, useFormat, useStrings } from "../ui/index.ts";
import { OneDraft } from "./drafts.tsx";

export function CurveTab(): ReactNode {
  const t = useStrings("screens/advice");
  return <OneDraft hint={t("curveHint")}>{(planId) => <Curve planId={planId} />}</OneDraft>;
}

function Curve({ planId }: { planId: number }): ReactNode {
  const t = useStrings("screens/advice");
  const { ask, isRunning, progress, answer: points } = useQuestion("panelCurve", `${planId}`);
  const { data: detail } = useQuery(query.plans.get.queryOptions({ input: { id: planId } }));
  const chargesWhole = detail && !detail.job.rules?.remnantValue;
  const button = (
    <Button disabled={isRunning} onClick={() => ask({ planId })}>
      {t("curveAsk")}
    </Button>
  );
  return (
    <Section
      title={t("curveTitle")}
      hint={[t("curveNote"), chargesWhole && t("curveWhole")].filter(Boolean).join(" ")}
      actions={button}
    >
      {progress}
      {points?.length === 1 && <Text role="status">{t("noCurve")}</Text>}
      {points && points.length > 1 && (
        <>
          <Certainty proven={points.every((point) => point.proven)} />
          <Grid>
            <Grid.Col span={7}>
              <CurveChart points={points} />
            </Grid.Col>
            <Grid.Col span={5}>
              <CurveTable points={points} />
            </Grid.Col>
          </Grid>
        </>
      )}
    </Section>
  );
}

function CurveChart({ points }: { points: CurvePoint[] }): ReactNode {
  const t = useStrings("screens/advice");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const wording = useWording();
  return (
    <LineChart
      responsive
      width="100%"
      height={360}
      data={points}
      margin={{ top: 8, right: 16 }}
      title={t("curveTitle")}
    >
      <CartesianGrid stroke={CHART.grid} vertical={false} />
      <XAxis
        dataKey="panels"
        type="number"
        domain={["dataMin", "dataMax"]}
        ticks={points.map((point) => point.panels)}
        padding={{ left: 12, right: 12 }}
        height={44}
        tick={CHART.tick}
        label={{ ...CHART.tick, value: t("panelsUsed"), position: "insideBottom" }}
      />
      <YAxis width="auto" domain={["auto", "auto"]} tick={CHART.tick} tickFormatter={wording.tick} />
      <Tooltip
        {...CHART.tooltip}
        labelFormatter={(panels) => `${t("panelsUsed")}: ${Number(panels)}`}
        formatter={(profit) => format.money(Number(profit))}
      />
      <Line
        dataKey="profit"
        name={common("profit")}
        stroke={CHART.good}
        strokeWidth={2}
        dot={{ r: 4, fill: CHART.good }}
        isAnimationActive={false}
      />
    </LineChart>
  );
}

function CurveTable({ points }: { points: CurvePoint[] }): ReactNode {
  const t = useStrings("screens/advice");
  const common = useStrings("screens/plans");
  const most = Math.max(...points.map((point) => point.profit));
  function eachExtra(point: CurvePoint): number | null {
    const before = points.findLast(({ panels }) => panels < point.panels);
    return before ? Math.round((point.profit - before.profit) / (point.panels - before.panels)) : null;
  }
  const columns: Column<CurvePoint>[] = [
    { key: "panels", title: t("panelsUsed"), kind: "number", width: 76, value: (point) => point.panels },
    { key: "profit", title: common("profit"), kind: "money", value: (point) => point.profit },
    {
      key: "share",
      title: t("shareOfBest"),
      kind: "percent",
      width: 92,
      value: ({ profit }) => (most > 0 ? profit / most : null),
    },
    { key: "extra", title: t("eachExtra"), kind: "money", value: eachExtra },
  ];
  return (
    <DataTable
      label={t("curveTitle")}
      exportName={t("panels")}
      rows={points}
      columns={columns}
      rowKey={(point) => point.panels}
    />
  );
}
