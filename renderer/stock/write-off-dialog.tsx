import { Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { FormDialog, TextField, useFormat, useStrings } from "../ui/index.ts";

interface WriteOffDialogProps {
  name: string;
  cost: number;
  onSubmit: (reason: string) => Promise<unknown>;
  onClose: () => void;
  /** A warning. */
  children?: ReactNode;
}

export function WriteOffDialog({ name, cost, onSubmit, onClose, children }: WriteOffDialogProps): ReactNode {
  const t = useStrings("screens/stock");
  const w = useStrings("common");
  const format = useFormat();
  const [reason, setReason] = useState("");
  return (
    <FormDialog
      title={t("writeOffTitle", { name })}
      action={t("writeOff")}
      danger
      onSubmit={() => onSubmit(reason)}
      onClose={onClose}
    >
      {children}
      <Text>{t("writeOffHint", { cost: format.money(cost) })}</Text>
      <TextField label={w("reason")} required data-autofocus value={reason} onChange={setReason} />
    </FormDialog>
  );
}
