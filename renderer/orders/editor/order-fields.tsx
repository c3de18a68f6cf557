import { Checkbox, Group, SimpleGrid, Stack, Textarea } from "@mantine/core";
import type { ReactNode } from "react";
import { AreaInput, ChoiceSelect, DateInput, type DraftHandle, TextField, useStrings, words } from "../../ui/index.ts";
import { CustomerInput } from "../customer-input.tsx";
import { orderStrings } from "../strings.ts";
import type { OrderDraft } from "./draft.ts";
import { editorStrings } from "./strings.ts";

export function OrderFields({ draft, field, change, isNew }: DraftHandle<OrderDraft> & { isNew: boolean }): ReactNode {
  const t = useStrings(editorStrings);
  const orders = useStrings(orderStrings);
  const w = useStrings(words);
  return (
    <Stack className="surface" p="md" gap="sm">
      <SimpleGrid spacing="sm" style={{ gridTemplateColumns: "3fr 2fr 2fr 3fr 2fr" }}>
        <CustomerInput autoFocus={isNew} {...field("customer")} />
        <TextField label={orders("reference")} placeholder={w("automatic")} {...field("reference")} />
        <DateInput label={orders("due")} {...field("dueOn")} />
        <ChoiceSelect
          label={orders("terms")}
          values={["promised", "wherePays"]}
          nameOf={t}
          value={draft.promised ? "promised" : "wherePays"}
          onChange={(terms) => change({ promised: terms === "promised" })}
        />
        <AreaInput label={t("minimumArea")} placeholder={t("none")} {...field("minimumArea")} />
      </SimpleGrid>
      <Group gap="lg">
        <Textarea
          aria-label={w("note")}
          placeholder={w("note")}
          flex="1 1 260px"
          autosize
          maxRows={4}
          value={draft.note}
          onChange={(event) => change({ note: event.currentTarget.value })}
        />
        <Checkbox
          label={t("oneLot")}
          checked={draft.oneLot}
          onChange={(event) => change({ oneLot: event.currentTarget.checked })}
        />
        {isNew && (
          <Checkbox
            label={t("isQuote")}
            checked={draft.isQuote}
            onChange={(event) => change({ isQuote: event.currentTarget.checked })}
          />
        )}
      </Group>
    </Stack>
  );
}
