import { List, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { MethodRun } from "../../shop/methods/compare.ts";
import { Section, useStrings } from "../ui/index.ts";
import { ExampleResults } from "./example-results.tsx";
import { ProfitChart } from "./profit-chart.tsx";
import { RunTable } from "./run-table.tsx";

export function Results({ runs }: { runs: MethodRun[] }): ReactNode {
  const t = useStrings("screens/advanced");
  const onOrders = runs.filter(({ example }) => example === null);
  const examples = new Map(runs.flatMap(({ example }) => (example ? [[example.name, example]] : [])));
  const unable = runs.filter(({ reason }) => reason !== null);
  return (
    <Stack>
      <RunTable
        label={t("results")}
        runs={onOrders}
        objective="profit"
        exportName={t("exportName")}
        footer={t("boundHint")}
      />
      <ProfitChart runs={onOrders.filter(({ state }) => state !== "refused")} />
      {unable.length > 0 && (
        <Section title={t("leftOut")} hint={unable.some(({ state }) => state === "refused") && t("leftOutHint")}>
          <List size="sm">
            {unable.map(({ flag, example, reason }) => (
              <List.Item key={`${flag} ${example?.name}`}>
                <Text span inherit fw={560}>
                  {flag}
                </Text>
                : {reason}
              </List.Item>
            ))}
          </List>
        </Section>
      )}
      {[...examples].map(([name, example]) => (
        <ExampleResults key={name} example={example} runs={runs.filter((run) => run.example?.name === name)} />
      ))}
    </Stack>
  );
}
