import { ActionIcon, Button, Checkbox, Group, SimpleGrid, Text } from "@mantine/core";
import { IconPencil, IconPlus, IconTrash } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { lengthFromNumber, lengthToNumber } from "../../measure/length.ts";
import { BLADE_SIZES, FEED_THICKNESSES, overcutOf, type SawRunning, usualRunning } from "../../measure/sawing.ts";
import { nominalThickness } from "../../measure/thickness.ts";
import type { Saw, ShopSaw } from "../../shop/settings/saws.ts";
import { FIRST_CUTS, LAYOUT_KINDS, type LayoutKind } from "../../solver/format/job.ts";
import { api } from "../host/api.ts";
import {
  Caution,
  ChoiceSelect,
  type Column,
  confirm,
  CountInput,
  DataTable,
  type DraftHandle,
  FormDialog,
  LengthInput,
  Loaded,
  query,
  Section,
  StateBadge,
  TextField,
  useAction,
  useDraft,
  useFormat,
  useStrings,
} from "../ui/index.ts";

/** Blades are known by their millimetres, so in a shop that works in centimetres 3 is easily typed for 0.3. */
const WIDEST_USUAL_KERF = lengthFromNumber(15);

type SawDraft = Omit<Saw, "id" | "version" | "kerf" | "trim"> & {
  id?: number;
  version?: number;
  kerf: number | null;
  trim: number | null;
} & Record<keyof SawRunning, number | null>;

export function Saws({ defaultSawId }: { defaultSawId: number }): ReactNode {
  const t = useStrings("screens/settings-saw");
  const saws = useQuery(query.saws.list.queryOptions());
  const archive = useAction(api.saws.archive);
  const [editing, setEditing] = useState<SawDraft>();
  const usual = saws.data?.find(({ id }) => id === defaultSawId);

  async function remove({ id, name }: ShopSaw): Promise<void> {
    const question = { title: t("removeSaw", { name }), message: t("removeMessage"), action: t("remove") };
    if (await confirm({ ...question, danger: true })) archive.mutate({ id });
  }
  const columns: Column<ShopSaw>[] = [
    {
      key: "name",
      title: t("name"),
      value: (saw) => saw.name,
      render: (saw) => (
        <>
          {saw.name} {saw === usual && <StateBadge tone="active">{t("usual")}</StateBadge>}
        </>
      ),
    },
    { key: "layout", title: t("layout"), value: (saw) => t(saw.layout), width: 190 },
    { key: "firstCut", title: t("firstCut"), value: (saw) => t(saw.firstCut), width: 140 },
    { key: "kerf", title: t("kerf"), kind: "length", measures: "cut", value: (saw) => saw.kerf, width: 85 },
    { key: "trim", title: t("trim"), kind: "length", measures: "cut", value: (saw) => saw.trim, width: 85 },
    { key: "crates", title: t("crates"), kind: "number", value: (saw) => saw.maxOpenStacks, width: 90 },
    {
      key: "edit",
      title: t("edit"),
      width: 86,
      render: (saw) => (
        <Group gap={4}>
          <ActionIcon variant="subtle" aria-label={t("editSaw", { name: saw.name })} onClick={() => setEditing(saw)}>
            <IconPencil size={16} />
          </ActionIcon>
          <ActionIcon variant="subtle" aria-label={t("removeSaw", { name: saw.name })} onClick={() => remove(saw)}>
            <IconTrash size={16} />
          </ActionIcon>
        </Group>
      ),
    },
  ];
  const add = (): void => {
    const { kerf = null, trim = null } = usual ?? {};
    const rules = { layout: "two-stage", firstCut: "length", kerf, trim, maxOpenStacks: null } as const;
    setEditing({ name: "", ...rules, ...usualRunning(false) });
  };
  return (
    <Section
      title={t("saws")}
      hint={t("sawsHint")}
      actions={
        <Button variant="default" leftSection={<IconPlus size={16} />} onClick={add}>
          {t("add")}
        </Button>
      }
    >
      <Loaded query={saws}>
        {(rows) => <DataTable label={t("saws")} rows={rows} columns={columns} rowKey={(saw) => saw.id} />}
      </Loaded>
      {editing && (
        <SawDialog saw={editing} isUsual={editing.id === defaultSawId} onClose={() => setEditing(undefined)} />
      )}
    </Section>
  );
}

function SawDialog({ saw, isUsual, onClose }: { saw: SawDraft; isUsual: boolean; onClose: () => void }): ReactNode {
  const t = useStrings("screens/settings-saw");
  const format = useFormat();
  const handle = useDraft(saw);
  const { draft, field, change } = handle;
  const [makeUsual, setMakeUsual] = useState(isUsual);

  /** A feed that was never changed follows the kind of machine. */
  function chooseLayout(layout: LayoutKind): void {
    const [before, { thinFeed, thickFeed }] = [draft.layout, layout].map((kind) => usualRunning(kind === "free"));
    const isUsualFeed = draft.thinFeed === before.thinFeed && draft.thickFeed === before.thickFeed;
    change({ layout, ...(isUsualFeed && { thinFeed, thickFeed }), blade: draft.blade ?? saw.blade });
  }
  async function save(): Promise<void> {
    // The form is not sent while a required field is empty.
    const { id } = await api.saws.save(draft as ShopSaw);
    if (makeUsual && !isUsual) await api.settings.update({ defaultSawId: id });
  }
  return (
    <FormDialog
      title={saw.id ? t("editSaw", { name: saw.name }) : t("add")}
      action={t("save")}
      size={520}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField label={t("name")} required data-autofocus {...field("name")} />
      <ChoiceSelect
        label={t("layout")}
        description={t(`${draft.layout}-hint`)}
        values={LAYOUT_KINDS}
        nameOf={t}
        value={draft.layout}
        onChange={chooseLayout}
      />
      <SimpleGrid cols={2} spacing="sm">
        {(["kerf", "trim"] as const).map((margin) => (
          <LengthInput
            key={margin}
            label={t(margin)}
            description={t(`${margin}Hint`)}
            required
            allowZero
            {...field(margin)}
          />
        ))}
        <ChoiceSelect
          label={t("firstCut")}
          values={FIRST_CUTS}
          nameOf={t}
          disabled={draft.layout === "free"}
          {...field("firstCut")}
        />
        <CountInput
          label={t("crates")}
          description={t("cratesHint")}
          placeholder={t("noLimit")}
          {...field("maxOpenStacks")}
        />
      </SimpleGrid>
      {draft.kerf !== null && draft.kerf > WIDEST_USUAL_KERF && (
        <Caution>{t("wideKerf", { kerf: format.lengthWithUnit(draft.kerf) })}</Caution>
      )}
      {draft.layout !== "free" && <BladeField {...handle} />}
      <RunningFields {...handle} />
      <Checkbox
        label={t("makeUsual")}
        disabled={isUsual}
        checked={makeUsual}
        onChange={(event) => setMakeUsual(event.currentTarget.checked)}
      />
    </FormDialog>
  );
}

function BladeField({ draft: { blade }, field }: DraftHandle<SawDraft>): ReactNode {
  const t = useStrings("screens/settings-saw");
  const format = useFormat();
  const { thin, thick } = FEED_THICKNESSES;
  const overcutIn = (diameter: number, thickness: number): string =>
    format.lengthWithUnit(lengthFromNumber(Math.round(lengthToNumber(overcutOf(diameter, thickness)))), "stock");
  const isSensible = blade !== null && blade >= BLADE_SIZES.least && blade <= BLADE_SIZES.most;
  const hint =
    isSensible &&
    t("bladeHint", {
      thin: overcutIn(blade, thin),
      thick: overcutIn(blade, thick),
      thinStone: format.lengthWithUnit(nominalThickness(thin, format.unit)),
      thickStone: format.lengthWithUnit(nominalThickness(thick, format.unit)),
    });
  return <LengthInput label={t("blade")} description={hint} required {...field("blade")} />;
}

function RunningFields({ field }: DraftHandle<SawDraft>): ReactNode {
  const t = useStrings("screens/settings-saw");
  const format = useFormat();
  const times = ["panelSeconds", "cutSeconds", "turnSeconds", "slideSeconds"] as const;
  return (
    // A field that stops the form must be in sight.
    <details onInvalidCapture={({ currentTarget }) => (currentTarget.open = true)}>
      <Text component="summary" size="sm" fw={500} style={{ cursor: "pointer" }}>
        {t("running")}
      </Text>
      <Text size="xs" c="dimmed" my={6}>
        {t("runningHint")}
      </Text>
      <SimpleGrid cols={2} spacing="sm">
        {(["thin", "thick"] as const).map((stone) => (
          <LengthInput
            key={stone}
            label={t("feed", {
              thickness: format.lengthWithUnit(nominalThickness(FEED_THICKNESSES[stone], format.unit)),
            })}
            rounding="stock"
            required
            {...field(`${stone}Feed`)}
          />
        ))}
        {times.map((time) => (
          <CountInput key={time} required label={t(time)} suffix={t("seconds")} {...field(time)} />
        ))}
        <CountInput required label={t("crateKilograms")} suffix="kg" {...field("crateKilograms")} />
      </SimpleGrid>
    </details>
  );
}
