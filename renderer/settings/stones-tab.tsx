import { Button, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { MaterialStock } from "../../shop/stock/types.ts";
import { api } from "../host/api.ts";
import { type Column, DataTable, FormDialog, Loaded, query, Section, TextField, useStrings } from "../ui/index.ts";
import { Grades } from "./grades.tsx";

export function StonesTab(): ReactNode {
  const t = useStrings("screens/settings-stone");
  const w = useStrings("common");
  const materials = useQuery(query.materials.list.queryOptions());
  const grades = useQuery(query.grades.list.queryOptions());
  const [renaming, setRenaming] = useState<string>();
  const columns: Column<MaterialStock>[] = [
    { key: "stone", title: w("stone"), value: ({ stone }) => stone || w("unstated") },
    {
      key: "thickness",
      title: w("thickness"),
      kind: "length",
      measures: "thickness",
      width: 120,
      value: ({ thickness }) => thickness || null,
    },
    { key: "finish", title: w("finish"), value: ({ finish }) => finish },
    { key: "panels", title: t("available"), kind: "number", width: 140, value: ({ panels }) => panels },
    { key: "area", title: w("area"), kind: "area", width: 130, value: ({ area }) => area },
    {
      key: "rename",
      title: t("rename"),
      width: 110,
      render: ({ stone }) => (
        <Button
          variant="subtle"
          size="compact-xs"
          ml={-7}
          aria-label={t("renameTitle", { name: stone })}
          onClick={() => setRenaming(stone)}
        >
          {t("rename")}
        </Button>
      ),
    },
  ];
  return (
    <>
      <Section title={t("stones")} hint={t("stonesHint")}>
        <Loaded query={materials}>
          {(rows) => (
            <DataTable
              label={t("stones")}
              exportName={t("stones")}
              rows={rows}
              columns={columns}
              rowKey={({ id }) => id}
              rowHref={({ id }) => `/stock?material=${id}`}
              empty={t("noStones")}
              maxHeight={330}
            />
          )}
        </Loaded>
      </Section>
      <Section title={t("grades")} hint={t("gradesHint")}>
        <Loaded query={grades}>{(data) => <Grades grades={data} />}</Loaded>
      </Section>
      {renaming !== undefined && <RenameDialog from={renaming} onClose={() => setRenaming(undefined)} />}
    </>
  );
}

function RenameDialog({ from, onClose }: { from: string; onClose: () => void }): ReactNode {
  const t = useStrings("screens/settings-stone");
  const w = useStrings("common");
  const [to, setTo] = useState(from);
  return (
    <FormDialog
      title={t("renameTitle", { name: from || w("unstated") })}
      action={t("rename")}
      onSubmit={() => api.materials.rename({ from, to })}
      onClose={onClose}
    >
      <Text>{t("renameHint")}</Text>
      <TextField label={w("stone")} required data-autofocus value={to} onChange={setTo} />
    </FormDialog>
  );
}
