import { Stack } from "@mantine/core";
import type { PlanDetail, PlanPanel } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { ChosenWarning, chosenByOthers } from "../../suggestions/chosen-warning.tsx";
import { confirm } from "../../ui/index.ts";

interface Asking {
  title: string;
  action: string;
  /** Another reason to ask. */
  warning?: string | false;
}

/** Asks first if a customer outside the plan has chosen one of the panels. Otherwise it agrees at once. */
export async function agreesToUse(
  detail: PlanDetail,
  panels: PlanPanel[],
  { warning, ...asking }: Asking,
): Promise<boolean> {
  const othersSlabs = chosenByOthers(detail, panels);
  // A shop that does not answer is reported by the action itself.
  const isChosen = (await api.panels.choosers(othersSlabs).catch(() => [])).length > 0;
  const message = (
    <Stack gap="sm">
      {warning}
      <ChosenWarning of={othersSlabs} />
    </Stack>
  );
  return !(warning || isChosen) || confirm({ ...asking, message, danger: true });
}
