import { Button, Text } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { OrderSummary } from "../../../shop/orders/types.ts";
import { type Column, DataTable, Section, useStrings } from "../../ui/index.ts";
import type { ChoiceProps } from "./choice-props.ts";

export function OrderChoice({ orders, request, change }: ChoiceProps & { orders: OrderSummary[] }): ReactNode {
  const t = useStrings("screens/revision");
  const common = useStrings("screens/plans");
  const columns: Column<OrderSummary>[] = [
    { key: "reference", title: common("order"), value: ({ reference }) => reference },
    { key: "customer", title: common("customer"), value: ({ customer }) => customer },
    { key: "dueOn", title: common("due"), kind: "date", width: 112, value: ({ dueOn }) => dueOn },
    { key: "pieces", title: common("pieces"), kind: "number", width: 84, value: ({ remaining }) => remaining },
  ];
  const newOrder = (
    <Button size="xs" variant="default" component={Link} href="/orders/new" leftSection={<IconPlus size={14} />}>
      {t("newOrder")}
    </Button>
  );
  return (
    <Section title={t("addOrder")} hint={t("addOrderHint")} actions={newOrder}>
      {orders.length === 0 ? (
        <Text size="sm">{t("noOtherOrders")}</Text>
      ) : (
        <DataTable
          label={t("addOrder")}
          maxHeight={180}
          rows={orders}
          columns={columns}
          rowKey={({ id }) => id}
          selection={{ keys: new Set(request.addOrderIds), onChange: (keys) => change({ addOrderIds: [...keys] }) }}
        />
      )}
    </Section>
  );
}
