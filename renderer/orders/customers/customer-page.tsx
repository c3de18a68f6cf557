import { Button } from "@mantine/core";
import { IconPencil, IconPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link, useParams } from "wouter";
import type { Customer } from "../../../shop/customers/customers.ts";
import type { OrderSort } from "../../../shop/orders/read.ts";
import { api } from "../../host/api.ts";
import {
  DataTable,
  Facts,
  listAddress,
  Loaded,
  Page,
  query,
  StateBadge,
  useAction,
  useFilters,
  useFormat,
  usePagedList,
  useStrings,
} from "../../ui/index.ts";
import { orderHref, useOrderColumns } from "../order-columns.tsx";
import { CustomerDialog } from "./customer-dialog.tsx";

export default function CustomerPage(): ReactNode {
  const id = Number(useParams().id);
  const customer = useQuery(query.customers.get.queryOptions({ input: { id } }));
  return <Loaded query={customer}>{(data) => <CustomerView key={id} customer={data} />}</Loaded>;
}

function CustomerView({ customer }: { customer: Customer }): ReactNode {
  const t = useStrings("screens/orders-customers");
  const orders = useStrings("screens/orders");
  const w = useStrings("common");
  const format = useFormat();
  const { id, name, archived } = customer;
  const [editing, setEditing] = useState(false);
  const archive = useAction(api.customers.archive);
  const columns = useOrderColumns().filter(({ key }) => key !== "customer");
  const { sorting } = useFilters({}, "-dueOn");
  const { list, paged } = usePagedList("orders", api.orders.list, {
    customerId: id,
    sort: sorting.sort.key as OrderSort,
    descending: sorting.sort.descending,
  });
  return (
    <Page
      fill
      title={name}
      badge={archived && <StateBadge tone="neutral">{t("archived")}</StateBadge>}
      back={{ href: listAddress("/orders/customers"), label: orders("customers") }}
      actions={
        <>
          <Button variant="default" leftSection={<IconPencil size={16} />} onClick={() => setEditing(true)}>
            {w("edit")}
          </Button>
          <Button variant="default" onClick={() => archive.mutate({ id, archived: !archived })}>
            {t(archived ? "bringBack" : "archive")}
          </Button>
          <Button
            leftSection={<IconPlus size={16} />}
            component={Link}
            href={`/orders/new?${new URLSearchParams({ customer: name }).toString()}`}
          >
            {orders("newOrder")}
          </Button>
        </>
      }
    >
      <Facts
        card
        note={customer.note}
        facts={(["phone", "email", "address"] as const).map((fact) => [t(fact), customer[fact]])}
      />
      <Loaded query={list}>
        {({ rows, total, value }) => (
          <DataTable
            fill
            label={orders("orders")}
            exportName={name}
            rows={rows}
            columns={columns}
            rowKey={(order) => order.id}
            rowHref={orderHref}
            paged={{ ...paged, ...sorting }}
            empty={t("noOrders")}
            footer={`${orders("count", { count: total, number: format.number(total) })} · ${format.money(value)}`}
          />
        )}
      </Loaded>
      {editing && <CustomerDialog customer={customer} onClose={() => setEditing(false)} />}
    </Page>
  );
}
