import { Button, SimpleGrid } from "@mantine/core";
import type { ReactNode } from "react";
import type { AppStatus } from "../../shop/app/status.ts";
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
  blockKerf: number | null;
  density: number | null;
}

export function CuttingTab({ status: { settings } }: { status: AppStatus }): ReactNode {
  const saved = { blockKerf: settings.blockKerf, density: settings.density };
  return (
    <>
      <Saws defaultSawId={settings.defaultSawId} />
      <Blocks key={JSON.stringify(saved)} saved={saved} />
    </>
  );
}

function Blocks({ saved }: { saved: Draft }): ReactNode {
  const t = useStrings("screens/settings");
  const { draft, field } = useDraft(saved);
  const update = useAction(api.settings.update, { done: t("saved"), onSuccess: forgetUnsavedEdits });
  const dirty = JSON.stringify(draft) !== JSON.stringify(saved);
  useUnsaved(dirty);

  const save = (): void => update.mutate({ blockKerf: draft.blockKerf!, density: draft.density! });
  return (
    <Section title={t("blocks")}>
      <Form onSubmit={save}>
        <SimpleGrid cols={2} maw={560}>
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
