import { Button, Menu, Stack } from "@mantine/core";
import { IconPrinter } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { host } from "../../host/host.ts";
import { useSaveDxf } from "../../print/sheet-plan.ts";
import { ChosenWarning, chosenByOthers } from "../../suggestions/chosen-warning.tsx";
import { confirm, MoreMenu, useAction, useShortcut, useStrings } from "../../ui/index.ts";

export function PlanActions({ detail, leavesOut }: { detail: PlanDetail; leavesOut: boolean }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const [, navigate] = useLocation();
  const { id, state } = detail;
  const release = useAction(() => api.plans.release({ id }), { done: t("released") });
  const sheets = `/print/plan/${id}`;
  const hasLayouts = detail.panelCount > 0;
  useShortcut("print", () => hasLayouts && navigate(sheets));
  useShortcut("savePdf", () => hasLayouts && navigate(sheets));

  async function askToRelease(): Promise<void> {
    const fixed = new Set(detail.lines.filter((line) => !line.mayTurn).map((line) => line.piece));
    const crossesVein = detail.plan.layouts.some(({ pieces }) =>
      pieces.some(({ piece, rotated }) => rotated && fixed.has(piece)),
    );
    // An open order's slabs are kept out of other plans, but a quote holds nothing.
    const othersSlabs = chosenByOthers(detail, detail.panels);
    // A shop that does not answer is reported by the release itself.
    const isChosen = (await api.panels.choosers(othersSlabs).catch(() => [])).length > 0;
    const message = (
      <Stack gap="sm">
        {crossesVein && t("crossesVein")}
        <ChosenWarning of={othersSlabs} />
      </Stack>
    );
    const question = { title: t("release"), action: t("releaseAnyway"), message, danger: true };
    if (!(crossesVein || isChosen) || (await confirm(question))) release.mutate();
  }
  return (
    <>
      <MoreActions detail={detail} />
      {hasLayouts && (
        <Button variant="default" component={Link} href={sheets} leftSection={<IconPrinter size={16} />}>
          {t("print")}
        </Button>
      )}
      {state === "draft" && hasLayouts && (
        <Button disabled={detail.changes.length > 0 || leavesOut} loading={release.isPending} onClick={askToRelease}>
          {t("release")}
        </Button>
      )}
      {state === "released" && (
        <Button component={Link} href={`/saw/${id}`}>
          {t("sawView")}
        </Button>
      )}
    </>
  );
}

function MoreActions({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const [, navigate] = useLocation();
  const common = useStrings("screens/plans");
  const { id, state, job } = detail;
  const saveDxf = useSaveDxf(detail);
  const saveJob = useAction(() =>
    host.saveFile(`plan-${id}-job.json`, new Blob([JSON.stringify(job, null, 2)], { type: "application/json" })),
  );
  const discard = useAction(() => api.plans.discard({ id }), {
    onSuccess: () => navigate("/plans", { replace: true }),
  });
  const cancel = useAction(() => api.plans.cancel({ id }));
  const agrees = (action: string, message: string): Promise<boolean> =>
    confirm({ title: action, action, message, cancel: t("keep"), danger: true });

  return (
    <MoreMenu>
      {state !== "draft" && (
        <Menu.Item component={Link} href={`/print/plan/${id}/labels`}>
          {t("labels")}
        </Menu.Item>
      )}
      {detail.panelCount > 0 && <Menu.Item onClick={saveDxf}>{t("dxf")}</Menu.Item>}
      <Menu.Item onClick={() => saveJob.mutate()}>{t("saveJob")}</Menu.Item>
      <Menu.Divider />
      <Menu.Item component={Link} href={`/plans/new?like=${id}`}>
        {t("otherChoices")}
      </Menu.Item>
      {state === "draft" && (
        <>
          <Menu.Item component={Link} href={`/advice/compare?plan=${id}`}>
            {t("compare")}
          </Menu.Item>
          <Menu.Item
            color="red"
            onClick={async () => (await agrees(t("discard"), common("discardQuestion"))) && discard.mutate()}
          >
            {t("discard")}
          </Menu.Item>
        </>
      )}
      {state === "released" && (
        <Menu.Item
          color="red"
          onClick={async () =>
            (await agrees(t("cancel"), t("cancelQuestion", { count: detail.panelsLeft }))) && cancel.mutate()
          }
        >
          {t("cancel")}
        </Menu.Item>
      )}
    </MoreMenu>
  );
}
