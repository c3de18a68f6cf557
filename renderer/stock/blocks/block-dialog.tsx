import { SimpleGrid, Text } from "@mantine/core";
import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import type { Block } from "../../../shop/blocks/types.ts";
import { api } from "../../host/api.ts";
import { NameInput, useChoices } from "../../suggestions/choices.tsx";
import {
  ChoiceSelect,
  CountInput,
  DateInput,
  FormDialog,
  LengthInput,
  MoneyInput,
  query,
  TextField,
  useDraft,
  useFormat,
  useStrings,
} from "../../ui/index.ts";

type Figure = "length" | "width" | "height" | "kilograms" | "price" | "freight" | "sawing";
type Draft = Pick<Block, "number" | "supplier" | "stone" | "priceBasis" | "note"> &
  Record<Figure, number | null> & { receivedOn: string | null };
type Pricing = Parameters<typeof api.blocks.price>[0];

const NEW_BLOCK: Draft = {
  number: "",
  supplier: "",
  stone: "",
  length: null,
  width: null,
  height: null,
  kilograms: null,
  price: null,
  priceBasis: "m3",
  freight: null,
  sawing: null,
  receivedOn: null,
  note: "",
};

function pricingOf({
  length,
  width,
  height,
  kilograms,
  price,
  priceBasis,
  freight,
  sawing,
}: Draft): Pricing | undefined {
  if (!length || !width || !height) return undefined;
  return {
    length,
    width,
    height,
    kilograms,
    price: price ?? 0,
    priceBasis,
    freight: freight ?? 0,
    sawing: sawing ?? 0,
  };
}

export function BlockDialog({ block, onClose }: { block?: Block; onClose: () => void }): ReactNode {
  const t = useStrings("screens/stock-blocks");
  const w = useStrings("common");
  const format = useFormat();
  const choices = useChoices();
  const [, navigate] = useLocation();
  const { draft, field } = useDraft<Draft>(block ?? NEW_BLOCK);
  const pricing = pricingOf(draft);
  const priced = useQuery(
    query.blocks.price.queryOptions({ input: pricing ?? skipToken, placeholderData: keepPreviousData }),
  ).data;
  const fixed = block !== undefined && block.state !== "whole";

  async function save(): Promise<void> {
    const { number, supplier, stone, note, receivedOn } = draft;
    const facts = { number, supplier, stone, note, receivedOn: receivedOn ?? undefined };
    const { id } = await api.blocks.save({ id: block?.id, version: block?.version, ...facts, ...pricing! });
    if (!block) navigate(`/stock/block/${id}`);
  }
  return (
    <FormDialog
      title={block ? t("editTitle", { number: block.number }) : t("add")}
      action={w("save")}
      size={620}
      onSubmit={save}
      onClose={onClose}
    >
      <SimpleGrid cols={3} spacing="sm">
        <NameInput
          label={w("stone")}
          required
          data-autofocus
          disabled={fixed}
          names={choices.stones}
          {...field("stone")}
        />
        <NameInput label={t("supplier")} names={choices.suppliers} {...field("supplier")} />
        <TextField label={w("number")} placeholder={w("automatic")} disabled={fixed} {...field("number")} />
        {(["length", "width", "height"] as const).map((side) => (
          <LengthInput key={side} label={w(side)} required rounding="stock" disabled={fixed} {...field(side)} />
        ))}
        <MoneyInput label={w("price")} required disabled={fixed} {...field("price")} />
        <ChoiceSelect
          label={t("priceBasis")}
          values={["m3", "tonne", "block"]}
          nameOf={t}
          disabled={fixed}
          {...field("priceBasis")}
        />
        <CountInput
          label={t("weight")}
          suffix="kg"
          placeholder={priced && String(priced.kilograms)}
          disabled={fixed}
          {...field("kilograms")}
        />
        <MoneyInput label={t("freight")} disabled={fixed} {...field("freight")} />
        <MoneyInput label={t("sawing")} disabled={fixed} {...field("sawing")} />
        <DateInput label={w("received")} {...field("receivedOn")} />
      </SimpleGrid>
      <TextField label={w("note")} {...field("note")} />
      <Text fw={600} role="status">
        {t("wholeCost")}: {pricing && priced ? format.money(priced.cost) : "–"}
      </Text>
    </FormDialog>
  );
}
