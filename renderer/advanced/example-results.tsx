import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { lengthFromNumber } from "../../measure/length.ts";
import type { Example, MethodRun } from "../../shop/methods/compare.ts";
import type { JobPanel, JobPiece } from "../../solver/format/job.ts";
import { Section, StateBadge, useFormat, useStrings } from "../ui/index.ts";
import { RunTable } from "./run-table.tsx";

export function ExampleResults({ example, runs }: { example: Example; runs: MethodRun[] }): ReactNode {
  const t = useStrings("screens/advanced");
  const format = useFormat();
  const { objective = "profit", panels, pieces } = example.job;
  const listed = (lines: (JobPanel | JobPiece)[]): string =>
    lines
      .map(({ length, width, quantity }) => {
        const size = format.size(lengthFromNumber(length), lengthFromNumber(width), "stock");
        return quantity ? t("sizeTimes", { size, quantity }) : t("sizeUnlimited", { size });
      })
      .join(" · ");
  const title = t("exampleTitle", { name: t(example.name) });
  return (
    <Section
      title={title}
      hint={t(`${example.name}About`)}
      actions={<StateBadge tone="active">{t("notYours")}</StateBadge>}
    >
      <Text size="sm">
        <b>{t("exampleStock")}</b> {listed(panels)}
        <br />
        <b>{t("examplePieces")}</b> {listed(pieces)}
      </Text>
      <RunTable label={title} runs={runs} objective={objective} />
    </Section>
  );
}
