import type { ReactNode } from "react";
import { CartesianGrid, Legend, Line, LineChart, XAxis, YAxis } from "recharts";
import type { ProgressPoint } from "../../../shop/planning/types.ts";
import { CHART, useFormat, useStrings } from "../../ui/index.ts";
import { useWording } from "../wording.ts";
import { solvingStrings } from "./strings.ts";

const STEPS = {
  type: "stepAfter",
  dot: false,
  strokeWidth: 2.5,
  isAnimationActive: false,
  legendType: "plainline",
} as const;

export function ClosingInChart({ points }: { points: ProgressPoint[] }): ReactNode {
  const t = useStrings(solvingStrings);
  const format = useFormat();
  const wording = useWording();
  // The empty plan that a search begins with would flatten all that follows.
  const shown = points.map((point) => ({ ...point, profit: point.profit || null }));
  return (
    <LineChart responsive width="100%" height={360} data={shown} margin={{ top: 8, right: 24 }} title={t("chart")}>
      <CartesianGrid stroke={CHART.grid} vertical={false} />
      <XAxis
        dataKey="seconds"
        type="number"
        domain={[0, (latest: number) => 4 * Math.ceil((latest + 0.01) / 4)]}
        tick={CHART.tick}
        tickFormatter={(seconds: number) => t("seconds", { seconds: format.number(seconds) })}
      />
      <YAxis domain={["auto", "auto"]} width={88} tick={CHART.tick} tickFormatter={wording.tick} />
      <Legend labelStyle={{ color: CHART.tick.fill }} />
      <Line {...STEPS} dataKey="bound" name={t("boundShort")} stroke={CHART.accent} strokeDasharray="6 4" />
      <Line {...STEPS} dataKey="profit" name={t("best")} stroke={CHART.good} />
    </LineChart>
  );
}
