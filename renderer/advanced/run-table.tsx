import type { ReactNode } from "react";
import type { MethodRun } from "../../shop/methods/compare.ts";
import type { Objective } from "../../solver/format/job.ts";
import { Caution, type Column, DataTable, StateBadge, type Tone, useStrings } from "../ui/index.ts";

type TakenRun = MethodRun & { state: Exclude<MethodRun["state"], "refused"> };

const TONES = {
  waiting: "neutral",
  running: "active",
  skipped: "neutral",
  failed: "bad",
  optimal: "good",
  feasible: "neutral",
  infeasible: "warning",
  unknown: "warning",
  leastLoss: "warning",
  firstFit: "warning",
} satisfies Record<string, Tone>;

function resultOf({ state, value, warnings }: TakenRun): keyof typeof TONES {
  if (warnings.includes("first-fit")) return "firstFit";
  return state === "optimal" && (value ?? 0) < 0 ? "leastLoss" : state;
}

function useColumns(runs: MethodRun[], objective: Objective): Column<TakenRun>[] {
  const t = useStrings("screens/advanced");
  const values = runs.flatMap(({ value }) => value ?? []);
  const best = objective === "profit" ? Math.max(...values) : Math.min(...values);
  const behind = ({ value }: MethodRun): number | null =>
    value === null || best <= 0 ? null : Math.abs(best - value) / best;
  const amount = { kind: objective === "length" ? "length" : "money", width: 110 } as const;
  return [
    { key: "method", title: t("method"), value: (run) => run.flag },
    {
      key: "result",
      title: t("result"),
      width: 150,
      value: (run) => t(resultOf(run)),
      render: (run) => <StateBadge tone={TONES[resultOf(run)]}>{t(resultOf(run))}</StateBadge>,
    },
    { key: "value", title: t(objective), ...amount, value: (run) => run.value },
    { key: "behind", title: t("behind"), kind: "percent", width: 115, value: behind },
    { key: "bound", title: t(objective === "profit" ? "bound" : "lowerBound"), ...amount, value: (run) => run.bound },
    { key: "time", title: t("time"), kind: "number", width: 90, value: (run) => run.seconds },
    { key: "root", title: t("rootBound"), ...amount, value: (run) => run.model?.rootBound ?? null },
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

interface RunTableProps {
  label: string;
  /** All on one job. */
  runs: MethodRun[];
  objective: Objective;
  exportName?: string;
  footer?: string;
}

/** The runs that were not refused, and what went amiss in them. */
export function RunTable({ runs, objective, ...table }: RunTableProps): ReactNode {
  const t = useStrings("screens/advanced");
  const taken = runs.filter((run): run is TakenRun => run.state !== "refused");
  const columns = useColumns(runs, objective);
  if (taken.length === 0) return null;
  const warnings = new Set(runs.flatMap((run) => run.warnings));
  return (
    <>
      <DataTable {...table} rows={taken} columns={columns} rowKey={({ flag }) => flag} />
      {[...warnings].map((code) => (
        <Caution key={code}>
          <b>{runs.flatMap((run) => (run.warnings.includes(code) ? run.flag : [])).join(", ")}</b>: {t(code)}
        </Caution>
      ))}
    </>
  );
}
