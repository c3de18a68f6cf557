import { Autocomplete, SimpleGrid, Stack, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Preview } from "../../shop/imports/preview.ts";
import { DateInput, LengthInput, query, TextField, useStrings } from "../ui/index.ts";
import type { ImportDraft } from "./use-import.ts";

const LONGEST_NAME = 200;
const SUGGESTED_CUSTOMERS = 2000;

interface DetailsFormProps {
  id: string;
  preview: Preview;
  draft: ImportDraft;
  onSubmit: () => void;
}

/** What lists often leave out: the stone, and whose order it is. */
export function DetailsForm({ id, preview, draft: { typed, type, request }, onSubmit }: DetailsFormProps): ReactNode {
  const t = useStrings("screens/import");
  const word = useStrings("common");
  const isOrder = request.kind === "pieces";
  const known = useQuery(query.panels.choices.queryOptions()).data;
  const customers = useQuery(
    query.customers.list.queryOptions({ input: { limit: SUGGESTED_CUSTOMERS }, enabled: isOrder }),
  ).data;
  const suggesting = { size: "xs", limit: 30, maxLength: LONGEST_NAME };
  return (
    <form
      id={id}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
      // Enter in a field would import the list before the user has looked it over.
      onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
    >
      <Stack className="surface" p="sm" gap={6}>
        <Title order={2} size="sm">
          {t("details")}
        </Title>
        <Autocomplete
          {...suggesting}
          label={word("stone")}
          data={known?.stones}
          value={typed.material ?? ""}
          onChange={(material) => type({ material })}
        />
        <SimpleGrid cols={2} spacing="xs">
          <LengthInput
            size="xs"
            label={word("thickness")}
            value={typed.thickness ?? null}
            onChange={(thickness) => type({ thickness: thickness ?? undefined })}
          />
          <Autocomplete
            {...suggesting}
            label={word("finish")}
            data={known?.finishes}
            value={typed.finish ?? ""}
            onChange={(finish) => type({ finish })}
          />
        </SimpleGrid>
        {isOrder && (
          <>
            <Autocomplete
              {...suggesting}
              label={word("customer")}
              data={customers?.rows.map(({ name }) => name)}
              value={typed.customer ?? ""}
              onChange={(customer) => type({ customer })}
            />
            <SimpleGrid cols={2} spacing="xs">
              <TextField
                size="xs"
                label={t("reference")}
                placeholder={word("automatic")}
                maxLength={LONGEST_NAME}
                disabled={preview.columns.some(({ field }) => field === "order")}
                value={typed.reference ?? ""}
                onChange={(reference) => type({ reference })}
              />
              <DateInput
                size="xs"
                label={t("field.due")}
                value={typed.dueOn ?? null}
                onChange={(dueOn) => type({ dueOn: dueOn ?? undefined })}
              />
            </SimpleGrid>
          </>
        )}
      </Stack>
    </form>
  );
}
