import { Group, Text } from "@mantine/core";
import { IconClock } from "@tabler/icons-react";
import { type ReactNode, useDeferredValue, useMemo } from "react";
import { isTooLargeForSheets } from "../../sheets/limits.ts";
import { dotted, wordingFor } from "../../sheets/wording.ts";
import { assumedText, weightIn, workText } from "../../sheets/work-wording.ts";
import { crateWeights, sawWork } from "../../sheets/work.ts";
import type { PlanDetail } from "../../shop/plans/types.ts";
import { type Column, useFormat, useStrings } from "../ui/index.ts";
import { useSheetPlan } from "./sheet-plan.ts";

/** A plan's saw time and cut length, in a line. */
export function SawWorkLine({ detail }: { detail: PlanDetail }): ReactNode {
  return !isTooLargeForSheets(detail.plan) && <WorkLine detail={detail} />;
}

function WorkLine({ detail }: { detail: PlanDetail }): ReactNode {
  const format = useFormat();
  // This replays every layout's cuts, so the rest of the page is drawn first.
  const layouts = useDeferredValue(useSheetPlan(detail).layouts, []);
  const text = useMemo(() => {
    const wording = wordingFor(format, "mm");
    return layouts.length > 0 && dotted(workText(sawWork(layouts), wording), assumedText(layouts, wording));
  }, [layouts, format]);
  return (
    <Group gap={6} wrap="nowrap" mih={21}>
      <IconClock size={16} style={{ flex: "none" }} aria-hidden />
      <Text size="sm">{text}</Text>
    </Group>
  );
}

/** What each order's crate weighs, for a table of a plan's crates. */
export function useWeightColumn(detail: PlanDetail): Column<{ reference: string }> {
  const t = useStrings("screens/print");
  const format = useFormat();
  const { layouts } = useSheetPlan(detail);
  const weights = useMemo(() => crateWeights(layouts), [layouts]);
  return {
    key: "weight",
    title: `${t("kilograms")} (${weightIn(0, format).unit})`,
    kind: "number",
    width: 108,
    value: ({ reference }) => weightIn(weights.get(reference) ?? 0, format).amount,
  };
}
