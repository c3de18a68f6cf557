import { Button, Group, MultiSelect, Text } from "@mantine/core";
import { useQueries } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, useSearchParams } from "wouter";
import type { PlanSummary } from "../../../shop/plans/types.ts";
import { useWording } from "../../plans/wording.ts";
import { query, useStrings } from "../../ui/index.ts";
import { Drafts } from "../drafts.tsx";
import { Comparison } from "./comparison.tsx";
import { VariationDialog, VariationProgress } from "./variation.tsx";

const MOST_COMPARED = 5;
const AT_FIRST = 3;

export function CompareTab(): ReactNode {
  return <Drafts>{(drafts) => <CompareDrafts drafts={drafts} />}</Drafts>;
}

function CompareDrafts({ drafts }: { drafts: PlanSummary[] }): ReactNode {
  const t = useStrings("screens/advice-compare");
  const wording = useWording();
  const asked = Number(useSearchParams()[0].get("plan"));
  const [chosen, setChosen] = useState(() => {
    const latest = drafts.slice(0, AT_FIRST).map(({ id }) => id);
    return [...new Set([asked, ...latest.toReversed()])];
  });
  const [isVarying, setVarying] = useState(false);
  const [taskId, setTaskId] = useState<string>();
  const ids = chosen.filter((id) => drafts.some((draft) => draft.id === id));
  const plans = useQueries({ queries: ids.map((id) => query.plans.get.queryOptions({ input: { id } })) }).flatMap(
    ({ data }) => data ?? [],
  );
  const first = plans.at(0);

  function add(planId: number): void {
    setChosen([...ids.slice(0, MOST_COMPARED - 1), planId]);
    setTaskId(undefined);
  }
  return (
    <>
      <Group align="flex-end" gap="xs">
        <MultiSelect
          flex={1}
          label={t("drafts")}
          maxValues={MOST_COMPARED}
          data={drafts.map((draft) => ({ value: draft.id, label: wording.plan(draft) }))}
          value={ids}
          onChange={setChosen}
        />
        <Button variant="default" component={Link} href={first ? `/plans/new?like=${first.id}` : "/plans/new"}>
          {t("otherOrders")}
        </Button>
        <Button disabled={!first} onClick={() => setVarying(true)}>
          {t("vary")}
        </Button>
      </Group>
      {taskId && <VariationProgress taskId={taskId} onDone={add} />}
      {ids.length < 2 && !taskId && <Text c="dimmed">{t("onlyOne")}</Text>}
      {first && <Comparison plans={plans} />}
      {first && isVarying && <VariationDialog plan={first} onStarted={setTaskId} onClose={() => setVarying(false)} />}
    </>
  );
}
