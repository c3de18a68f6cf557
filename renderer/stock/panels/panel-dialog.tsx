import { Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { sumBy } from "../../../measure/sum.ts";
import type { Panel } from "../../../shop/stock/types.ts";
import { api } from "../../host/api.ts";
import { ChosenWarning, useChoosers } from "../../suggestions/chosen-warning.tsx";
import { CustomerInput } from "../../suggestions/customer-input.tsx";
import { FormDialog, MoneyInput, notify, TextField, useDraft, useFormat, useStrings } from "../../ui/index.ts";
import { WriteOffDialog } from "../write-off-dialog.tsx";
import { BreakDialog } from "./break-dialog.tsx";
import type { PanelDialogProps } from "./dialog-props.ts";
import { EditDialog } from "./edit-dialog.tsx";

export type PanelAction = "edit" | "sell" | "writeOff" | "break";

/** The panels are as they stood when the dialog opened, so that a change made meanwhile elsewhere is noticed. */
export interface PanelTask {
  action: PanelAction;
  panels: Panel[];
}

const DIALOGS = { edit: EditDialog, sell: SellDialog, writeOff: WriteOffPanels, break: BreakDialog };

export function PanelDialog(props: { task: PanelTask; onClose: () => void; onDone?: () => void }): ReactNode {
  const { action, panels } = props.task;
  const t = useStrings("screens/stock");
  const w = useStrings("common");
  const count = panels.length;
  const name = count === 1 ? panels[0].number : w("panelCount", { count, number: count });
  const Dialog = DIALOGS[action];

  function done(): void {
    notify(t(`${action}Done`, { name }));
    props.onDone?.();
  }
  return <Dialog panels={panels} name={name} onClose={props.onClose} onDone={done} />;
}

const idsOf = (panels: Panel[]): number[] => panels.map(({ id }) => id);
const costOf = (panels: Panel[]): number => sumBy(panels, ({ cost }) => cost);

function WriteOffPanels({ panels, name, onClose, onDone }: PanelDialogProps): ReactNode {
  const writeOff = (reason: string): Promise<void> => api.panels.writeOff({ ids: idsOf(panels), reason }).then(onDone);
  return (
    <WriteOffDialog name={name} cost={costOf(panels)} onSubmit={writeOff} onClose={onClose}>
      <ChosenWarning of={{ panelIds: idsOf(panels) }} />
    </WriteOffDialog>
  );
}

function SellDialog({ panels, name, onClose, onDone }: PanelDialogProps): ReactNode {
  const t = useStrings("screens/stock");
  const w = useStrings("common");
  const format = useFormat();
  const [price, setPrice] = useState<number | null>(null);
  const { draft: sale, field } = useDraft({ customer: "", reason: "" });
  const area = format.area(sumBy(panels, (panel) => panel.area));
  const panelIds = idsOf(panels);
  const isChosen = Boolean(useChoosers({ panelIds })?.length);
  return (
    <FormDialog
      title={t("sellTitle", { name })}
      action={t(isChosen ? "sellAnyway" : "sell")}
      danger={isChosen}
      onSubmit={() => api.panels.sell({ ...sale, ids: panelIds, price: price!, evenIfChosen: isChosen }).then(onDone)}
      onClose={onClose}
    >
      <ChosenWarning of={{ panelIds }} />
      <Text>{t("sellHint", { area, cost: format.money(costOf(panels)) })}</Text>
      <MoneyInput
        label={panels.length > 1 ? t("priceForAll") : w("price")}
        required
        data-autofocus
        value={price}
        onChange={setPrice}
      />
      <CustomerInput {...field("customer")} />
      <TextField label={w("note")} {...field("reason")} />
    </FormDialog>
  );
}
