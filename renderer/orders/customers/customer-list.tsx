import { Button, Checkbox } from "@mantine/core";
import { IconPlus, IconUsers } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { Customer } from "../../../shop/customers/customers.ts";
import { api } from "../../host/api.ts";
import {
  type Column,
  DataTable,
  EmptyState,
  FilterBar,
  Loaded,
  useFilters,
  usePagedList,
  useStrings,
} from "../../ui/index.ts";
import { OrdersPage } from "../orders-page.tsx";
import { CustomerDialog } from "./customer-dialog.tsx";

export default function CustomerList(): ReactNode {
  const t = useStrings("screens/orders-customers");
  const label = useStrings("screens/orders")("customers");
  const w = useStrings("common");
  const [adding, setAdding] = useState(false);
  const filters = useFilters({ text: "", archived: "" }, "name");
  const { values, sorting } = filters;
  const { list, paged } = usePagedList("customers", api.customers.list, {
    text: values.text,
    withArchived: values.archived !== "",
    sort: sorting.sort.key as "name" | "orders" | "openOrders",
    descending: sorting.sort.descending,
  });
  const columns: Column<Customer>[] = [
    { key: "name", title: t("name"), value: ({ name, archived }) => (archived ? `${name} (${t("archived")})` : name) },
    { key: "phone", title: t("phone"), width: 170, sortable: false, value: (customer) => customer.phone },
    { key: "email", title: t("email"), sortable: false, value: (customer) => customer.email },
    { key: "address", title: t("address"), sortable: false, value: (customer) => customer.address },
    { key: "openOrders", title: t("openOrders"), kind: "number", width: 110, value: (customer) => customer.openOrders },
    { key: "orders", title: t("allOrders"), kind: "number", width: 110, value: (customer) => customer.orders },
  ];
  const addButton = (
    <Button leftSection={<IconPlus size={16} />} onClick={() => setAdding(true)}>
      {t("add")}
    </Button>
  );
  return (
    <OrdersPage actions={addButton}>
      <FilterBar filters={filters} searchLabel={t("search")}>
        <Checkbox
          label={t("withArchived")}
          checked={values.archived !== ""}
          onChange={(event) => filters.set({ archived: event.currentTarget.checked ? "1" : "" })}
        />
      </FilterBar>
      <Loaded query={list}>
        {({ rows }) =>
          rows.length === 0 && !filters.active ? (
            <EmptyState icon={IconUsers} title={t("emptyTitle")} hint={t("emptyHint")}>
              {addButton}
            </EmptyState>
          ) : (
            <DataTable
              fill
              label={label}
              exportName={label}
              rows={rows}
              columns={columns}
              rowKey={({ id }) => id}
              rowHref={({ id }) => `/orders/customer/${id}`}
              paged={{ ...paged, ...sorting }}
              empty={w("noMatch")}
            />
          )
        }
      </Loaded>
      {adding && <CustomerDialog onClose={() => setAdding(false)} />}
    </OrdersPage>
  );
}
