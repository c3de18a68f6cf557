import { Table } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { cashSideOf, profitWithRemnants, yieldOf } from "../../plans/figures.ts";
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
  const detail = useStrings("screens/plans-detail");
  const [first] = plans;
  // A draft from before remnants counted is put on the same footing as those beside it.
  const profitOf = plans.some((plan) => plan.countsRemnants)
    ? profitWithRemnants
    : (plan: PlanDetail): number => plan.profit;
  const isSound = (plan: PlanDetail): boolean => wording.verdict(plan).warnings.length === 0;
  const highest = Math.max(...plans.map(profitOf));
  const hasWinner = plans.some((plan) => profitOf(plan) < highest);
  const signed = (amount: number): string => `${amount > 0 ? "+" : ""}${format.money(amount)}`;
  const abridged = (names: string[]): string =>
    names.slice(0, MOST_REFERENCES).join(", ") +
    (names.length > MOST_REFERENCES ? ` +${names.length - MOST_REFERENCES}` : "");
  return [
    {
      key: "profit",
      title: common("profit"),
      kind: "money",
      value: profitOf,
      render: (plan) => (
        <>
          <b>{format.money(profitOf(plan))}</b>{" "}
          {hasWinner && profitOf(plan) === highest && (
            <StateBadge tone={isSound(plan) ? "good" : "neutral"}>{t("highest")}</StateBadge>
          )}
        </>
      ),
    },
    {
      key: "against",
      title: t("against"),
      kind: "money",
      value: (plan) => profitOf(plan) - profitOf(first),
      render: (plan) => (plan === first ? "–" : signed(profitOf(plan) - profitOf(first))),
    },
    {
      key: "nearness",
      title: t("nearness"),
      value: (plan) => {
        const { warnings, nearness } = wording.verdict(plan);
        return [...warnings, nearness].join(" ");
      },
    },
    { key: "revenue", title: common("revenue"), kind: "money", value: (plan) => plan.revenue },
    { key: "slabs", title: detail("slabsOpened"), kind: "money", value: (plan) => cashSideOf(plan).slabs.cost },
    { key: "used", title: detail("remnantsUsed"), kind: "money", value: (plan) => cashSideOf(plan).remnants.cost },
    { key: "made", title: detail("remnantsMade"), kind: "money", value: (plan) => plan.remnantValue },
    { key: "cash", title: detail("cashProfit"), kind: "money", value: (plan) => cashSideOf(plan).cashProfit },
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
