import { Button, Checkbox, SimpleGrid } from "@mantine/core";
import type { ReactNode } from "react";
import type { AppStatus } from "../../shop/app/status.ts";
import type { Settings } from "../../shop/settings/settings.ts";
import { api } from "../host/api.ts";
import {
  CountInput,
  forgetUnsavedEdits,
  Form,
  LengthInput,
  Section,
  useAction,
  useDraft,
  useStrings,
  useUnsaved,
} from "../ui/index.ts";
import { Saws } from "./saws.tsx";

interface Draft {
  keep: boolean;
  length: number | null;
  width: number | null;
  blockKerf: number | null;
  density: number | null;
}

function draftOf({ minRemnant, blockKerf, density }: Settings): Draft {
  return { keep: minRemnant !== null, length: null, width: null, ...minRemnant, blockKerf, density };
}

export function CuttingTab({ status: { settings } }: { status: AppStatus }): ReactNode {
  const saved = draftOf(settings);
  return (
    <>
      <Saws defaultSawId={settings.defaultSawId} />
      <Remnants key={JSON.stringify(saved)} saved={saved} />
    </>
  );
}

function Remnants({ saved }: { saved: Draft }): ReactNode {
  const t = useStrings("screens/settings");
  const { draft, field, change } = useDraft(saved);
  const update = useAction(api.settings.update, { done: t("saved"), onSuccess: forgetUnsavedEdits });
  const dirty = JSON.stringify(draft) !== JSON.stringify(saved);
  useUnsaved(dirty);

  function save(): void {
    const { keep, length, width, blockKerf, density } = draft;
    const minRemnant = keep && length && width ? { length, width } : null;
    update.mutate({ minRemnant, blockKerf: blockKerf!, density: density! });
  }
  return (
    <Section title={t("remnants")}>
      <Form onSubmit={save}>
        <Checkbox
          label={t("keepRemnants")}
          description={t("remnantHint")}
          checked={draft.keep}
          onChange={(event) => change({ keep: event.currentTarget.checked })}
        />
        <SimpleGrid cols={2} maw={560}>
          {(["length", "width"] as const).map((side) => (
            <LengthInput
              rounding="stock"
              key={side}
              label={t(side === "length" ? "remnantLength" : "remnantWidth")}
              required={draft.keep}
              disabled={!draft.keep}
              {...field(side)}
            />
          ))}
          <LengthInput
            label={t("blockKerf")}
            description={t("blockKerfHint")}
            required
            allowZero
            {...field("blockKerf")}
          />
          <CountInput
            label={t("density")}
            description={t("densityHint")}
            suffix="kg/m³"
            rightSectionWidth={52}
            required
            {...field("density")}
          />
        </SimpleGrid>
        <Button type="submit" w="fit-content" disabled={!dirty}>
          {t("save")}
        </Button>
      </Form>
    </Section>
  );
}
