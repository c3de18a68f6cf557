import { Button, Group, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { PlanDetail, PlanPanel } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { confirm, useStrings } from "../../ui/index.ts";
import { useSolve } from "../start-planning.ts";

interface Marks {
  /** Layouts by index. */
  pinned: number[];
  leftOut: PlanPanel[];
}

/** What the planner has marked on a draft. A layout cannot be both pinned and short of a panel: the later mark wins. */
export interface ReplanChoices extends Marks {
  togglePin: (layout: number) => void;
  toggleLeftOut: (panel: PlanPanel) => void;
  clear: () => void;
}

export function useReplanChoices(detail: PlanDetail): ReplanChoices {
  const [{ pinned, leftOut }, setMarks] = useState<Marks>({ pinned: detail.pinned, leftOut: [] });
  return {
    pinned,
    leftOut,
    togglePin: (layout) =>
      setMarks({
        pinned: pinned.includes(layout) ? pinned.filter((other) => other !== layout) : [...pinned, layout],
        leftOut: leftOut.filter((panel) => panel.layout !== layout),
      }),
    toggleLeftOut(panel) {
      const others = leftOut.filter(({ id }) => id !== panel.id);
      setMarks({
        pinned: pinned.filter((layout) => layout !== panel.layout),
        leftOut: others.length < leftOut.length ? others : [...others, panel],
      });
    },
    clear: () => setMarks({ pinned: [], leftOut: [] }),
  };
}

interface Replan {
  isPending: boolean;
  mutate: (marks: Partial<Marks>) => void;
}

/** Asks first if the draft was edited by hand, since only what is locked stays. */
export function useReplan({ id, edited }: PlanDetail): Replan {
  const t = useStrings("screens/plans-actions");
  const replan = useSolve(({ pinned, leftOut = [] }: Partial<Marks>) =>
    api.planning.replan({
      planId: id,
      pinned,
      keepLockedPieces: pinned !== undefined,
      leaveOutPanelIds: leftOut.map((panel) => panel.id),
    }),
  );
  async function ask(marks: Partial<Marks>): Promise<void> {
    const question = { title: t("dropEdits"), action: t("planAgain"), message: t("dropEditsQuestion"), danger: true };
    if (!edited || (await confirm(question))) replan.mutate(marks);
  }
  return { isPending: replan.isPending, mutate: (marks) => void ask(marks) };
}

/** Stays at the foot of the window once the marks differ from those that the draft was made with. */
export function ReplanBar({ detail, choices }: { detail: PlanDetail; choices: ReplanChoices }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const replan = useReplan(detail);
  const { pinned, leftOut } = choices;
  const samePins = pinned.length === detail.pinned.length && pinned.every((layout) => detail.pinned.includes(layout));
  if (detail.state !== "draft" || detail.change || (samePins && leftOut.length === 0)) return null;
  return (
    <Group className="surface replan-bar" justify="space-between" role="region" aria-label={t("planRest")}>
      <Text fw={560} role="status">
        {t("pinnedCount", { count: pinned.length })}
        {leftOut.length > 0 && ` · ${t("leftOutCount", { count: leftOut.length })}`}
      </Text>
      <Group gap="xs">
        <Button variant="default" onClick={choices.clear}>
          {t("clear")}
        </Button>
        <Button loading={replan.isPending} onClick={() => replan.mutate(choices)}>
          {t("planRest")}
        </Button>
      </Group>
    </Group>
  );
}
