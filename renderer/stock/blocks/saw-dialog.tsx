import { Alert, SimpleGrid, Text } from "@mantine/core";
import { skipToken, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { UNIT_LENGTH } from "../../../measure/length.ts";
import type { Block, SawingDirection } from "../../../shop/blocks/types.ts";
import { api } from "../../host/api.ts";
import { NameInput, useChoices } from "../../suggestions/choices.tsx";
import {
  ChoiceSelect,
  CountInput,
  FormDialog,
  LengthInput,
  notify,
  query,
  useDraft,
  useFormat,
  useStrings,
} from "../../ui/index.ts";

type Draft = Record<"thickness" | "kerf" | "count" | "length" | "width", number | null> &
  Record<"finish" | "grade" | "rack", string> & { direction: SawingDirection };

export function SawDialog({ block, onClose }: { block: Block; onClose: () => void }): ReactNode {
  const t = useStrings("screens/stock-blocks");
  const w = useStrings("common");
  const format = useFormat();
  const choices = useChoices();
  const blockKerf = useQuery(query.app.status.queryOptions()).data?.settings.blockKerf ?? null;
  const { draft, field } = useDraft<Draft>({
    thickness: format.unit === "in" ? 0.75 * UNIT_LENGTH.in : 2 * UNIT_LENGTH.cm,
    kerf: blockKerf,
    direction: "width",
    count: null,
    length: null,
    width: null,
    finish: "",
    grade: "",
    rack: "",
  });
  const { thickness, kerf, direction, finish, grade, rack } = draft;
  const cutting = thickness && kerf !== null ? { id: block.id, thickness, kerf, direction } : undefined;
  const forecast = useQuery(query.blocks.forecast.queryOptions({ input: cutting ?? skipToken })).data;
  const count = draft.count ?? forecast?.count;

  async function saw(): Promise<void> {
    const size = { length: draft.length ?? undefined, width: draft.width ?? undefined };
    const { ids } = await api.blocks.saw({ ...cutting!, ...size, count: count!, finish, grade, rack });
    notify(t("sawn", { count: ids.length }));
  }
  return (
    <FormDialog
      title={t("sawTitle", { number: block.number })}
      action={t("sawAction")}
      size={620}
      disabled={!count}
      onSubmit={saw}
      onClose={onClose}
    >
      <SimpleGrid cols={3} spacing="sm">
        <LengthInput label={w("thickness")} required data-autofocus {...field("thickness")} />
        <LengthInput label={t("kerf")} required allowZero {...field("kerf")} />
        <ChoiceSelect
          label={t("direction")}
          values={["width", "height", "length"]}
          nameOf={(side) => `${w(side)}, ${format.lengthWithUnit(block[side], "stock")}`}
          {...field("direction")}
        />
      </SimpleGrid>
      <Alert role="status" py="xs">
        {forecast
          ? t("forecast", {
              count: forecast.count,
              size: format.size(forecast.length, forecast.width, "stock"),
              area: format.area(forecast.area),
            })
          : "…"}
      </Alert>
      <SimpleGrid cols={3} spacing="sm">
        <CountInput label={t("actualCount")} placeholder={forecast && String(forecast.count)} {...field("count")} />
        {(["length", "width"] as const).map((side) => (
          <LengthInput
            key={side}
            label={t(`usable-${side}`)}
            placeholder={forecast && format.length(forecast[side], "stock")}
            {...field(side)}
          />
        ))}
        <NameInput label={w("finish")} names={choices.finishes} {...field("finish")} />
        <NameInput label={w("grade")} names={choices.grades} {...field("grade")} />
        <NameInput label={w("rack")} names={choices.racks} {...field("rack")} />
      </SimpleGrid>
      <Text size="sm" mih={21}>
        {count ? t("spread", { cost: format.money(block.cost), count, each: format.money(block.cost / count) }) : ""}
      </Text>
    </FormDialog>
  );
}
