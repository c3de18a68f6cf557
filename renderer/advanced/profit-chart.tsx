import type { ReactNode } from "react";
import { CartesianGrid, Legend, Line, LineChart, ReferenceLine, ResponsiveContainer, XAxis, YAxis } from "recharts";
import type { MethodRun } from "../../shop/methods/compare.ts";
import { CHART, Section, useFormat, useStrings } from "../ui/index.ts";

/** With the colours, these tell the lines apart. */
const DASHES = ["", "8 4", "2 3", "12 3 2 3", "5 5"];

/** Round steps that span the final results. A first plan can lie far below them all. */
function ticksAround(profits: number[]): number[] {
  const low = Math.min(...profits);
  const high = Math.max(...profits);
  const span = Math.max(high - low, Math.abs(high) / 100, 4);
  const magnitude = 10 ** Math.floor(Math.log10(span / 4));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((each) => each >= span / 4)!;
  const first = Math.floor((low - span / 10) / step);
  return Array.from({ length: Math.floor(high / step) + 2 - first }, (_, index) => (first + index) * step);
}

export function ProfitChart({ runs }: { runs: MethodRun[] }): ReactNode {
  const t = useStrings("screens/advanced");
  const format = useFormat();
  const profits = runs.flatMap(({ value }) => value ?? []);
  if (profits.length === 0) return null;
  const bound = Math.min(...runs.map((run) => run.bound ?? Infinity));
  const ticks = ticksAround(bound === Infinity ? profits : [...profits, bound]);
  return (
    <Section title={t("chart")} hint={t("chartHint")}>
      <ResponsiveContainer height={280}>
        <LineChart margin={{ top: 8, right: 16, bottom: 14 }} accessibilityLayer={false} role="img" title={t("chart")}>
          <CartesianGrid stroke={CHART.grid} vertical={false} />
          <XAxis
            type="number"
            dataKey="seconds"
            domain={[0, Math.ceil]}
            allowDecimals={false}
            tick={CHART.tick}
            tickFormatter={format.number}
            label={{ value: t("elapsed"), position: "insideBottom", offset: -10, ...CHART.tick }}
          />
          <YAxis
            domain={[ticks[0], ticks.at(-1)!]}
            ticks={ticks}
            allowDataOverflow
            width={90}
            tick={CHART.tick}
            tickFormatter={format.money}
          />
          <Legend
            layout="vertical"
            align="right"
            verticalAlign="top"
            iconType="plainline"
            iconSize={30}
            itemSorter={null}
            formatter={legendLabel}
            wrapperStyle={{ paddingLeft: 20 }}
          />
          {bound !== Infinity && (
            <ReferenceLine
              y={bound}
              stroke={CHART.tick.fill}
              label={{ value: t("bestBound"), position: "insideBottomRight", ...CHART.tick }}
            />
          )}
          {runs.map(({ flag, history, seconds, value }, index) =>
            value === null ? null : (
              <Line
                key={flag}
                name={flag}
                data={[...history, { seconds, value }]}
                dataKey="value"
                type="stepAfter"
                stroke={CHART.series[index % CHART.series.length]}
                strokeDasharray={DASHES[index % DASHES.length]}
                strokeWidth={2}
                dot={(dot) =>
                  dot.index === history.length && <circle key="end" cx={dot.cx} cy={dot.cy} r={4} fill={dot.stroke} />
                }
                isAnimationActive={false}
              />
            ),
          )}
        </LineChart>
      </ResponsiveContainer>
    </Section>
  );
}

function legendLabel(name: string): ReactNode {
  return <span style={{ color: "var(--mantine-color-text)", fontSize: 13 }}>{name}</span>;
}
