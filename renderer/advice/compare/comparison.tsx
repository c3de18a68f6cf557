import { Table } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { yieldOf } from "../../plans/figures.ts";
import { useWording } from "../../plans/wording.ts";
import { type Column, StateBadge, TextLink, useFormat, useStrings } from "../../ui/index.ts";
import { showValue } from "../../ui/table-columns.ts";
import { TableExport } from "../../ui/table-export.tsx";

/** A column for each draft: what it earns, then what it was asked. */
export function Comparison({ plans }: { plans: PlanDetail[] }): ReactNode {
  const t = useStrings("screens/advice-compare");
  const common = useStrings("screens/plans");
  const wording = useWording();
  const format = useFormat();
  const figures = useFigures(plans);
  const exported: Column<PlanDetail>[] = [{ key: "plan", title: common("plan"), value: wording.plan }, ...figures];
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
          {figures.map((figure) => (
            <Table.Tr key={figure.key}>
              <Table.Th scope="row" c="dimmed" fw={500}>
                {figure.title}
              </Table.Th>
              {plans.map((plan) => (
                <Table.Td key={plan.id}>{figure.render?.(plan) ?? showValue(figure, plan, format)}</Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <div className="data-table-footer">
        <div />
        <TableExport name={t("sideBySide")} columns={exported} getRows={async () => plans} />
      </div>
    </div>
  );
}

const MOST_REFERENCES = 8;

function useFigures(plans: PlanDetail[]): Column<PlanDetail>[] {
  const t = useStrings("screens/advice-compare");
  const common = useStrings("screens/plans");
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
    {
      key: "profit",
      title: common("profit"),
      kind: "money",
      value: (plan) => plan.profit,
      render: ({ profit }) => (
        <>
          <b>{format.money(profit)}</b>{" "}
          {hasWinner && profit === highest && <StateBadge tone="good">{t("highest")}</StateBadge>}
        </>
      ),
    },
    {
      key: "against",
      title: t("against"),
      kind: "money",
      value: (plan) => plan.profit - first.profit,
      render: (plan) => (plan === first ? "–" : signed(plan.profit - first.profit)),
    },
    {
      key: "nearness",
      title: t("nearness"),
      value: ({ profit, bound, plan }) => wording.nearness(profit, bound, plan.weakBound),
    },
    ...(["revenue", "cost", "remnantValue"] as const).map((key): Column<PlanDetail> => ({
      key,
      title: common(key),
      kind: "money",
      value: (plan) => plan[key],
    })),
    { key: "yield", title: common("yield"), kind: "percent", value: (plan) => yieldOf(plan) ?? 0 },
    { key: "panels", title: common("panels"), kind: "number", value: (plan) => plan.panelCount },
    { key: "uncut", title: t("uncut"), kind: "number", value: (plan) => plan.uncutPieces },
    { key: "saw", title: common("saw"), value: ({ saw }) => saw.name },
    {
      key: "margins",
      title: `${common("kerf")} · ${common("trim")}`,
      value: ({ saw }) => [saw.kerf, saw.trim].map((length) => format.lengthWithUnit(length, "cut")).join(" · "),
    },
    {
      key: "turning",
      title: t("turning"),
      value: ({ request }) => t(request.allowRotation ? "everyPiece" : "asOrdered"),
    },
    {
      key: "orders",
      title: common("orders"),
      value: (plan) => plan.references.join(", "),
      render: (plan) => abridged(plan.references),
    },
  ];
}
