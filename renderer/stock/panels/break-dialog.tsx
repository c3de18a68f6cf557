import { Text } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import { api } from "../../host/api.ts";
import {
  FormDialog,
  type GridColumn,
  isBlank,
  SheetGrid,
  TextField,
  TICKED,
  useCommonColumns,
  useFormat,
  useGridProblems,
  useReaders,
  useStrings,
  words,
} from "../../ui/index.ts";
import { stockStrings } from "../strings.ts";
import type { PanelDialogProps } from "./panel-dialog.tsx";

const createRow = (): Record<"length" | "width" | "sawnEdges", string> => ({ length: "", width: "", sawnEdges: "" });
type Row = ReturnType<typeof createRow>;

export function BreakDialog({ panels: [panel], name, onClose, onDone }: PanelDialogProps): ReactNode {
  const t = useStrings(stockStrings);
  const w = useStrings(words);
  const format = useFormat();
  const read = useReaders();
  const { size } = useCommonColumns();
  const [reason, setReason] = useState("");
  const [rows, setRows] = useState<Row[]>([]);
  const columns = useMemo<GridColumn<keyof Row>[]>(
    () => [...size, { key: "sawnEdges", title: t("sawnEdges"), tick: true, width: 70 }],
    [size, t],
  );
  const grid = useGridProblems(rows, columns);

  async function submit(): Promise<boolean> {
    if (!grid.accept()) return false;
    const salvage = rows
      .filter((row) => !isBlank(row, columns))
      .map((row) => ({
        length: read.length(row.length).value!,
        width: read.length(row.width).value!,
        sawnEdges: row.sawnEdges === TICKED,
      }));
    await api.panels.break({ id: panel.id, reason, salvage });
    onDone();
    return true;
  }
  return (
    <FormDialog
      title={t("breakTitle", { name })}
      action={t("breakAction")}
      danger
      size={500}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField label={w("reason")} required data-autofocus value={reason} onChange={setReason} />
      <Text size="sm">{t("salvageHint", { size: format.size(panel.length, panel.width) })}</Text>
      <SheetGrid
        label={t("salvage")}
        rows={rows}
        onChange={setRows}
        columns={columns}
        problems={grid.problems}
        createRow={createRow}
        maxHeight={200}
      />
    </FormDialog>
  );
}
