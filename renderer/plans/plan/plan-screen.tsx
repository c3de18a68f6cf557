import { Alert, Tabs } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo, useState } from "react";
import { useParams } from "wouter";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { Loaded, Page, query, StateBadge, useFormat, useStrings } from "../../ui/index.ts";
import { layoutFactsOf } from "../layout-facts.ts";
import { UncutLines } from "../uncut/uncut-lines.tsx";
import { STATE_TONES, useWording } from "../wording.ts";
import { CrateChart } from "./crate-chart.tsx";
import { LayoutList } from "./layout-list.tsx";
import { Notices } from "./notices.tsx";
import { PanelTable } from "./panel-table.tsx";
import { PlanActions } from "./plan-actions.tsx";
import { ProfitCharts } from "./profit-charts.tsx";
import { ReplanBar, useReplanChoices } from "./replan.tsx";
import { Summary } from "./summary.tsx";
import "./plan.css";

export default function PlanScreen(): ReactNode {
  const id = Number(useParams<{ id: string }>().id);
  const plan = useQuery(query.plans.get.queryOptions({ input: { id } }));
  return <Loaded query={plan}>{(detail) => <PlanPage key={detail.id} detail={detail} />}</Loaded>;
}

function PlanPage({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const wording = useWording();
  const layouts = useMemo(() => layoutFactsOf(detail), [detail]);
  const choices = useReplanChoices(detail);
  const isEmpty = layouts.length === 0;
  const [tab, setTab] = useState<string | null>(isEmpty ? "uncut" : "layouts");
  const [wanted, setWanted] = useState<number>();
  function open(name: string | null, layout?: number): void {
    setTab(name);
    setWanted(layout);
  }
  const { saw, state, panelsCut, panelCount } = detail;
  const subtitle = [
    format.dateTime(detail.createdAt),
    t("sawFacts", {
      saw: saw.name,
      kerf: format.lengthWithUnit(saw.kerf, "cut"),
      trim: format.lengthWithUnit(saw.trim, "cut"),
    }),
    detail.request.allowRotation && t("mayTurn"),
    state !== "draft" && common("panelsCut", { cut: panelsCut, all: panelCount }),
  ];
  const counted = (title: string, count: number): string => `${title} (${format.number(count)})`;

  return (
    <Page
      title={wording.plan(detail)}
      badge={<StateBadge tone={STATE_TONES[state]}>{common(state)}</StateBadge>}
      subtitle={subtitle.filter(Boolean).join(" · ")}
      back={{ href: "/plans", label: common("plans") }}
      actions={<PlanActions detail={detail} leavesOut={choices.leftOut.length > 0} />}
    >
      <Notices detail={detail} />
      {isEmpty ? (
        <Alert color="yellow" icon={<IconAlertTriangle />} title={t("cutsNothing")}>
          {t("cutsNothingHint")}
        </Alert>
      ) : (
        <Summary detail={detail} onSeeUncut={() => setTab("uncut")} />
      )}
      <Tabs value={tab} onChange={open} keepMounted={false}>
        <Tabs.List mb="md">
          {!isEmpty && (
            <>
              <Tabs.Tab value="layouts">{counted(t("layouts"), layouts.length)}</Tabs.Tab>
              <Tabs.Tab value="panels">{counted(common("panels"), panelCount)}</Tabs.Tab>
              <Tabs.Tab value="profit">{common("profit")}</Tabs.Tab>
              <Tabs.Tab value="crates">{t("crates")}</Tabs.Tab>
            </>
          )}
          {detail.uncutPieces > 0 && <Tabs.Tab value="uncut">{counted(t("uncut"), detail.uncutPieces)}</Tabs.Tab>}
        </Tabs.List>
        <Tabs.Panel value="layouts">
          <LayoutList detail={detail} layouts={layouts} choices={choices} wanted={wanted} />
        </Tabs.Panel>
        <Tabs.Panel value="panels">
          <PanelTable detail={detail} choices={choices} onShowLayout={(layout) => open("layouts", layout)} />
        </Tabs.Panel>
        <Tabs.Panel value="profit">
          <ProfitCharts detail={detail} layouts={layouts} />
        </Tabs.Panel>
        <Tabs.Panel value="crates">
          <CrateChart detail={detail} layouts={layouts} />
        </Tabs.Panel>
        <Tabs.Panel value="uncut">
          <UncutLines detail={detail} />
        </Tabs.Panel>
      </Tabs>
      <ReplanBar detail={detail} choices={choices} />
    </Page>
  );
}
