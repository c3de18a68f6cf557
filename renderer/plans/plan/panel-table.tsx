import { Anchor } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail, PlanPanel } from "../../../shop/plans/types.ts";
import { type Column, DataTable, useFormat, useStrings } from "../../ui/index.ts";
import { useWording } from "../wording.ts";
import { PanelControls, PanelLink } from "./panel-controls.tsx";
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
  const places = new Map(detail.panels.map((panel, index) => [panel, index + 1]));
  const columns: Column<PlanPanel>[] = [
    { key: "position", title: t("position"), kind: "number", width: 56, value: (panel) => places.get(panel) ?? 0 },
    {
      key: "panel",
      title: common("panel"),
      width: 110,
      value: (panel) => panel.number,
      render: (panel) => <PanelLink panel={panel} />,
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
      value: ({ layout }) => detail.sheets[layout].number,
      render: ({ layout }) => (
        <Anchor
          component="button"
          inherit
          fw={560}
          px="xs"
          aria-label={t("layoutNumber", { number: detail.sheets[layout].number })}
          onClick={() => onShowLayout(layout)}
        >
          {detail.sheets[layout].number}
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
