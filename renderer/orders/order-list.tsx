import { Button } from "@mantine/core";
import { IconClipboardList, IconFileImport, IconLayoutBoardSplit, IconPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { OrderSort } from "../../shop/orders/read.ts";
import type { OrderState } from "../../shop/orders/types.ts";
import { api } from "../host/api.ts";
import {
  DataTable,
  EmptyState,
  FilterBar,
  FilterSelect,
  Loaded,
  query,
  useFilters,
  useFormat,
  usePagedList,
  useStrings,
} from "../ui/index.ts";
import { orderHref, useOrderColumns } from "./order-columns.tsx";
import { OrdersPage } from "./orders-page.tsx";

const STATES: OrderState[] = ["open", "quote", "done", "cancelled"];

export default function OrderList(): ReactNode {
  const t = useStrings("screens/orders");
  const w = useStrings("common");
  const format = useFormat();
  const columns = useOrderColumns();
  const filters = useFilters({ text: "", state: "" }, ({ state }) =>
    ["", "open", "quote"].includes(state) ? "dueOn" : "-dueOn",
  );
  const { values, sorting } = filters;
  const { list, paged } = usePagedList("orders", api.orders.list, {
    text: values.text,
    states: values.state ? STATES.filter((state) => [state, "all"].includes(values.state)) : ["open", "quote"],
    sort: sorting.sort.key as OrderSort,
    descending: sorting.sort.descending,
  });
  const anyOrder = useQuery(query.orders.list.queryOptions({ input: { limit: 0 }, enabled: list.data?.total === 0 }));
  const [selected, setSelected] = useState(new Set<number>());

  if (list.data?.total === 0 && anyOrder.data?.total === 0) {
    return (
      <OrdersPage actions={<AddButtons />}>
        <EmptyState icon={IconClipboardList} title={t("emptyTitle")} hint={t("emptyHint")}>
          <AddButtons />
        </EmptyState>
      </OrdersPage>
    );
  }
  return (
    <OrdersPage actions={<AddButtons />}>
      <FilterBar filters={filters} searchLabel={t("search")}>
        <FilterSelect
          label={w("state")}
          any={t("current")}
          width={170}
          options={[...STATES, "all" as const].map((state) => ({ value: state, label: t(state) }))}
          value={values.state}
          onChange={(state) => filters.set({ state })}
        />
        <Button
          variant="light"
          ml="auto"
          style={{ order: 1 }}
          leftSection={<IconLayoutBoardSplit size={16} />}
          component={Link}
          href={selected.size > 0 ? `/plans/new?orders=${[...selected].join(",")}` : "/plans/new"}
        >
          {selected.size > 0 ? t("planSelected", { count: selected.size }) : t("planOpen")}
        </Button>
      </FilterBar>
      <Loaded query={list}>
        {({ rows, total, value }) => (
          <DataTable
            fill
            label={t("orders")}
            exportName={t("orders")}
            rows={rows}
            columns={columns}
            rowKey={(order) => order.id}
            rowHref={orderHref}
            paged={{ ...paged, ...sorting }}
            selection={{ keys: selected, onChange: setSelected }}
            empty={filters.active ? w("noMatch") : t("noneCurrent")}
            footer={`${t("count", { count: total, number: format.number(total) })} · ${format.money(value)}`}
          />
        )}
      </Loaded>
    </OrdersPage>
  );
}

function AddButtons(): ReactNode {
  const t = useStrings("screens/orders");
  const w = useStrings("common");
  return (
    <>
      <Button component={Link} href="/import?kind=orders" variant="default" leftSection={<IconFileImport size={16} />}>
        {w("import")}
      </Button>
      <Button component={Link} href="/orders/new" leftSection={<IconPlus size={16} />}>
        {t("newOrder")}
      </Button>
    </>
  );
}
