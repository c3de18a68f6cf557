import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { choicesOf, requestOf } from "../../plans/new/choices.ts";
import { MoreChoices, SawFields } from "../../plans/new/saw-choice.tsx";
import { useWording } from "../../plans/wording.ts";
import { UNTIL_ENDED } from "../../tasks/polling.ts";
import { Working } from "../../tasks/question.tsx";
import { FormDialog, Problem, query, refreshQueries, useDraft, useStrings } from "../../ui/index.ts";

interface VariationDialogProps {
  plan: PlanDetail;
  onStarted: (taskId: string) => void;
  onClose: () => void;
}

export function VariationDialog({ plan, onStarted, onClose }: VariationDialogProps): ReactNode {
  const t = useStrings("screens/advice-compare");
  const wording = useWording();
  const { draft: choices, change } = useDraft(() => choicesOf(plan.request));
  return (
    <FormDialog
      title={t("varyTitle", { plan: wording.plan(plan) })}
      action={t("start")}
      onSubmit={async () => onStarted((await api.planning.start(requestOf(choices))).taskId)}
      onClose={onClose}
    >
      <Text size="sm" c="dimmed">
        {t("varyHint")}
      </Text>
      <SawFields choices={choices} change={change} />
      <MoreChoices choices={choices} change={change} />
    </FormDialog>
  );
}

export function VariationProgress({ taskId, onDone }: { taskId: string; onDone: (planId: number) => void }): ReactNode {
  const common = useStrings("screens/plans");
  const { data: task, error } = useQuery(query.planning.status.queryOptions({ input: { taskId }, ...UNTIL_ENDED }));
  const planId = task?.result?.planId;
  const finish = useEffectEvent(onDone);
  useEffect(() => {
    if (planId !== undefined) void refreshQueries().then(() => finish(planId));
  }, [planId]);
  const failure = task?.error ?? error?.message;
  if (failure) return <Problem>{failure}</Problem>;
  return task && <Working task={task} words={common("beingMade")} fraction={0.5} />;
}
