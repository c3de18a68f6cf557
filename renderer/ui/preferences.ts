import { createContext, use, useMemo } from "react";
import { type Language, type Strings, type Translate, translator } from "../../language/strings.ts";
import type { LengthUnit } from "../../measure/length.ts";

export interface Preferences {
  language: Language;
  unit: LengthUnit;
  currency: string;
}

export const SYSTEM_LANGUAGE: Language = navigator.language.startsWith("tr") ? "tr" : "en";

/** The default serves the screens that come before a shop is open. */
export const PreferencesContext = createContext<Preferences>({
  language: SYSTEM_LANGUAGE,
  unit: "cm",
  currency: "EUR",
});

export function useStrings<Key extends string>(strings: Strings<Key>): Translate<Key> {
  const { language } = use(PreferencesContext);
  return useMemo(() => translator(strings, language), [strings, language]);
}
