import { Button, Group, Select, Text } from "@mantine/core";
import { IconLayoutBoardSplit } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { Fragment, type ReactNode, useState } from "react";
import type { PlanSummary } from "../../shop/plans/types.ts";
import { useStartPlanning } from "../plans/start-planning.ts";
import { useWording } from "../plans/wording.ts";
import { EmptyState, Loaded, query, useFormat, useStrings } from "../ui/index.ts";

/** Shows its children once there is a draft, the newest first. */
export function Drafts({ children }: { children: (drafts: PlanSummary[]) => ReactNode }): ReactNode {
  const t = useStrings("screens/advice");
  const common = useStrings("screens/plans");
  const planning = useStartPlanning();
  const drafts = useQuery(query.plans.list.queryOptions({ input: { states: ["draft"] }, gcTime: 0 }));
  return (
    <Loaded query={drafts}>
      {({ rows }) =>
        rows.length > 0 ? (
          children(rows)
        ) : (
          <EmptyState icon={IconLayoutBoardSplit} title={t("noDraftsTitle")} hint={t("noDraftsHint")}>
            <Button onClick={() => planning.mutate({})}>{common("planNow")}</Button>
          </EmptyState>
        )
      }
    </Loaded>
  );
}

interface OneDraftProps {
  hint: string;
  children: (planId: number) => ReactNode;
}

export function OneDraft(props: OneDraftProps): ReactNode {
  return <Drafts>{(drafts) => <DraftChoice drafts={drafts} {...props} />}</Drafts>;
}

/** Starts on the newest draft, and stays on it if a newer one arrives while a question is being answered. */
function DraftChoice({ drafts, hint, children }: OneDraftProps & { drafts: PlanSummary[] }): ReactNode {
  const common = useStrings("screens/plans");
  const format = useFormat();
  const wording = useWording();
  const [chosen, setChosen] = useState<number | null>(drafts[0].id);
  const { id } = drafts.find((draft) => draft.id === chosen) ?? drafts[0];
  const data = drafts.map((draft) => ({
    value: draft.id,
    label: `${wording.plan(draft)} · ${format.money(draft.profit)}`,
  }));
  return (
    <>
      <Group align="flex-end">
        <Select label={common("draft")} w={320} data={data} value={id} onChange={setChosen} />
        <Text c="dimmed" size="sm" pb={8}>
          {hint}
        </Text>
      </Group>
      <Fragment key={id}>{children(id)}</Fragment>
    </>
  );
}
