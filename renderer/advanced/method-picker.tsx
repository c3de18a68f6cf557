import { Checkbox, Group, NativeSelect, Table } from "@mantine/core";
import type { ReactNode } from "react";
import type { StringName } from "../../language/strings.ts";
import type { Method } from "../../solver/runtime/method.ts";
import { Section, useStrings } from "../ui/index.ts";

export type ListedMethod = Pick<Method, "name" | "options">;

/** By method name. A method with no entry is ticked, and an option with none has its default. */
export type Picks = Record<string, { leftOut?: boolean; options?: Record<string, string> } | undefined>;

interface MethodPickerProps {
  methods: ListedMethod[];
  picks: Picks;
  onChange: (picks: Picks) => void;
}

export function MethodPicker({ methods, picks, onChange }: MethodPickerProps): ReactNode {
  const t = useStrings("screens/advanced");
  return (
    <Section title={t("methods")} hint={t("methodsHint")}>
      <Table aria-label={t("methods")} verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={200}>{t("method")}</Table.Th>
            <Table.Th>{t("about")}</Table.Th>
            <Table.Th>{t("options")}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {methods.map((method) => (
            <MethodRow
              key={method.name}
              method={method}
              pick={picks[method.name] ?? {}}
              onChange={(pick) => onChange({ ...picks, [method.name]: pick })}
            />
          ))}
        </Table.Tbody>
      </Table>
    </Section>
  );
}

interface MethodRowProps {
  method: ListedMethod;
  pick: NonNullable<Picks[string]>;
  onChange: (pick: Picks[string]) => void;
}

function MethodRow({ method, pick, onChange }: MethodRowProps): ReactNode {
  const t = useStrings("screens/advanced");
  const describe = useStrings("screens/advanced-method");
  const choose = (option: string, value: string): void => {
    const { [option]: _replaced, ...others } = pick.options ?? {};
    onChange({ ...pick, options: value === method.options[option][0] ? others : { ...others, [option]: value } });
  };
  return (
    <Table.Tr h={39}>
      <Table.Td>
        <Checkbox
          label={method.name}
          checked={!pick.leftOut}
          onChange={() => onChange({ ...pick, leftOut: !pick.leftOut })}
        />
      </Table.Td>
      <Table.Td>{describe(method.name as StringName<"screens/advanced-method">)}</Table.Td>
      <Table.Td>
        <Group gap={6}>
          {Object.entries(method.options).map(([option, values]) => (
            <NativeSelect
              key={option}
              size="xs"
              aria-label={t("optionOf", { method: method.name, option })}
              data={values.toSorted().map((value) => ({ value, label: `${option}=${value}` }))}
              value={pick.options?.[option] ?? values[0]}
              disabled={pick.leftOut}
              onChange={(event) => choose(option, event.currentTarget.value)}
            />
          ))}
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}
