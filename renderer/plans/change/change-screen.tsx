import { Button, Grid, Stack } from "@mantine/core";
import { IconPencil } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useLocation, useParams, useSearchParams } from "wouter";
import type { ChangeRequest } from "../../../shop/plans/change-request.ts";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { Caution, Loaded, Page, Problem, query, useAction, useDraft, useStrings } from "../../ui/index.ts";
import { useSolve } from "../start-planning.ts";
import { useWording } from "../wording.ts";
import { LineChoice } from "./line-choice.tsx";
import { OrderChoice } from "./order-choice.tsx";
import { SlabChoice } from "./slab-choice.tsx";

const NOTHING: ChangeRequest = { addOrderIds: [], lines: [], replacePanelIds: [] };

/** `?from=15` starts from what that draft of a change asked for, and takes its place. */
export default function ChangeScreen(): ReactNode {
  const id = Number(useParams<{ id: string }>().id);
  const from = Number(useSearchParams()[0].get("from")) || undefined;
  const plan = useQuery(query.plans.get.queryOptions({ input: { id } }));
  const earlier = useQuery(query.plans.get.queryOptions({ input: { id: from ?? id } }));
  return (
    <Loaded query={plan}>
      {(detail) => (
        <Loaded query={earlier}>
          {({ change }) => <ChangeForm detail={detail} initial={change?.request ?? NOTHING} insteadOf={from} />}
        </Loaded>
      )}
    </Loaded>
  );
}

interface ChangeFormProps {
  detail: PlanDetail;
  initial: ChangeRequest;
  insteadOf?: number;
}

function ChangeForm({ detail, initial, insteadOf }: ChangeFormProps): ReactNode {
  const t = useStrings("screens/revision");
  const wording = useWording();
  const [, navigate] = useLocation();
  const { id, state, panels } = detail;
  const { draft: wished, change } = useDraft(() => initial);
  const choices = useQuery(query.revisions.choices.queryOptions({ input: { id } }));
  // What has gone from the lists meanwhile could not be unticked.
  const request: ChangeRequest = {
    addOrderIds: wished.addOrderIds.filter((orderId) => choices.data?.orders.some((order) => order.id === orderId)),
    lines: wished.lines.filter(({ lineId }) => choices.data?.lines.some((line) => line.lineId === lineId)),
    replacePanelIds: wished.replacePanelIds.filter((panelId) =>
      panels.some((panel) => panel.id === panelId && panel.state === "reserved" && !panel.onSaw),
    ),
  };
  const start = useSolve(() => api.revisions.start({ planId: id, request, insteadOf }));
  const open = useAction(() => api.revisions.open({ id }), {
    onSuccess: ({ planId }) => navigate(`/plans/${planId}/edit`),
  });
  const isAsked = Object.values(request).some(({ length }) => length > 0);
  const hasLosses = panels.some((panel) => ["broken", "freed"].includes(panel.state) || panel.brokenPieces.length > 0);
  const back = { href: `/plans/${id}`, label: wording.plan(detail) };
  if (state !== "released") {
    return (
      <Page title={t("changePlan")} back={back}>
        <Problem>{t("notAtSaw")}</Problem>
      </Page>
    );
  }
  const actions = (
    <>
      {!isAsked && (
        <Button
          variant="default"
          leftSection={<IconPencil size={16} />}
          loading={open.isPending}
          onClick={() => open.mutate()}
        >
          {t("movePieces")}
        </Button>
      )}
      <Button disabled={!isAsked && !hasLosses} loading={start.isPending} onClick={() => start.mutate(undefined)}>
        {t("workOut")}
      </Button>
    </>
  );
  return (
    <Page title={t("changePlan")} subtitle={t("changeHint")} back={back} actions={actions}>
      {hasLosses && <Caution>{t("lossesComeBack")}</Caution>}
      <Loaded query={choices}>
        {({ orders, lines }) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 7 }}>
              <Stack>
                <OrderChoice orders={orders} request={request} change={change} />
                <LineChoice lines={lines} request={request} change={change} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 5 }}>
              <SlabChoice detail={detail} request={request} change={change} />
            </Grid.Col>
          </Grid>
        )}
      </Loaded>
    </Page>
  );
}
