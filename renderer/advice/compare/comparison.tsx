import { Table } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { yieldOf } from "../../plans/figures.ts";
import { planStrings } from "../../plans/strings.ts";
import { useWording } from "../../plans/wording.ts";
import { StateBadge, TextLink, useFormat, useStrings } from "../../ui/index.ts";
import { compareStrings } from "./strings.ts";

type Row = [title: string, cell: (plan: PlanDetail) => ReactNode];

/** A column for each draft: what it earns, then what it was asked. */
export function Comparison({ plans }: { plans: PlanDetail[] }): ReactNode {
  const t = useStrings(compareStrings);
  const wording = useWording();
  const rows = useRows(plans);
  return (
    <div className="surface" style={{ overflow: "hidden" }}>
      <Table
        aria-label={t("sideBySide")}
        layout="fixed"
        horizontalSpacing="md"
        verticalSpacing={6}
        tabularNums
        borderColor="var(--line)"
      >
        <Table.Thead bg="var(--tint)">
          <Table.Tr>
            <Table.Td w={190} />
            {plans.map((plan) => (
              <Table.Th key={plan.id} scope="col">
                <TextLink href={`/plans/${plan.id}`}>{wording.plan(plan)}</TextLink>
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(([title, cell]) => (
            <Table.Tr key={title}>
              <Table.Th scope="row" c="dimmed" fw={500}>
                {title}
              </Table.Th>
              {plans.map((plan) => (
                <Table.Td key={plan.id}>{cell(plan)}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

const MOST_REFERENCES = 8;

function useRows(plans: PlanDetail[]): Row[] {
  const t = useStrings(compareStrings);
  const common = useStrings(planStrings);
  const format = useFormat();
  const wording = useWording();
  const [first] = plans;
  const highest = Math.max(...plans.map((plan) => plan.profit));
  const hasWinner = plans.some((plan) => plan.profit < highest);
  const signed = (amount: number): string => `${amount > 0 ? "+" : ""}${format.money(amount)}`;
  const abridged = (names: string[]): string =>
    names.slice(0, MOST_REFERENCES).join(", ") +
    (names.length > MOST_REFERENCES ? ` +${names.length - MOST_REFERENCES}` : "");
  return [
    [
      common("profit"),
      ({ profit }) => (
        <>
          <b>{format.money(profit)}</b>{" "}
          {hasWinner && profit === highest && <StateBadge tone="good">{t("highest")}</StateBadge>}
        </>
      ),
    ],
    [t("against"), (plan) => (plan === first ? "–" : signed(plan.profit - first.profit))],
    [t("standing"), ({ profit, bound, plan }) => wording.standing(profit, bound, plan.weakBound)],
    [common("revenue"), (plan) => format.money(plan.revenue)],
    [common("cost"), (plan) => format.money(plan.cost)],
    [common("remnantValue"), (plan) => format.money(plan.remnantValue)],
    [common("yield"), (plan) => format.percent(yieldOf(plan) ?? 0)],
    [common("panels"), (plan) => format.number(plan.panelCount)],
    [t("uncut"), (plan) => format.number(plan.uncutPieces)],
    [common("saw"), ({ saw }) => saw.name],
    [`${common("kerf")} · ${common("trim")}`, ({ saw }) => [saw.kerf, saw.trim].map(format.lengthWithUnit).join(" · ")],
    [t("turning"), ({ request }) => t(request.allowRotation ? "everyPiece" : "asOrdered")],
    [common("orders"), (plan) => abridged(plan.references)],
  ];
}
