import { Select, type SelectProps } from "@mantine/core";
import type { ReactNode } from "react";

interface ChoiceSelectProps<Value extends string> extends Omit<SelectProps, "value" | "onChange" | "data"> {
  value: Value;
  values: readonly Value[];
  nameOf: (value: Value) => string;
  onChange: (value: Value) => void;
}

/** One of a fixed list of values. */
export function ChoiceSelect<Value extends string>(props: ChoiceSelectProps<Value>): ReactNode {
  const { values, nameOf, onChange, ...rest } = props;
  return (
    <Select
      {...rest}
      data={values.map((value) => ({ value, label: nameOf(value) }))}
      onChange={(value) => value !== null && onChange(value as Value)}
    />
  );
}
