import { Box, NativeSelect, NumberInput } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { IconTagOff } from "@tabler/icons-react";
import { type ReactNode, useMemo, useState } from "react";
import { labelPages } from "../../sheets/labels/label-pages.tsx";
import { LABEL_SHEETS } from "../../sheets/labels/label-sheets.ts";
import type { Label } from "../../sheets/labels/labels.ts";
import { EmptyState, useFormat, useStrings } from "../ui/index.ts";
import { Preview } from "./preview.tsx";
import { useShopPaper } from "./shop-paper.ts";

interface LabelsPreviewProps {
  /** What they are for, such as a plan's number. */
  subject?: string;
  home: string;
  labels: Label[];
  options?: ReactNode;
  whyNone?: string;
}

export function LabelsPreview({ subject, home, labels, options, whyNone }: LabelsPreviewProps): ReactNode {
  const t = useStrings("screens/print");
  const format = useFormat();
  const paper = useShopPaper();
  // The label sheets at hand belong to this computer's printer, not to the shop's records.
  const [name, setName] = useLocalStorage({ key: "label-sheet", defaultValue: "", getInitialValueInEffect: false });
  const sheet = LABEL_SHEETS.find((one) => one.name === name) ?? LABEL_SHEETS.find((one) => one.paper === paper)!;
  const perPage = sheet.columns * sheet.rows;
  const [startAt, setStartAt] = useState<number | string>(1);
  const skipped = Math.min(perPage, Math.max(1, Number(startAt))) - 1;
  const printout = useMemo(() => labelPages(labels, sheet, skipped, format), [labels, sheet, skipped, format]);
  const choices = LABEL_SHEETS.map(({ name, paper, size, columns, rows }) => ({
    value: name,
    label: t("sheetChoice", { name, paper, size, count: columns * rows }),
  }));
  return (
    <Preview
      title={[t("labels"), subject].filter(Boolean).join(" · ")}
      note={t("labelCount", { count: labels.length })}
      advice={t("actualSize")}
      fileName={[subject, t("labels")].filter(Boolean).join(" ")}
      home={home}
      printout={printout}
      options={
        <>
          {options}
          <NativeSelect
            size="xs"
            label={t("labelSheet")}
            data={choices}
            value={sheet.name}
            onChange={({ target }) => setName(target.value)}
          />
          <NumberInput
            size="xs"
            w={100}
            label={t("startAt")}
            min={1}
            max={perPage}
            allowDecimal={false}
            value={startAt}
            onChange={setStartAt}
          />
        </>
      }
      empty={
        <Box maw={560} mx="auto">
          <EmptyState icon={IconTagOff} title={t("noLabels")} hint={whyNone ?? t("noLabelsHint")} />
        </Box>
      }
    />
  );
}
