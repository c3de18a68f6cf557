import { Autocomplete, type AutocompleteProps } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Choices } from "../../shop/stock/list.ts";
import { foldText, query, useStrings } from "../ui/index.ts";

const NONE: Choices = { stones: [], finishes: [], grades: [], lots: [], racks: [], suppliers: [] };

/** The names that the shop already uses. */
export function useChoices(): Choices {
  return useQuery(query.panels.choices.queryOptions()).data ?? NONE;
}

interface NameInputProps extends Omit<AutocompleteProps, "data"> {
  names: string[];
  value: string;
}

/** Free text, with known names on offer. */
export function NameInput({ names, value, ...rest }: NameInputProps): ReactNode {
  const t = useStrings("screens/kit");
  const [missed, setMissed] = useState(false);
  const wanted = foldText(value);
  const offered = names.filter((name) => name !== value && foldText(name).includes(wanted)).slice(0, 30);
  return (
    <Autocomplete
      {...rest}
      value={value}
      data={offered}
      filter={({ options }) => options}
      openOnFocus={false}
      onInvalid={() => setMissed(true)}
      error={missed && value === "" && t("required")}
    />
  );
}
