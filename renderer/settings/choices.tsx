import { SegmentedControl, Select } from "@mantine/core";
import { type ReactNode, useMemo } from "react";
import { type Language, LANGUAGES } from "../../language/languages.ts";
import { profileOf } from "../../language/profile.ts";
import { LENGTH_UNITS, type LengthUnit } from "../../measure/length.ts";
import { ChoiceSelect } from "../ui/choice-select.tsx";
import { useFormat } from "../ui/format.ts";
import { useStrings } from "../ui/preferences.ts";

interface ChoiceProps<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** More languages than this do not fit side by side. */
const MOST_SEGMENTS = 3;

export function LanguageSwitch({ value, onChange }: ChoiceProps<Language>): ReactNode {
  const t = useStrings("screens/settings");
  const data = LANGUAGES.map((language) => ({ value: language, label: profileOf(language).name }));
  if (data.length > MOST_SEGMENTS) {
    return (
      <Select aria-label={t("language")} data={data} value={value} onChange={(chosen) => chosen && onChange(chosen)} />
    );
  }
  return <SegmentedControl aria-label={t("language")} data={data} value={value} onChange={onChange} />;
}

export function UnitSelect(props: ChoiceProps<LengthUnit>): ReactNode {
  const t = useStrings("screens/settings");
  return <ChoiceSelect label={t("unit")} values={LENGTH_UNITS} nameOf={t} {...props} />;
}

const CURRENCIES = [...new Set(["TRY", "EUR", "USD", "GBP", ...Intl.supportedValuesOf("currency")])];

export function CurrencySelect(props: ChoiceProps<string>): ReactNode {
  const t = useStrings("screens/settings");
  const { locale } = useFormat();
  const names = useMemo(() => new Intl.DisplayNames(locale, { type: "currency" }), [locale]);
  return (
    <ChoiceSelect
      // The text of a searchable select does not follow a change of language.
      key={locale}
      label={t("currency")}
      searchable
      limit={40}
      onFocus={(event) => event.currentTarget.select()}
      values={CURRENCIES}
      nameOf={(code) => `${code} · ${names.of(code)}`}
      {...props}
    />
  );
}
