import { ActionIcon, Button, Checkbox, Group, SimpleGrid } from "@mantine/core";
import { IconPencil, IconPlus, IconTrash } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { lengthFromNumber } from "../../measure/length.ts";
import type { Saw } from "../../shop/settings/saws.ts";
import { FIRST_CUTS, LAYOUT_KINDS } from "../../solver/format/job.ts";
import { api } from "../host/api.ts";
import {
  Caution,
  ChoiceSelect,
  type Column,
  confirm,
  CountInput,
  DataTable,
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
};

export function Saws({ defaultSawId }: { defaultSawId: number }): ReactNode {
  const t = useStrings("screens/settings-saw");
  const saws = useQuery(query.saws.list.queryOptions());
  const archive = useAction(api.saws.archive);
  const [editing, setEditing] = useState<SawDraft>();
  const usual = saws.data?.find(({ id }) => id === defaultSawId);

  async function remove({ id, name }: Saw): Promise<void> {
    const question = { title: t("removeSaw", { name }), message: t("removeMessage"), action: t("remove") };
    if (await confirm({ ...question, danger: true })) archive.mutate({ id });
  }
  const columns: Column<Saw>[] = [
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
    setEditing({ name: "", layout: "two-stage", firstCut: "length", kerf, trim, maxOpenStacks: null });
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
  const { draft, field } = useDraft(saw);
  const [makeUsual, setMakeUsual] = useState(isUsual);

  async function save(): Promise<void> {
    const { id } = await api.saws.save({ ...draft, kerf: draft.kerf!, trim: draft.trim! });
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
        {...field("layout")}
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
      <Checkbox
        label={t("makeUsual")}
        disabled={isUsual}
        checked={makeUsual}
        onChange={(event) => setMakeUsual(event.currentTarget.checked)}
      />
    </FormDialog>
  );
}
