import { Alert, Button, Group } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { type ReactNode, useId, useState } from "react";
import { useLocation } from "wouter";
import type { Order } from "../../../shop/orders/types.ts";
import { api } from "../../host/api.ts";
import {
  draftHandle,
  forgetUnsavedEdits,
  Form,
  listAddress,
  Page,
  query,
  TextLink,
  useAction,
  useFormat,
  useGridProblems,
  useStrings,
  useUnsaved,
} from "../../ui/index.ts";
import { queryClient } from "../../ui/queries.ts";
import { orderHref, OrderStateBadge } from "../order-columns.tsx";
import { type OrderDraft } from "./draft.ts";
import { OrderActions } from "./order-actions.tsx";
import { OrderFields } from "./order-fields.tsx";
import { OrderLines } from "./order-lines.tsx";
import { useLines } from "./use-lines.ts";

/** Shows `start`, which follows the stored order, until something is typed. */
export function OrderEditor({ order, start }: { order?: Order; start: OrderDraft }): ReactNode {
  const t = useStrings("screens/orders-editor");
  const orders = useStrings("screens/orders");
  const w = useStrings("common");
  const formId = useId();
  const [, navigate] = useLocation();
  const [edits, setEdits] = useState<OrderDraft>();
  const draft = edits ?? start;
  const form = draftHandle(draft, (changes) => setEdits((old) => ({ ...(old ?? start), ...changes })));
  const lines = useLines(draft.rows);
  const grid = useGridProblems(draft.rows, lines.columns);
  const saving = useAction(api.orders.save, {
    done: w("saved"),
    onSuccess: (saved) => {
      queryClient.setQueryData(query.orders.get.queryKey({ input: { id: saved.id } }), saved);
      forgetUnsavedEdits();
      if (order) setEdits(undefined);
      else navigate(orderHref(saved), { replace: true });
    },
  });
  useUnsaved(edits !== undefined);

  function save({ rows: _rows, isQuote, minimumArea, ...facts }: OrderDraft): void {
    if (saving.isPending || (saving.isSuccess && !order) || !grid.accept()) return;
    const state = !order && isQuote ? "quote" : undefined;
    // A line that another window has removed comes back as a new one.
    const stored = new Set<number | undefined>(order?.lines.map(({ id }) => id));
    const filled = lines.lines.flatMap((line) =>
      line ? [{ ...line, id: stored.has(line.id) ? line.id : undefined }] : [],
    );
    saving.mutate(
      { ...facts, id: order?.id, state, minimumArea: minimumArea ?? 0, lines: filled },
      { onError: grid.markRefusal },
    );
  }
  const inConflict = order && edits && edits.version !== order.version && !saving.isPending;
  const saveButtons = (
    <>
      {order && (
        <Button variant="default" onClick={() => setEdits(undefined)}>
          {w("discard")}
        </Button>
      )}
      <Button type="submit" form={formId} loading={saving.isPending} disabled={inConflict}>
        {w("save")}
      </Button>
    </>
  );
  return (
    <Page
      title={order ? t("title", { reference: order.reference }) : orders("newOrder")}
      badge={order && <OrderStateBadge state={order.state} />}
      subtitle={order && <Origins order={order} />}
      back={{ href: listAddress("/orders"), label: orders("orders") }}
      actions={order && !edits ? <OrderActions order={order} /> : saveButtons}
    >
      {inConflict && (
        <Conflict onTheirs={() => setEdits(undefined)} onMine={() => save({ ...edits, version: order.version })} />
      )}
      <Form id={formId} onSubmit={() => (edits || !order) && !inConflict && save(draft)}>
        <OrderFields {...form} isNew={!order} lines={lines.lines} />
        <OrderLines
          {...lines}
          order={order}
          draft={draft}
          problems={grid.problems}
          onChange={(rows) => form.change({ rows })}
        />
      </Form>
    </Page>
  );
}

function Origins({ order }: { order: Order }): ReactNode {
  const t = useStrings("screens/orders-editor");
  const w = useStrings("common");
  const format = useFormat();
  return (
    <Group gap="0 16px">
      {t("entered", { date: format.date(order.createdOn) })}
      {order.customerId && <TextLink href={`/orders/customer/${order.customerId}`}>{order.customer}</TextLink>}
      {order.planIds.map((id) => (
        <TextLink key={id} href={`/plans/${id}`}>
          {w("planNumber", { id })}
        </TextLink>
      ))}
    </Group>
  );
}

function Conflict({ onTheirs, onMine }: { onTheirs: () => void; onMine: () => void }): ReactNode {
  const t = useStrings("screens/orders-editor");
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} title={t("conflictTitle")} flex="none">
      {t("conflictHint")}
      <Group gap="xs" mt="xs">
        <Button variant="default" size="xs" onClick={onTheirs}>
          {t("takeTheirs")}
        </Button>
        <Button variant="default" size="xs" onClick={onMine}>
          {t("keepMine")}
        </Button>
      </Group>
    </Alert>
  );
}
