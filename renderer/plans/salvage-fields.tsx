import { Button, CloseButton, Group, Input, Stack } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { LengthInput, useStrings, words } from "../ui/index.ts";
import { breakageStrings } from "./breakage-strings.ts";

export interface SalvageRow {
  key: string;
  length: number | null;
  width: number | null;
}

export function SalvageFields({
  value,
  onChange,
}: {
  value: SalvageRow[];
  onChange: (rows: SalvageRow[]) => void;
}): ReactNode {
  const t = useStrings(breakageStrings);
  const w = useStrings(words);
  const add = (): void => onChange([...value, { key: crypto.randomUUID(), length: null, width: null }]);
  return (
    <Stack gap={6} role="group" aria-label={t("salvage")}>
      <div>
        <Input.Label component="div">{t("salvage")}</Input.Label>
        <Input.Description>{t("salvageHint")}</Input.Description>
      </div>
      {value.map((row, index) => {
        const number = index + 1;
        const change = (changes: Partial<SalvageRow>): void => onChange(value.with(index, { ...row, ...changes }));
        return (
          <Group key={row.key} gap="xs" align="flex-start" wrap="nowrap">
            <LengthInput
              autoFocus
              required
              flex={1}
              aria-label={t("partLength", { number })}
              placeholder={w("length")}
              value={row.length}
              onChange={(length) => change({ length })}
            />
            <LengthInput
              required
              flex={1}
              aria-label={t("partWidth", { number })}
              placeholder={w("width")}
              value={row.width}
              onChange={(width) => change({ width })}
            />
            <CloseButton
              mt={4}
              aria-label={t("removePart", { number })}
              onClick={() => onChange(value.toSpliced(index, 1))}
            />
          </Group>
        );
      })}
      <Button variant="default" size="xs" w="fit-content" leftSection={<IconPlus size={14} />} onClick={add}>
        {t("addSalvage")}
      </Button>
    </Stack>
  );
}
