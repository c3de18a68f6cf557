import { SimpleGrid, Textarea } from "@mantine/core";
import type { ReactNode } from "react";
import type { Customer } from "../../../shop/customers/customers.ts";
import { api } from "../../host/api.ts";
import { FormDialog, TextField, useDraft, useStrings } from "../../ui/index.ts";

export function CustomerDialog({ customer, onClose }: { customer?: Customer; onClose: () => void }): ReactNode {
  const t = useStrings("screens/orders-customers");
  const w = useStrings("common");
  const { id, version, name = "", phone = "", email = "", address = "", note = "" } = customer ?? {};
  const { draft, field, change } = useDraft({ id, version, name, phone, email, address, note });
  return (
    <FormDialog
      title={t(customer ? "edit" : "add")}
      action={w("save")}
      size={520}
      onSubmit={() => api.customers.save(draft)}
      onClose={onClose}
    >
      <TextField label={t("name")} required data-autofocus {...field("name")} />
      <SimpleGrid cols={2} spacing="sm">
        <TextField label={t("phone")} {...field("phone")} />
        <TextField label={t("email")} {...field("email")} />
      </SimpleGrid>
      <Textarea
        label={t("address")}
        value={draft.address}
        onChange={(event) => change({ address: event.currentTarget.value })}
      />
      <Textarea
        label={w("note")}
        value={draft.note}
        onChange={(event) => change({ note: event.currentTarget.value })}
      />
    </FormDialog>
  );
}
