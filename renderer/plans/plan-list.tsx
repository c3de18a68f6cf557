import { Alert, Button, Group, Loader, SegmentedControl } from "@mantine/core";
import { IconAdjustmentsHorizontal, IconLayoutBoardSplit, IconPlayerPlayFilled } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import { Link } from "wouter";
import type { PlanState, PlanSummary } from "../../shop/plans/types.ts";
import { api } from "../host/api.ts";
import {
  type Column,
  confirm,
  DataTable,
  EmptyState,
  Loaded,
  Page,
  query,
  refreshQueries,
  StateBadge,
  TextLink,
  useAction,
  usePagedList,
  useStrings,
} from "../ui/index.ts";
import { yieldOf } from "./figures.ts";
import { useProfitColumn } from "./profit-column.tsx";
import { StaleDrafts } from "./stale-drafts.tsx";
import { useStartPlanning } from "./start-planning.ts";
import { STATE_TONES, useWording } from "./wording.ts";

const FILTERS = ["all", "draft", "released", "done", "cancelled"] as const;

export default function PlanList(): ReactNode {
  const t = useStrings("screens/plans");
  const planning = useStartPlanning();
  const columns = usePlanColumns();
  const [filter, setFilter] = useState<PlanState | "all">("all");
  const { list: plans, paged } = usePagedList("plans", api.plans.list, {
    withChanges: true,
    states: filter === "all" ? undefined : [filter],
  });

  const actions = (
    <>
      <Button
        variant="default"
        component={Link}
        href="/plans/new"
        leftSection={<IconAdjustmentsHorizontal size={16} />}
      >
        {t("choose")}
      </Button>
      <Button
        leftSection={<IconPlayerPlayFilled size={16} />}
        loading={planning.isPending}
        onClick={() => planning.mutate({})}
      >
        {t("planNow")}
      </Button>
    </>
  );
  return (
    <Page title={t("plans")} subtitle={t("subtitle")} actions={actions} fill>
      <RunningSolves />
      <Loaded query={plans}>
        {({ rows, total }) =>
          total === 0 && filter === "all" && !plans.isPlaceholderData ? (
            <EmptyState icon={IconLayoutBoardSplit} title={t("emptyTitle")} hint={t("emptyHint")} />
          ) : (
            <>
              <Group justify="space-between">
                <SegmentedControl
                  aria-label={t("show")}
                  value={filter}
                  onChange={setFilter}
                  data={FILTERS.map((value) => ({ value, label: t(value) }))}
                />
                <Group gap="xs">
                  {filter === "draft" && total > 1 && !plans.isPlaceholderData && (
                    <DiscardDrafts count={total} loadAll={paged.loadAll} />
                  )}
                  <StaleDrafts />
                </Group>
              </Group>
              <DataTable
                fill
                label={t("plans")}
                exportName={t("plans")}
                rows={rows}
                columns={columns}
                rowKey={(plan) => plan.id}
                rowHref={(plan) => `/plans/${plan.id}`}
                paged={paged}
              />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function usePlanColumns(): Column<PlanSummary>[] {
  const t = useStrings("screens/plans");
  const revision = useStrings("screens/revision");
  const wording = useWording();
  const profit = useProfitColumn();
  function nameOf(plan: PlanSummary): string {
    if (plan.changesPlanId !== null) return revision("changeTo", { plan: plan.changesPlanId });
    return wording.plan(plan) + (plan.revision > 1 ? ` · ${revision("revision", { revision: plan.revision })}` : "");
  }
  return [
    { key: "plan", title: t("plan"), value: nameOf },
    {
      key: "state",
      title: t("state"),
      width: 100,
      value: (plan) => t(plan.state),
      render: (plan) => <StateBadge tone={STATE_TONES[plan.state]}>{t(plan.state)}</StateBadge>,
    },
    { key: "made", title: t("made"), kind: "date", width: 112, value: (plan) => plan.createdAt },
    { key: "orders", title: t("orders"), value: (plan) => plan.references.join(", ") },
    {
      key: "panels",
      title: t("panels"),
      kind: "number",
      width: 120,
      value: (plan) => plan.panelCount,
      render: ({ state, panelsCut, panelCount }) =>
        state === "draft" || panelsCut === panelCount
          ? panelCount
          : t("panelsCut", { cut: panelsCut, all: panelCount }),
    },
    { key: "pieces", title: t("pieces"), kind: "number", width: 84, value: (plan) => plan.pieceCount },
    { key: "yield", title: t("yield"), kind: "percent", width: 80, value: yieldOf },
    { key: "revenue", title: t("revenue"), kind: "money", width: 124, value: (plan) => plan.revenue },
    profit,
  ];
}

function DiscardDrafts({ count, loadAll }: { count: number; loadAll: () => Promise<PlanSummary[]> }): ReactNode {
  const t = useStrings("screens/plans");
  const discard = useAction(async () => {
    const drafts = await loadAll();
    const title = t("discardAll", { count: drafts.length });
    if (!(await confirm({ title, action: title, message: t("discardQuestion"), danger: true }))) return;
    for (const { id } of drafts) await api.plans.discard({ id });
  });
  return (
    <Button variant="subtle" color="red" onClick={() => discard.mutate()}>
      {t("discardAll", { count })}
    </Button>
  );
}

/** A solve goes on when its screen is left, and may have been started in another window. */
function RunningSolves(): ReactNode {
  const t = useStrings("screens/plans");
  const { data: tasks = [] } = useQuery(query.tasks.running.queryOptions({ refetchInterval: 1000 }));
  const solves = tasks.filter(({ kind }) => kind === "planning");
  const count = solves.length;
  useEffect(() => () => void (count > 0 && refreshQueries()), [count]);
  return solves.map(({ taskId }) => (
    <Alert key={taskId} color="blue" role="status" flex="none" icon={<Loader size={16} color="blue" />}>
      {t("beingMade")} <TextLink href={`/plans/solving/${taskId}`}>{t("watch")}</TextLink>
    </Alert>
  ));
}
