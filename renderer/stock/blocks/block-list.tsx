import { Button } from "@mantine/core";
import { IconCube, IconPlus } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { BlockSort } from "../../../shop/blocks/list.ts";
import type { Block } from "../../../shop/blocks/types.ts";
import { api } from "../../host/api.ts";
import {
  type Column,
  DataTable,
  EmptyState,
  FilterBar,
  FilterSelect,
  Loaded,
  useFilters,
  useFormat,
  usePagedList,
  useStrings,
} from "../../ui/index.ts";
import { StockPage } from "../stock-page.tsx";
import { StockState } from "../stock-state.tsx";
import { BlockDialog } from "./block-dialog.tsx";

const STATES = ["whole", "sawn", "written-off"] as const;

export default function BlockList(): ReactNode {
  const t = useStrings("screens/stock-blocks");
  const stock = useStrings("screens/stock");
  const w = useStrings("common");
  const format = useFormat();
  const [adding, setAdding] = useState(false);
  const filters = useFilters({ text: "", state: "" }, "-receivedOn");
  const { values, sorting } = filters;
  const { list, paged } = usePagedList("blocks", api.blocks.list, {
    text: values.text,
    states: STATES.filter((state) => [state, ""].includes(values.state)),
    sort: sorting.sort.key as BlockSort,
    descending: sorting.sort.descending,
  });
  const columns = useBlockColumns();
  const addButton = (
    <Button leftSection={<IconPlus size={16} />} onClick={() => setAdding(true)}>
      {t("add")}
    </Button>
  );
  return (
    <StockPage actions={addButton}>
      {list.data?.total === 0 && !filters.active && !list.isPlaceholderData ? (
        <EmptyState icon={IconCube} title={t("emptyTitle")} hint={t("emptyHint")}>
          {addButton}
        </EmptyState>
      ) : (
        <>
          <FilterBar filters={filters} searchLabel={t("search")}>
            <FilterSelect
              label={w("state")}
              any={t("allBlocks")}
              options={STATES.map((state) => ({ value: state, label: stock(state) }))}
              value={values.state}
              onChange={(state) => filters.set({ state })}
            />
          </FilterBar>
          <Loaded query={list}>
            {({ rows, total, cost }) => (
              <DataTable
                fill
                label={w("blocks")}
                exportName={w("blocks")}
                rows={rows}
                columns={columns}
                rowKey={(block) => block.id}
                rowHref={(block) => `/stock/block/${block.id}`}
                paged={{ ...paged, ...sorting }}
                empty={w("noMatch")}
                footer={`${t("count", { count: total, number: format.number(total) })} · ${format.money(cost)}`}
              />
            )}
          </Loaded>
        </>
      )}
      {adding && <BlockDialog onClose={() => setAdding(false)} />}
    </StockPage>
  );
}

function useBlockColumns(): Column<Block>[] {
  const t = useStrings("screens/stock-blocks");
  const stock = useStrings("screens/stock");
  const w = useStrings("common");
  const sides = (["length", "width", "height"] as const).map((side): Column<Block> => ({
    key: side,
    title: w(side),
    kind: "length",
    width: 78,
    sortable: false,
    value: (block) => block[side],
  }));
  return [
    { key: "number", title: w("number"), width: 96, value: (block) => block.number },
    { key: "stone", title: w("stone"), value: (block) => block.stone },
    { key: "supplier", title: t("supplier"), value: (block) => block.supplier },
    ...sides,
    { key: "kilograms", title: `${t("weight")} (kg)`, kind: "number", width: 80, value: (block) => block.kilograms },
    { key: "cost", title: w("cost"), kind: "money", width: 112, value: (block) => block.cost },
    {
      key: "inStock",
      title: t("inStock"),
      kind: "number",
      width: 76,
      sortable: false,
      value: (block) => (block.slabs > 0 ? block.inStock : null),
    },
    { key: "receivedOn", title: w("received"), kind: "date", width: 112, value: (block) => block.receivedOn },
    {
      key: "state",
      title: w("state"),
      width: 110,
      value: (block) => stock(block.state),
      render: (block) => <StockState state={block.state} />,
    },
  ];
}
