import { Checkbox, Group, Select, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { LengthInput, query, Section, TextField, useFormat, useStrings } from "../../ui/index.ts";
import { type ChoiceProps, EFFORTS } from "./choices.ts";

export function SawChoice(props: ChoiceProps): ReactNode {
  const { choices, change } = props;
  const t = useStrings("screens/plans-new");
  return (
    <Section title={t("cutting")}>
      <SawFields {...props} />
      <Select
        label={t("effort")}
        description={t("effortHint")}
        data={EFFORTS.map((value) => ({ value, label: t(`effort${value}`) }))}
        value={choices.effort}
        onChange={(effort) => effort && change({ effort })}
      />
      <TextField label={t("name")} maxLength={200} value={choices.name} onChange={(name) => change({ name })} />
      <MoreChoices {...props} />
    </Section>
  );
}

/** A shop that values remnants by area charges whole slabs anyway. */
export function MoreChoices({ choices: { wholeSlabs }, change }: ChoiceProps): ReactNode {
  const t = useStrings("screens/plans-new");
  const { data: settings } = useQuery(query.settings.get.queryOptions());
  const [isOpenAtFirst] = useState(wholeSlabs);
  if (!settings?.remnantMargins) return null;
  return (
    <details open={isOpenAtFirst}>
      <Text component="summary" size="sm" style={{ cursor: "pointer" }}>
        {t("moreChoices")}
      </Text>
      <Checkbox
        mt="xs"
        label={t("wholeSlabs")}
        description={t("wholeSlabsHint")}
        checked={wholeSlabs}
        onChange={(event) => change({ wholeSlabs: event.currentTarget.checked })}
      />
    </details>
  );
}

/** The saw, and what one plan may change about it. */
export function SawFields({ choices, change }: ChoiceProps): ReactNode {
  const t = useStrings("screens/plans-new");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const { data: saws = [] } = useQuery(query.saws.list.queryOptions());
  const { data: settings } = useQuery(query.settings.get.queryOptions());
  const saw = saws.find(({ id }) => id === (choices.sawId ?? settings?.defaultSawId));
  return (
    <>
      <Select
        label={common("saw")}
        data={saws.map(({ id, name }) => ({ value: id, label: name }))}
        value={saw?.id ?? null}
        onChange={(sawId) => sawId && change({ sawId })}
      />
      <div>
        <Group grow align="flex-start" gap="sm">
          <LengthInput
            allowZero
            label={common("kerf")}
            placeholder={saw && format.length(saw.kerf, "cut")}
            value={choices.kerf}
            onChange={(kerf) => change({ kerf })}
          />
          <LengthInput
            allowZero
            label={common("trim")}
            placeholder={saw && format.length(saw.trim, "cut")}
            value={choices.trim}
            onChange={(trim) => change({ trim })}
          />
        </Group>
        <Text size="xs" c="dimmed" mt={5}>
          {t("asTheSaw")}
        </Text>
      </div>
      <Checkbox
        label={t("allowRotation")}
        description={t("allowRotationHint")}
        checked={choices.allowRotation}
        onChange={(event) => change({ allowRotation: event.currentTarget.checked })}
      />
    </>
  );
}
