import { Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Movement } from "../../../shop/ledger/types.ts";
import { api } from "../../host/api.ts";
import { ChosenWarning } from "../../suggestions/chosen-warning.tsx";
import { DataTable, FormDialog, Loaded, notify, TextField, usePagedList, useStrings } from "../../ui/index.ts";
import { useMovementColumns } from "./movement-columns.tsx";

/** Shows all that the entry did, since undoing takes back the whole of it and not the one row. */
export function UndoDialog({ movement, onClose }: { movement: Movement; onClose: () => void }): ReactNode {
  const t = useStrings("screens/stock-ledger");
  const w = useStrings("common");
  const { entryId } = movement;
  const columns = useMovementColumns().filter(({ key }) => key !== "at" && key !== "plan");
  const { list, paged } = usePagedList("ledger", api.ledger.list, { entryId, descending: false });
  const [reason, setReason] = useState("");
  return (
    <FormDialog
      title={t("undoTitle", { action: t(`action-${movement.action}`) })}
      action={t("undo")}
      size={780}
      onSubmit={() => api.ledger.undo({ entryId, reason }).then(() => notify(t("undone")))}
      onClose={onClose}
    >
      <ChosenWarning of={{ undoneEntryId: entryId }} />
      <Text>
        {t("undoHint", { count: paged.total })} {movement.action === "revalue" && t("ruleComesBack")}
      </Text>
      <Loaded query={list}>
        {({ rows }) => (
          <DataTable
            label={t("details")}
            rows={rows}
            columns={columns}
            rowKey={(row) => row.id}
            paged={paged}
            maxHeight={230}
          />
        )}
      </Loaded>
      <TextField label={w("reason")} data-autofocus value={reason} onChange={setReason} />
    </FormDialog>
  );
}
