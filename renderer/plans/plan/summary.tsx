import { Anchor, Group, SimpleGrid, Text } from "@mantine/core";
import { IconInfoCircle, IconRosetteDiscountCheck, IconTargetArrow } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { Stat, useFormat, useStrings } from "../../ui/index.ts";
import { nearnessToBest, yieldOf } from "../figures.ts";
import { EFFORTS, USUAL_EFFORT } from "../new/choices.ts";
import { useStartPlanning } from "../start-planning.ts";
import { useWording } from "../wording.ts";

export function Summary({ detail, onSeeUncut }: { detail: PlanDetail; onSeeUncut: () => void }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const { profit, revenue, remnantCount, uncutPieces } = detail;
  const share = yieldOf(detail);
  const withArea = (count: string, area: number): string => `${count} · ${format.area(area)}`;
  return (
    <>
      <SimpleGrid cols={{ base: 3, md: 5 }} spacing="sm">
        <Stat
          label={common("profit")}
          value={format.money(profit)}
          hint={revenue > 0 && t("margin", { margin: format.percent(profit / revenue) })}
        />
        <Stat
          label={common("revenue")}
          value={format.money(revenue)}
          hint={withArea(t("pieceCount", { count: detail.pieceCount }), detail.pieceArea)}
        />
        <Stat
          label={common("cost")}
          value={format.money(detail.cost)}
          hint={withArea(t("panelCount", { count: detail.panelCount }), detail.panelArea)}
        />
        <Stat label={common("yield")} value={share === null ? "–" : format.percent(share)} hint={t("yieldHint")} />
        <Stat
          label={common("remnantValue")}
          value={format.money(detail.remnantValue)}
          hint={remnantCount > 0 ? t("remnantCount", { count: remnantCount }) : t("noRemnants")}
        />
      </SimpleGrid>
      <Group justify="space-between" gap="xs" mt={-4}>
        <NearnessToBest detail={detail} />
        <Text size="sm">
          {uncutPieces === 0 ? t("allCut") : t("uncutCount", { count: uncutPieces })}{" "}
          {uncutPieces > 0 && (
            <Anchor component="button" inherit fw={560} onClick={onSeeUncut}>
              {t("seeWhy")}
            </Anchor>
          )}
        </Text>
      </Group>
    </>
  );
}

function NearnessToBest({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const format = useFormat();
  const wording = useWording();
  const planning = useStartPlanning();
  const { profit, bound, plan, request } = detail;
  const { kind } = nearnessToBest(profit, bound, plan.weakBound);
  // Once a plan is released, that nothing is known about it helps nobody.
  if (kind === "unknown" && detail.state !== "draft") return null;
  const [Icon, explanation] = (
    {
      best: [IconRosetteDiscountCheck, "proven"],
      share: [IconTargetArrow, "limit"],
      amount: [IconTargetArrow, "limit"],
      weak: [IconInfoCircle, "weak"],
      unknown: [IconInfoCircle, "noLimit"],
    } as const
  )[kind];
  const effort = (request.effort ?? USUAL_EFFORT) + 1;
  const hasPins = detail.pinned.length > 0;
  return (
    <Group gap={6} wrap="nowrap" align="flex-start" flex="1 1 480px">
      <Icon size={20} color="var(--mantine-color-anchor)" style={{ flex: "none" }} />
      <Text size="sm">
        <b>{wording.nearness(profit, bound, plan.weakBound)}.</b> {t(explanation, { bound: format.money(bound ?? 0) })}{" "}
        {hasPins && t("givenPins")}
        {detail.state === "draft" && kind !== "best" && !hasPins && effort <= EFFORTS.length && (
          <Anchor component="button" inherit fw={560} onClick={() => planning.mutate({ ...request, effort })}>
            {t("searchLonger")}
          </Anchor>
        )}
      </Text>
    </Group>
  );
}
