import { List, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { MethodRun } from "../../shop/methods/compare.ts";
import { type Column, DataTable, Section, StateBadge, type Tone, useStrings } from "../ui/index.ts";
import { ProfitChart } from "./profit-chart.tsx";

type TakenRun = MethodRun & { state: Exclude<MethodRun["state"], "refused"> };

const TONES: Record<TakenRun["state"], Tone> = {
  waiting: "neutral",
  running: "active",
  skipped: "neutral",
  failed: "bad",
  optimal: "good",
  feasible: "neutral",
  infeasible: "warning",
  unknown: "warning",
};

function useColumns(runs: MethodRun[]): Column<TakenRun>[] {
  const t = useStrings("screens/advanced");
  const best = Math.max(...runs.map(({ profit }) => profit ?? -Infinity));
  const behind = ({ profit }: MethodRun): number | null =>
    profit === null || best <= 0 ? null : (best - profit) / best;
  const isProvenLoss = ({ state, profit }: TakenRun): boolean => state === "optimal" && (profit ?? 0) < 0;
  const resultOf = (run: TakenRun): string => t(isProvenLoss(run) ? "leastLoss" : run.state);
  return [
    { key: "method", title: t("method"), value: (run) => run.flag },
    {
      key: "result",
      title: t("result"),
      width: 150,
      value: resultOf,
      render: (run) => <StateBadge tone={isProvenLoss(run) ? "warning" : TONES[run.state]}>{resultOf(run)}</StateBadge>,
    },
    { key: "profit", title: t("profit"), kind: "money", width: 110, value: (run) => run.profit },
    { key: "behind", title: t("behind"), kind: "percent", width: 115, value: behind },
    { key: "bound", title: t("bound"), kind: "money", width: 110, value: (run) => run.bound },
    { key: "time", title: t("time"), kind: "number", width: 90, value: (run) => run.seconds },
    { key: "root", title: t("rootBound"), kind: "money", width: 110, value: (run) => run.model?.rootBound ?? null },
    {
      key: "variables",
      title: t("variables"),
      kind: "number",
      width: 95,
      value: (run) => run.model?.variables ?? null,
    },
    {
      key: "constraints",
      title: t("constraints"),
      kind: "number",
      width: 105,
      value: (run) => run.model?.constraints ?? null,
    },
  ];
}

export function Results({ runs }: { runs: MethodRun[] }): ReactNode {
  const t = useStrings("screens/advanced");
  const taken = runs.filter((run): run is TakenRun => run.state !== "refused");
  const unable = runs.filter(({ reason }) => reason !== null);
  const columns = useColumns(runs);
  return (
    <Stack>
      {taken.length > 0 && (
        <DataTable
          label={t("results")}
          rows={taken}
          columns={columns}
          rowKey={({ flag }) => flag}
          exportName={t("exportName")}
          footer={t("boundHint")}
        />
      )}
      <ProfitChart runs={taken} />
      {unable.length > 0 && (
        <Section title={t("leftOut")}>
          <List size="sm">
            {unable.map(({ flag, reason }) => (
              <List.Item key={flag}>
                <Text span inherit fw={560}>
                  {flag}
                </Text>
                : {reason}
              </List.Item>
            ))}
          </List>
        </Section>
      )}
    </Stack>
  );
}
