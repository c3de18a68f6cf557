import { Button, Group, Text, TextInput } from "@mantine/core";
import { IconScan } from "@tabler/icons-react";
import { type ReactNode, useMemo, useState } from "react";
import type { Panel } from "../../../shop/stock/types.ts";
import { api } from "../../host/api.ts";
import { findByCode } from "../../search/codes.ts";
import { confirm, DataTable, useAction, useFormat, useStrings, useUnsaved } from "../../ui/index.ts";
import { kitStrings } from "../../ui/strings.ts";
import { confirmDiscard } from "../../ui/unsaved.ts";
import { usePanelColumns } from "../panels/panel-columns.tsx";
import { stockStrings } from "../strings.ts";
import { findDifferences } from "./count.ts";
import { FinishDialog } from "./finish-dialog.tsx";
import { stocktakeStrings } from "./strings.ts";

export interface CountingTask {
  /** Empty for the whole shop. */
  rack: string;
  expected: Panel[];
}

export function Counting({ rack, expected, onEnd }: CountingTask & { onEnd: () => void }): ReactNode {
  const t = useStrings(stocktakeStrings);
  const stock = useStrings(stockStrings);
  const kit = useStrings(kitStrings);
  const format = useFormat();
  const columns = usePanelColumns();
  const [seen, setSeen] = useState(new Set<number>());
  const [extra, setExtra] = useState<Panel[]>([]);
  const [code, setCode] = useState("");
  const [finishing, setFinishing] = useState(false);
  const rows = useMemo(() => [...extra, ...expected], [extra, expected]);
  const title = rack ? t("countingRack", { rack }) : t("countingAll");
  useUnsaved(seen.size > 0);

  const scan = useAction(async (text: string) => {
    const found = await findByCode(text);
    if (found?.kind !== "panel") throw new Error(t("unknown", { text }));
    const panel = await api.panels.get({ id: found.id });
    const { number, state } = panel;
    if (state === "cut" || state === "sold") throw new Error(t("gone", { number, state: stock(state) }));
    const isIn = (panels: Panel[]): boolean => panels.some(({ id }) => id === panel.id);
    if (!isIn(expected)) setExtra((old) => (isIn(old) ? old : [panel, ...old]));
    setSeen((old) => new Set(old).add(panel.id));
    return number;
  });
  // The box in the heading would otherwise drop an hour's counting at one slip.
  async function tick(ids: Set<number>): Promise<void> {
    const question = {
      title: t("untickTitle"),
      message: t("untickMessage", { count: seen.size }),
      action: t("untick"),
    };
    if (ids.size > 0 || seen.size < 2 || (await confirm({ ...question, danger: true }))) setSeen(ids);
  }
  async function cancel(): Promise<void> {
    if (seen.size === 0 || (await confirmDiscard(kit))) onEnd();
  }
  return (
    <>
      <Group gap="xs" className="no-print">
        <TextInput
          aria-label={t("scan")}
          placeholder={t("scan")}
          leftSection={<IconScan size={16} />}
          w={300}
          autoFocus
          value={code}
          onChange={(event) => setCode(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || code.trim() === "") return;
            scan.mutate(code);
            setCode("");
          }}
        />
        <Text flex={1} role="status">
          <b>{title}</b> · {t("seen", { seen: format.number(seen.size), total: format.number(rows.length) })}
          {scan.data && ` · ✓ ${scan.data}`}
        </Text>
        <Button variant="default" onClick={cancel}>
          {kit("cancel")}
        </Button>
        <Button onClick={() => setFinishing(true)}>{t("finish")}</Button>
      </Group>
      <DataTable
        fill
        label={title}
        exportName={title}
        rows={rows}
        columns={columns}
        rowKey={({ id }) => id}
        selection={{ keys: seen, onChange: tick }}
      />
      {finishing && (
        <FinishDialog
          rack={rack}
          differences={findDifferences(expected, extra, seen, rack)}
          onDone={onEnd}
          onClose={() => setFinishing(false)}
        />
      )}
    </>
  );
}
