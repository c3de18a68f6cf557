import { Button, Stack, Title } from "@mantine/core";
import { IconArrowBackUp } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ImportRecord } from "../../shop/imports/store/history.ts";
import { api } from "../host/api.ts";
import { ChosenWarning } from "../suggestions/chosen-warning.tsx";
import { confirm, DataTable, query, StateBadge, useAction, useFormat, useStrings, type Column } from "../ui/index.ts";

export function ImportHistory({ onUndo }: { onUndo: () => void }): ReactNode {
  const t = useStrings("screens/import");
  const format = useFormat();
  const imports = useQuery(query.imports.list.queryOptions()).data ?? [];
  const undo = useAction((id: number) => api.imports.undo({ id }), { done: t("undoDone"), onSuccess: onUndo });

  async function askToUndo({ id, kind, fileName: name, entryId }: ImportRecord): Promise<void> {
    const message = (
      <Stack gap="sm">
        {t(kind === "panels" ? "undoPanels" : "undoPieces", { name })}
        {entryId !== null && <ChosenWarning of={{ undoneEntryId: entryId }} />}
      </Stack>
    );
    if (await confirm({ title: t("undoTitle"), message, action: t("undoAction"), danger: true })) undo.mutate(id);
  }
  const undoButton = (record: ImportRecord): ReactNode => (
    <Button
      variant="subtle"
      size="compact-xs"
      leftSection={<IconArrowBackUp size={14} />}
      aria-label={t("undoName", { name: record.fileName })}
      loading={undo.isPending && undo.variables === record.id}
      onClick={() => askToUndo(record)}
    >
      {t("undo")}
    </Button>
  );
  const columns: Column<ImportRecord>[] = [
    {
      key: "at",
      title: t("when"),
      kind: "date",
      value: ({ at }) => at,
      render: ({ at }) => format.dateTime(at),
      width: 190,
    },
    { key: "file", title: t("file"), value: ({ fileName }) => fileName },
    { key: "kind", title: t("holds"), value: ({ kind }) => t(kind), width: 120 },
    { key: "rows", title: t("rows"), kind: "number", value: ({ rows }) => rows, width: 90 },
    { key: "quantity", title: t("quantity"), kind: "number", value: ({ quantity }) => quantity, width: 100 },
    {
      key: "undo",
      title: t("undo"),
      value: ({ isUndone }) => (isUndone ? t("undone") : null),
      render: (record) =>
        record.isUndone ? <StateBadge tone="neutral">{t("undone")}</StateBadge> : undoButton(record),
      width: 130,
    },
  ];
  if (imports.length === 0) return null;
  return (
    <Stack gap="xs">
      <Title order={2}>{t("history")}</Title>
      <DataTable
        label={t("history")}
        exportName={t("history")}
        rows={imports}
        columns={columns}
        rowKey={({ id }) => id}
        maxHeight={254}
      />
    </Stack>
  );
}
