import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useParams, useSearchParams } from "wouter";
import type { Order } from "../../../shop/orders/types.ts";
import { Loaded, query, useFormat, useStrings } from "../../ui/index.ts";
import { draftOf, newDraft, type OrderDraft } from "./draft.ts";
import { OrderEditor } from "./order-editor.tsx";

export default function OrderPage(): ReactNode {
  const { id } = useParams();
  const [parameters] = useSearchParams();
  const copied = parameters.get("copy");
  if (id === "new" && !copied) return <OrderEditor start={newDraft(parameters.get("customer") ?? "")} />;
  return <StoredOrder key={id} id={Number(id === "new" ? copied : id)} asCopy={id === "new"} />;
}

function StoredOrder({ id, asCopy }: { id: number; asCopy: boolean }): ReactNode {
  const t = useStrings("screens/orders-editor");
  const format = useFormat();
  const stored = useQuery(query.orders.get.queryOptions({ input: { id } }));

  function copyOf(order: Order): OrderDraft {
    const draft = draftOf(order, t, format);
    const rows = draft.rows.map((row) => ({ ...row, id: undefined, chosenSlabs: "" }));
    return { ...draft, rows, version: undefined, reference: "", dueOn: null };
  }
  return (
    <Loaded query={stored}>
      {(order) =>
        asCopy ? <OrderEditor start={copyOf(order)} /> : <OrderEditor order={order} start={draftOf(order, t, format)} />
      }
    </Loaded>
  );
}
