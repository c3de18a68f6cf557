import type { ReactNode } from "react";
import { CartesianGrid, Legend, Line, LineChart, XAxis, YAxis } from "recharts";
import type { ProgressPoint } from "../../../shop/planning/types.ts";
import { CHART, useFormat, useStrings } from "../../ui/index.ts";
import { useWording } from "../wording.ts";

const STEPS = {
  type: "stepAfter",
  dot: false,
  connectNulls: true,
  strokeWidth: 2.5,
  isAnimationActive: false,
  legendType: "plainline",
} as const;

/** A search begins with an empty plan and a loose limit, which would flatten all that follows. */
function nearTheEnd(points: ProgressPoint[]): ProgressPoint[] {
  const { profit = null, bound = null } = points.at(-1) ?? {};
  const reach = profit === null || bound === null ? Infinity : Math.max(10 * (bound - profit), 0.03 * Math.abs(bound));
  const near = (value: number | null, latest: number | null): number | null =>
    value !== null && Math.abs(value - (latest ?? value)) <= reach ? value : null;
  return points.map((point) => ({ ...point, profit: near(point.profit, profit), bound: near(point.bound, bound) }));
}

export function ClosingInChart({ points }: { points: ProgressPoint[] }): ReactNode {
  const t = useStrings("screens/plans-solving");
  const format = useFormat();
  const wording = useWording();
  const shown = nearTheEnd(points);
  return (
    <LineChart responsive width="100%" height={360} data={shown} margin={{ top: 8, right: 24 }} title={t("chart")}>
      <CartesianGrid stroke={CHART.grid} vertical={false} />
      <XAxis
        dataKey="seconds"
        type="number"
        allowDecimals={false}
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
