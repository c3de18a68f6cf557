/** Colours for recharts. They are CSS variables, so a chart follows the light and dark themes. */
export const CHART = {
  series: [1, 2, 3, 4, 5, 6].map((number) => `var(--chart-${number})`),
  good: "var(--chart-1)",
  accent: "var(--chart-2)",
  bad: "var(--chart-4)",
  neutral: "var(--chart-6)",
  grid: "var(--line)",
  /** For an axis's `tick`. */
  tick: { fill: "var(--mantine-color-dimmed)", fontSize: 12 },
  /** The props that every `Tooltip` takes. */
  tooltip: {
    separator: ": ",
    contentStyle: { background: "var(--mantine-color-body)", border: "1px solid var(--line)", borderRadius: 6 },
  },
};
