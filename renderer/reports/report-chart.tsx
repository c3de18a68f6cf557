import { Group, Text } from "@mantine/core";
import { useId, type ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { currencyOptions, moneyToNumber } from "../../measure/money.ts";
import { CHART, Section, useFormat, useStrings, type Format } from "../ui/index.ts";

const MOST_BARS = 24;
const MOST_NAMED_BARS = 10;

export interface Series<Row> {
  name: string;
  value: (row: Row) => number;
  colour: string;
  /** Tells it from its neighbours without colour, and on paper. */
  texture?: "hatched" | "dotted" | "open";
  /** Series that name the same bar are drawn as its parts. */
  bar?: string;
}

interface ReportChartProps<Row> {
  title: string;
  rows: Row[];
  nameOf: (row: Row) => string;
  series: Series<Row>[];
  kind: "money" | "percent" | "number";
  /** Rows in order of time show their end when there are too many; others show their start. */
  isTimeline?: boolean;
}

function axisFormat(kind: ReportChartProps<unknown>["kind"], format: Format): (value: number) => string {
  if (kind !== "money") return format[kind];
  const short = new Intl.NumberFormat(format.locale, { ...currencyOptions(format), maximumSignificantDigits: 6 });
  return (minor) => short.format(moneyToNumber(minor, format));
}

function Texture({ id, colour, texture }: { id: string } & Pick<Series<unknown>, "colour" | "texture">): ReactNode {
  return (
    <pattern id={id} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <rect width={6} height={6} fill={colour} opacity={texture ? 0.22 : 1} />
      {texture === "hatched" && <rect width={2.5} height={6} fill={colour} />}
      {texture === "dotted" && <circle cx={3} cy={3} r={1.4} fill={colour} />}
    </pattern>
  );
}

export function ReportChart<Row>({ title, rows, nameOf, series, kind, isTimeline }: ReportChartProps<Row>): ReactNode {
  const t = useStrings("screens/reports");
  const format = useFormat();
  const id = useId();
  const shown = isTimeline ? rows.slice(-MOST_BARS) : rows.slice(0, MOST_NAMED_BARS);
  const hint = shown.length < rows.length && t(isTimeline ? "lastRows" : "firstRows", { count: shown.length });
  // By position, since two rows may share a name.
  const data = shown.map((row, position) => ({ position, values: series.map(({ value }) => value(row)) }));
  const nameAt = (position: unknown): string => (shown[Number(position)] ? nameOf(shown[Number(position)]) : "");
  const fillOf = (index: number): string => (series[index].texture ? `url(#${id}${index})` : series[index].colour);
  return (
    <Section title={title} hint={hint}>
      <BarChart
        responsive
        className="report-chart"
        data={data}
        stackOffset="sign"
        maxBarSize={44}
        barGap={3}
        title={title}
        margin={{ top: 8, right: 8 }}
      >
        <CartesianGrid vertical={false} stroke={CHART.grid} />
        <XAxis
          dataKey="position"
          tickFormatter={nameAt}
          tick={isTimeline ? CHART.tick : { ...CHART.tick, width: Math.min(220, 900 / shown.length) }}
          interval={isTimeline ? "preserveEnd" : 0}
          height={isTimeline ? 24 : 44}
          tickLine={false}
          axisLine={false}
        />
        <YAxis
          tickFormatter={axisFormat(kind, format)}
          tick={CHART.tick}
          width="auto"
          niceTicks="snap125"
          tickLine={false}
          axisLine={false}
          allowDecimals={kind === "percent"}
          domain={kind === "percent" ? [0, 1] : undefined}
          allowDataOverflow={kind === "percent"}
        />
        <ReferenceLine y={0} stroke={CHART.neutral} />
        <Tooltip
          cursor={{ fill: CHART.grid, opacity: 0.5 }}
          {...CHART.tooltip}
          itemStyle={{ color: "var(--mantine-color-text)", padding: 0 }}
          itemSorter="dataKey"
          labelFormatter={nameAt}
          formatter={(value) => format[kind](Number(value))}
        />
        {series.map(({ name, colour, bar }, index) => (
          <Bar
            key={name}
            name={name}
            dataKey={`values[${index}]`}
            stackId={bar}
            fill={fillOf(index)}
            stroke={colour}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
      <Group gap="lg" justify="center">
        {series.map(({ name, colour, texture }, index) => (
          <Group key={name} gap={6}>
            <svg width={16} height={16} aria-hidden>
              <Texture id={`${id}${index}`} colour={colour} texture={texture} />
              <rect x={0.5} y={0.5} width={15} height={15} rx={2} fill={fillOf(index)} stroke={colour} />
            </svg>
            <Text size="sm">{name}</Text>
          </Group>
        ))}
      </Group>
    </Section>
  );
}
