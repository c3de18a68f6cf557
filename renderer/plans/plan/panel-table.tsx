import { Anchor } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail, PlanPanel } from "../../../shop/plans/types.ts";
import { type Column, DataTable, TextLink, useFormat, useStrings } from "../../ui/index.ts";
import { useWording } from "../wording.ts";
import { PanelControls } from "./panel-controls.tsx";
import type { ReplanChoices } from "./replan.tsx";

interface PanelTableProps {
  detail: PlanDetail;
  choices: ReplanChoices;
  onShowLayout: (index: number) => void;
}

export function PanelTable({ detail, choices, onShowLayout }: PanelTableProps): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const wording = useWording();
  const columns: Column<PlanPanel>[] = [
    { key: "position", title: t("position"), kind: "number", width: 56, value: (panel) => panel.position },
    {
      key: "panel",
      title: common("panel"),
      width: 110,
      value: (panel) => panel.number,
      render: (panel) => <TextLink href={`/stock/panel/${panel.id}`}>{panel.number}</TextLink>,
    },
    { key: "rack", title: common("rack"), width: 70, value: (panel) => panel.rack },
    { key: "stone", title: common("stone"), value: format.material },
    { key: "lot", title: common("lot"), width: 90, value: (panel) => panel.lot },
    {
      key: "size",
      title: common("size"),
      width: format.unit === "in" ? 170 : 140,
      value: (panel) => format.size(panel.length, panel.width, "stock"),
    },
    {
      key: "layout",
      title: t("layout"),
      kind: "number",
      width: 76,
      value: (panel) => panel.layout + 1,
      render: ({ layout }) => (
        <Anchor
          component="button"
          inherit
          fw={560}
          px="xs"
          aria-label={t("layoutNumber", { number: layout + 1 })}
          onClick={() => onShowLayout(layout)}
        >
          {layout + 1}
        </Anchor>
      ),
    },
    { key: "cost", title: common("cost"), kind: "money", width: 104, value: (panel) => panel.cost },
    {
      key: "state",
      title: common("state"),
      width: 210,
      value: (panel) => t(panel.state),
      render: (panel) => <PanelControls detail={detail} panel={panel} choices={choices} />,
    },
  ];
  return (
    <DataTable
      label={common("panels")}
      exportName={`${wording.plan(detail)} ${common("panels")}`}
      rows={detail.panels}
      columns={columns}
      rowKey={(panel) => panel.position}
    />
  );
}
