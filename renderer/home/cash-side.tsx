import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { MonthFigures } from "../../shop/home/summary.ts";
import { CASH_SIDE } from "../reports/cash-side.ts";
import { Facts, Section, useFormat, useStrings } from "../ui/index.ts";

export function CashSide({ month }: { month: MonthFigures }): ReactNode {
  const t = useStrings("screens/home");
  const format = useFormat();
  if (CASH_SIDE.every((key) => month[key] === 0)) return null;
  return (
    <Section title={t("cashSide")}>
      <Facts
        facts={CASH_SIDE.map((key) => [
          t(key),
          <>
            {format.money(month[`${key}Cost`])}{" "}
            <Text span size="sm" c="dimmed">
              ({format.number(month[key])})
            </Text>
          </>,
        ])}
      />
    </Section>
  );
}
