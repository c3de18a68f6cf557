import { Button, Group, Select, TextInput } from "@mantine/core";
import { IconSearch, IconX } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Filters } from "./lists.ts";
import { useStrings } from "./preferences.ts";
import { FIELD_TEXT, textWidth } from "./text-width.ts";

interface FilterBarProps {
  filters: Filters<"text">;
  /** What the search box looks through. */
  searchLabel: string;
  children?: ReactNode;
}

export function FilterBar({ filters, searchLabel, children }: FilterBarProps): ReactNode {
  const t = useStrings("screens/kit");
  return (
    <Group gap="xs" className="no-print" role="search">
      <TextInput
        aria-label={searchLabel}
        placeholder={searchLabel}
        leftSection={<IconSearch size={15} />}
        flex="1 1 200px"
        maw={340}
        maxLength={200}
        value={filters.values.text}
        onChange={(event) => filters.set({ text: event.currentTarget.value })}
      />
      {children}
      {filters.active && (
        <Button variant="subtle" px="xs" leftSection={<IconX size={14} />} onClick={filters.clear}>
          {t("clear")}
        </Button>
      )}
    </Group>
  );
}

interface FilterSelectProps {
  label: string;
  /** The first entry, which stands for no filter. */
  any: string;
  options: (string | { value: string; label: string })[];
  value: string;
  onChange: (value: string) => void;
  width?: number;
}

/** Mantine takes an empty value for no choice at all. */
const ANY = "\u0000";
/** The padding and the arrow, in pixels. */
const AROUND_TEXT = 50;
const WIDEST = 340;

export function FilterSelect({ label, any, options, value, onChange, width = 150 }: FilterSelectProps): ReactNode {
  const chosen = options.find((option) => (typeof option === "string" ? option : option.value) === value) ?? any;
  const needed = textWidth(typeof chosen === "string" ? chosen : chosen.label, FIELD_TEXT) + AROUND_TEXT;
  return (
    <Select
      aria-label={label}
      w={Math.min(WIDEST, Math.max(width, needed))}
      comboboxProps={{ width: "max-content", position: "bottom-start" }}
      searchable={options.length > 15}
      limit={100}
      onFocus={(event) => options.length > 15 && event.currentTarget.select()}
      data={[{ value: ANY, label: any }, ...options]}
      value={value || ANY}
      onChange={(next) => onChange(next === ANY ? "" : (next ?? ""))}
    />
  );
}
