import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { query, useStrings } from "../ui/index.ts";
import { NameInput } from "./choices.tsx";

interface CustomerInputProps {
  value: string;
  onChange: (name: string) => void;
  autoFocus?: boolean;
}

/** A name that is new to the shop becomes a customer when it is saved. */
export function CustomerInput(props: CustomerInputProps): ReactNode {
  const w = useStrings("common");
  const input = { text: props.value, limit: 30 };
  const found = useQuery(query.customers.list.queryOptions({ input, placeholderData: keepPreviousData }));
  return (
    <NameInput
      label={w("customer")}
      maxLength={200}
      names={found.data?.rows.map(({ name }) => name) ?? []}
      {...props}
    />
  );
}
