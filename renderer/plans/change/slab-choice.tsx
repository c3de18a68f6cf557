import { Checkbox } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanDetail, PlanPanel } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { type Column, DataTable, Section, useAction, useStrings } from "../../ui/index.ts";
import type { ChoiceProps } from "./choice-props.ts";

/** The panels still to cut: which are on the saw, which is stored at once, and which are to be replaced. */
export function SlabChoice({ detail, request, change }: ChoiceProps & { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/revision");
  const { replacePanelIds } = request;
  const setOnSaw = useAction(({ position, onSaw }: PlanPanel) =>
    api.plans.setOnSaw({ planId: detail.id, position, onSaw: !onSaw }),
  );
  function toggle({ id }: PlanPanel): void {
    const others = replacePanelIds.filter((other) => other !== id);
    change({ replacePanelIds: others.length < replacePanelIds.length ? others : [...others, id] });
  }
  const columns: Column<PlanPanel>[] = [
    { key: "number", title: t("panel"), value: (panel) => panel.number },
    {
      key: "layout",
      title: t("layout"),
      kind: "number",
      width: 84,
      value: (panel) => detail.sheets[panel.layout].number,
    },
    {
      key: "onSaw",
      title: t("onSaw"),
      width: 104,
      render: (panel) => (
        <Checkbox
          size="xs"
          aria-label={`${t("onSaw")}: ${panel.number}`}
          disabled={panel.isUnmade}
          checked={panel.onSaw}
          onChange={() => setOnSaw.mutate(panel)}
        />
      ),
    },
    {
      key: "replace",
      title: t("replace"),
      width: 88,
      render: (panel) => (
        <Checkbox
          size="xs"
          aria-label={`${t("replace")}: ${panel.number}`}
          disabled={panel.onSaw}
          checked={replacePanelIds.includes(panel.id)}
          onChange={() => toggle(panel)}
        />
      ),
    },
  ];
  return (
    <Section title={t("replaceSlab")} hint={t("replaceSlabHint")}>
      <DataTable
        label={t("replaceSlab")}
        rows={detail.panels.filter(({ state }) => state === "reserved")}
        columns={columns}
        rowKey={(panel) => panel.position}
      />
    </Section>
  );
}
