import { Kbd, Modal, Table } from "@mantine/core";
import type { ReactNode } from "react";
import { lengthFromNumber } from "../../measure/length.ts";
import { useFormat, useStrings } from "../ui/index.ts";
import { COMMAND_KEY } from "../ui/shortcuts.ts";
import { stepsOf } from "./placing.ts";

const ARROWS = "← ↑ → ↓";

export function KeyHelp({ onClose }: { onClose: () => void }): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const { fine, coarse } = stepsOf(format.unit);
  const by = (step: number): string => t("keyStep", { step: format.lengthWithUnit(lengthFromNumber(step)) });
  const rows = [
    [[ARROWS], t("keyArrows")],
    [["Enter"], t("keyTake")],
    [["Shift", ARROWS], by(coarse)],
    [[COMMAND_KEY, ARROWS], by(fine)],
    [["N"], t("keyNext")],
    [["Page Up", "Page Down"], t("keyPanels")],
    [["R"], t("turn")],
    [["Delete"], t("toTray")],
    [["L"], t("keyLock")],
    [["Shift", "L"], t("lockLayout")],
    [["Esc"], t("keyCancel")],
    [[COMMAND_KEY, "Z"], t("undo")],
    [[COMMAND_KEY, "Shift", "Z"], t("redo")],
    [["Alt"], t("keyLoose")],
  ] as const;
  return (
    <Modal opened onClose={onClose} title={t("keys")} size="lg" closeButtonProps={{ "aria-label": t("close") }}>
      <Table verticalSpacing={5}>
        <Table.Tbody>
          {rows.map(([keys, what]) => (
            <Table.Tr key={keys.join()}>
              <Table.Th scope="row" style={{ whiteSpace: "nowrap" }}>
                {keys.map((key) => (
                  <Kbd key={key} mr={4}>
                    {key}
                  </Kbd>
                ))}
              </Table.Th>
              <Table.Td>{what}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Modal>
  );
}
