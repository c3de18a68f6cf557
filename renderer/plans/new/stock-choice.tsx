import { Anchor, SegmentedControl, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { IconSearch } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { Panel } from "../../../shop/stock/types.ts";
import { api } from "../../host/api.ts";
import { type Column, DataTable, Loaded, Section, useFormat, usePagedList, useStrings } from "../../ui/index.ts";
import type { ChoiceProps } from "./choices.ts";

const MODES = ["allStock", "slab", "remnant", "chosenPanels"] as const;

export function StockChoice({ choices, change }: ChoiceProps): ReactNode {
  const t = useStrings("screens/plans-new");
  const leftOut = choices.leaveOutPanelIds?.length ?? 0;
  return (
    <Section title={t("stock")}>
      <SegmentedControl
        aria-label={t("stock")}
        w="fit-content"
        value={choices.stock}
        onChange={(stock) => change({ stock })}
        data={MODES.map((value) => ({ value, label: t(value) }))}
      />
      {leftOut > 0 && (
        <Text size="sm">
          {t("leftOut", { count: leftOut })}{" "}
          <Anchor
            component="button"
            type="button"
            inherit
            fw={560}
            onClick={() => change({ leaveOutPanelIds: undefined })}
          >
            {t("bringBack")}
          </Anchor>
        </Text>
      )}
      {choices.stock === "chosenPanels" && <PanelPicker choices={choices} change={change} />}
    </Section>
  );
}

function PanelPicker({ choices: { panelIds }, change }: ChoiceProps): ReactNode {
  const t = useStrings("screens/plans-new");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const [typed, setTyped] = useState("");
  const [text] = useDebouncedValue(typed, 150);
  const { list: panels, paged } = usePagedList("panels", api.panels.list, { text, states: ["available"] });
  const columns: Column<Panel>[] = [
    { key: "panel", title: common("panel"), width: 120, value: (panel) => panel.number },
    { key: "stone", title: common("stone"), value: format.material },
    {
      key: "size",
      title: common("size"),
      width: 170,
      value: (panel) => format.size(panel.length, panel.width, "stock"),
    },
    { key: "lot", title: common("lot"), width: 84, value: (panel) => panel.lot },
    { key: "rack", title: common("rack"), width: 64, value: (panel) => panel.rack },
  ];
  return (
    <>
      <TextInput
        aria-label={t("findPanels")}
        placeholder={t("findPanels")}
        leftSection={<IconSearch size={16} />}
        value={typed}
        onChange={(event) => setTyped(event.currentTarget.value)}
        // Enter would start the plan.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <Loaded query={panels}>
        {({ rows }) => {
          // The table sees only the ticks of its own search, so that a second search adds to the first.
          const listed = text === "" ? panelIds : new Set(rows.map((panel) => panel.id));
          const elsewhere = panelIds.difference(listed);
          return (
            <DataTable
              label={t("chosenPanels")}
              maxHeight={290}
              rows={rows}
              columns={columns}
              rowKey={(panel) => panel.id}
              footer={t("chosenCount", { count: panelIds.size })}
              selection={{
                keys: panelIds.intersection(listed),
                onChange: (keys) => change({ panelIds: elsewhere.union(keys) }),
              }}
              paged={paged}
            />
          );
        }}
      </Loaded>
    </>
  );
}
