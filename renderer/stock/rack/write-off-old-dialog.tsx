import { Checkbox, Text } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { OldRemnants } from "../../../shop/rack/rack.ts";
import { api } from "../../host/api.ts";
import { ChosenWarning } from "../../suggestions/chosen-warning.tsx";
import {
  type Column,
  CountInput,
  DataTable,
  FormDialog,
  Loaded,
  notify,
  query,
  useDraft,
  useFormat,
  useStrings,
} from "../../ui/index.ts";

const USUAL_DAYS = 180;

interface WriteOffOldDialogProps {
  /** As the list is filtered. */
  olderThan?: number;
  stone?: { id: number; name: string };
  onClose: () => void;
}

export function WriteOffOldDialog({ olderThan = USUAL_DAYS, stone, onClose }: WriteOffOldDialogProps): ReactNode {
  const t = useStrings("screens/stock-rack");
  const stock = useStrings("screens/stock");
  const format = useFormat();
  const { draft, field, change } = useDraft({ days: olderThan as number | null, keepUseful: true });
  const input = { olderThan: draft.days ?? olderThan, keepUseful: draft.keepUseful, materialId: stone?.id };
  const old = useQuery(query.remnants.old.queryOptions({ input, placeholderData: keepPreviousData, gcTime: 0 }));
  const ids = old.data?.rows.map(({ id }) => id) ?? [];
  const name = t("remnantCount", { count: ids.length, number: format.number(ids.length) });

  async function writeOff(): Promise<void> {
    await api.panels.writeOff({ ids, reason: t("olderThan", { count: input.olderThan }) });
    notify(stock("writeOffDone", { name }));
  }
  return (
    <FormDialog
      title={stone ? `${t("writeOffOld")}: ${stone.name}` : t("writeOffOld")}
      action={ids.length > 0 ? stock("writeOffTitle", { name }) : stock("writeOff")}
      danger
      size={720}
      disabled={ids.length === 0 || old.isPlaceholderData}
      onSubmit={writeOff}
      onClose={onClose}
    >
      <CountInput
        label={t("olderThanDays")}
        w={220}
        required
        data-autofocus
        // Enter after a number of days asks to see the list, not to write it off.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        {...field("days")}
      />
      <Checkbox
        label={t("keepUseful")}
        checked={draft.keepUseful}
        onChange={(event) => change({ keepUseful: event.currentTarget.checked })}
      />
      <Loaded query={old}>{(data) => <Going old={data} />}</Loaded>
      {ids.length > 0 && <ChosenWarning of={{ panelIds: ids }} />}
    </FormDialog>
  );
}

function Going({ old: { rows, area, cost, kept } }: { old: OldRemnants }): ReactNode {
  const t = useStrings("screens/stock-rack");
  const stock = useStrings("screens/stock");
  const format = useFormat();
  const columns: Column<OldRemnants["rows"][number]>[] = [
    { key: "number", title: t("number"), width: 96, value: (row) => row.number },
    { key: "stone", title: t("stone"), value: (row) => row.stone },
    { key: "length", title: t("length"), kind: "length", width: 76, value: (row) => row.length },
    { key: "width", title: t("width"), kind: "length", width: 76, value: (row) => row.width },
    { key: "rack", title: t("rack"), width: 66, value: (row) => row.rack },
    { key: "days", title: t("days"), kind: "number", width: 70, value: (row) => row.days },
    { key: "cost", title: t("worth"), kind: "money", width: 96, value: (row) => row.cost },
  ];
  return (
    <>
      <DataTable
        label={t("oldRemnants")}
        exportName={t("oldRemnants")}
        rows={rows}
        columns={columns}
        rowKey={(row) => row.id}
        maxHeight={220}
        empty={t("noneSoOld")}
        footer={`${format.area(area)} · ${format.money(cost)}`}
      />
      <Text size="sm" role="status">
        {kept > 0 && t("kept", { count: kept, number: format.number(kept) })}{" "}
        {rows.length > 0 && stock("writeOffHint", { cost: format.money(cost) })}
      </Text>
    </>
  );
}
