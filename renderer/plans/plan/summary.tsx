import { Anchor, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { Stat, useFormat, useStrings } from "../../ui/index.ts";
import { cashSideOf, profitShown, profitWithRemnants, yieldOf } from "../figures.ts";
import { OtherSaws } from "./other-saws.tsx";
import { Verdict } from "./verdict.tsx";

export function Summary({ detail, onSeeUncut }: { detail: PlanDetail; onSeeUncut: () => void }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const { uncutPieces, notes, state } = detail;
  const hasLostPieces = state === "cancelled" || notes.some(({ kind }) => kind === "dropped");
  return (
    <>
      <Figures detail={detail} />
      <Group justify="space-between" align="flex-start" gap="xs" mt={-4}>
        <Verdict detail={detail} />
        <Text size="sm">
          {uncutPieces === 0 ? !hasLostPieces && t("allCut") : t("uncutCount", { count: uncutPieces })}{" "}
          {uncutPieces > 0 && (
            <Anchor component="button" inherit fw={560} onClick={onSeeUncut}>
              {t("seeWhy")}
            </Anchor>
          )}
        </Text>
      </Group>
      <InTheReports detail={detail} />
      <OtherSaws detail={detail} />
    </>
  );
}

/** The profit, and then the four amounts that make it up. */
function Figures({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const format = useFormat();
  const { revenue, remnantCount, countsRemnants } = detail;
  const { slabs, remnants, cashProfit } = cashSideOf(detail);
  const share = yieldOf(detail);
  const withArea = (count: string, area: number): string => `${count} · ${format.area(area)}`;
  const remnantHint = (count: number, area: number): string =>
    count > 0 ? withArea(t("remnantCount", { count, number: format.number(count) }), area) : t("none");
  const isAsPlanned = profitShown(detail) === detail.profit;
  const profitHint = isAsPlanned
    ? t("cashProfitIs", { profit: format.money(cashProfit) })
    : t("plannedProfit", { profit: format.money(detail.profit) });
  return (
    <Group grow preventGrowOverflow={false} align="stretch" gap="xs" style={{ whiteSpace: "nowrap" }}>
      <Stat
        label={t("profit")}
        value={format.money(profitShown(detail))}
        hint={countsRemnants ? profitHint : t("wholePanels")}
      />
      <Stat
        label={t("revenue")}
        value={format.money(revenue)}
        hint={withArea(t("pieceCount", { count: detail.pieceCount }), detail.pieceArea)}
      />
      <Stat
        label={t("slabsOpened")}
        value={format.money(slabs.cost)}
        hint={
          slabs.count > 0
            ? withArea(t("slabCount", { count: slabs.count, number: format.number(slabs.count) }), slabs.area)
            : t("none")
        }
      />
      <Stat
        label={t("remnantsUsed")}
        value={format.money(remnants.cost)}
        hint={remnantHint(remnants.count, remnants.area)}
      />
      <Stat
        label={t("remnantsMade")}
        value={format.money(detail.remnantValue)}
        hint={remnantHint(remnantCount, detail.remnantArea)}
      />
      <Stat label={t("yield")} value={share === null ? "–" : format.percent(share)} hint={t("yieldHint")} />
    </Group>
  );
}

/** Says so whenever the reports will not show the figure above. */
function InTheReports({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const format = useFormat();
  const { state, profit, bookedProfit, countsRemnants } = detail;
  const booked = { profit: format.money(bookedProfit) };
  function sentence(): string | false {
    if (state === "cancelled") return t("bookedCancelled", booked);
    if (state === "done" && bookedProfit !== profitWithRemnants(detail)) return t("bookedOtherwise", booked);
    const expected = profitWithRemnants(detail);
    return !countsRemnants && expected !== profit && t("reportsAdd", { profit: format.money(expected) });
  }
  const text = sentence();
  return (
    text && (
      <Text size="sm" c="dimmed" mt={-8}>
        {text}
      </Text>
    )
  );
}
