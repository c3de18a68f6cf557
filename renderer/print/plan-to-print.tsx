import { Checkbox } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import type { SheetPlan } from "../../sheets/input.ts";
import type { PlanDetail } from "../../shop/plans/types.ts";
import { useStrings } from "../ui/index.ts";
import { useSheetPlan } from "./sheet-plan.ts";

function withOnly(plan: SheetPlan, numbers: Set<string>): SheetPlan {
  const layouts = plan.layouts.flatMap((layout) => {
    const panels = layout.panels.filter(({ number }) => numbers.has(number));
    return panels.length > 0 ? [{ ...layout, panels, count: panels.length }] : [];
  });
  return { ...plan, layouts, allLayouts: plan.layouts };
}

/** A plan to print, and for one that is part cut, the choice to leave out what is done. */
export function usePlanToPrint(detail: PlanDetail): { plan: SheetPlan; choice: ReactNode } {
  const t = useStrings("screens/print");
  const whole = useSheetPlan(detail);
  const [onlyUncut, setOnlyUncut] = useState(false);
  const { panels, panelsLeft } = detail;
  const isPartCut = panelsLeft > 0 && panelsLeft < panels.length;
  const plan = useMemo(() => {
    if (!isPartCut || !onlyUncut) return whole;
    return withOnly(whole, new Set(panels.filter(({ state }) => state === "reserved").map(({ number }) => number)));
  }, [whole, panels, isPartCut, onlyUncut]);
  const choice = isPartCut && (
    <Checkbox label={t("onlyUncut")} checked={onlyUncut} onChange={({ target }) => setOnlyUncut(target.checked)} />
  );
  return { plan, choice };
}
