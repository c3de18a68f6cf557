import { ColorSwatch, Grid, Group, Progress, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { CHART, Section, useFormat, useStrings } from "../../ui/index.ts";
import type { LayoutFacts } from "../layout-facts.ts";
import { useWording } from "../wording.ts";

export function ProfitCharts({ detail, layouts }: { detail: PlanDetail; layouts: LayoutFacts[] }): ReactNode {
  return (
    <Grid gap="sm">
      <Grid.Col span={8}>
        <ProfitByLayout detail={detail} layouts={layouts} />
      </Grid.Col>
      <Grid.Col span={4}>
        <StoneShares detail={detail} />
      </Grid.Col>
    </Grid>
  );
}

function ProfitByLayout({ detail, layouts }: { detail: PlanDetail; layouts: LayoutFacts[] }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const wording = useWording();
  const bars = layouts.map(({ index, profit }) => ({
    number: detail.sheets[index].number,
    profit,
    fill: profit < 0 ? CHART.bad : CHART.good,
  }));
  const describe = (number: number): string =>
    `${t("layoutNumber", { number })} · ${t("panelCount", { count: layouts[bars.findIndex((bar) => bar.number === number)]?.panels.length })}`;
  return (
    <Section title={t("profitChart")} hint={t(detail.countsRemnants ? "profitChartNetHint" : "profitChartHint")}>
      <BarChart responsive width="100%" height={300} data={bars} title={t("profitChart")}>
        <CartesianGrid stroke={CHART.grid} vertical={false} />
        <XAxis
          dataKey="number"
          interval="equidistantPreserveStart"
          height={42}
          tick={CHART.tick}
          label={{ ...CHART.tick, value: t("layout"), position: "insideBottom" }}
        />
        <YAxis width="auto" tick={CHART.tick} tickFormatter={wording.tick} />
        <Tooltip
          {...CHART.tooltip}
          itemStyle={{ color: "inherit" }}
          cursor={{ fill: CHART.grid }}
          labelFormatter={(number) => describe(Number(number))}
          formatter={(profit) => format.money(Number(profit))}
        />
        <ReferenceLine y={0} stroke={CHART.neutral} />
        <Bar dataKey="profit" name={common("profit")} maxBarSize={48} isAnimationActive={false} />
      </BarChart>
    </Section>
  );
}

function StoneShares({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const shares = [
    { name: common("pieces"), area: detail.pieceArea, colour: CHART.good },
    { name: t("remnants"), area: detail.remnantArea, colour: CHART.accent },
    { name: t("kerfAndTrim"), area: detail.kerfArea, colour: CHART.neutral },
    { name: t("waste"), area: detail.wasteArea, colour: CHART.bad },
  ];
  return (
    <Section title={t("stoneChart")} hint={format.area(detail.panelArea)}>
      <Progress.Root size={20} aria-hidden>
        {shares.map(({ name, area, colour }) => (
          <Progress.Section key={name} value={(100 * area) / detail.panelArea} color={colour} withAria={false} />
        ))}
      </Progress.Root>
      {shares.map(({ name, area, colour }) => (
        <Group key={name} gap="xs" wrap="nowrap">
          <ColorSwatch color={colour} size={12} radius="xs" withShadow={false} />
          <Text size="sm" flex={1}>
            {name}
          </Text>
          <Text size="sm" c="dimmed">
            {format.area(area)}
          </Text>
          <Text size="sm" fw={600} w={52} ta="right">
            {format.percent(area / detail.panelArea)}
          </Text>
        </Group>
      ))}
    </Section>
  );
}
