import { Button, Text } from "@mantine/core";
import { IconChecks } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { PlanDetail, PlanPanel } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { ChosenWarning, chosenByOthers } from "../../suggestions/chosen-warning.tsx";
import { type Column, DataTable, FormDialog, notify, TextField, useFormat, useStrings } from "../../ui/index.ts";

export function CutMany({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/plans-actions");
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {detail.panelsLeft > 1 && (
        <Button
          size="compact-sm"
          variant="default"
          leftSection={<IconChecks size={16} />}
          onClick={() => setOpen(true)}
        >
          {t("cutMany")}
        </Button>
      )}
      {isOpen && <CutManyDialog detail={detail} onClose={() => setOpen(false)} />}
    </>
  );
}

function CutManyDialog({ detail, onClose }: { detail: PlanDetail; onClose: () => void }): ReactNode {
  const t = useStrings("screens/plans-actions");
  const format = useFormat();
  const [ticked, setTicked] = useState<Set<number>>(new Set());
  const [rack, setRack] = useState("");
  const waiting = detail.panels.filter(({ state }) => state === "reserved");
  const panels = waiting.filter(({ position }) => ticked.has(position));
  const columns: Column<PlanPanel>[] = [
    { key: "number", title: t("panel"), value: ({ number }) => number },
    {
      key: "layout",
      title: t("layout"),
      kind: "number",
      width: 90,
      value: ({ layout }) => detail.sheets[layout].number,
    },
    { key: "stone", title: t("stone"), value: format.material },
    { key: "rack", title: t("rack"), width: 70, value: (panel) => panel.rack },
  ];

  async function cut(): Promise<void> {
    const positions = panels.map(({ position }) => position);
    await api.plans.cutMany({ planId: detail.id, positions, rack: rack.trim() || undefined });
    notify(t("markedCut", { count: positions.length }));
  }
  return (
    <FormDialog
      title={t("cutMany")}
      action={t("markCut", { count: panels.length })}
      disabled={panels.length === 0}
      size="lg"
      onSubmit={cut}
      onClose={onClose}
    >
      <DataTable
        label={t("stillToCut")}
        maxHeight={290}
        rows={waiting}
        columns={columns}
        rowKey={({ position }) => position}
        selection={{ keys: ticked, onChange: setTicked }}
      />
      <ChosenWarning of={chosenByOthers(detail, panels)} />
      <Text size="sm">{t("cutManyMeans")}</Text>
      <TextField label={t("remnantRack")} placeholder={t("sameRack")} value={rack} onChange={setRack} />
    </FormDialog>
  );
}
