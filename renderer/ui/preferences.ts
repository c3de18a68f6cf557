import { createContext, use, useMemo } from "react";
import { type Language, preferredLanguage } from "../../language/languages.ts";
import { type Namespace, type Translate, translator } from "../../language/strings.ts";
import type { LengthUnit } from "../../measure/length.ts";
import type { Currency } from "../../measure/money.ts";

export interface Preferences extends Currency {
  language: Language;
  unit: LengthUnit;
}

export const SYSTEM_LANGUAGE: Language = preferredLanguage([navigator.language]);

/** The default serves the screens that come before a shop is open. */
export const PreferencesContext = createContext<Preferences>({
  language: SYSTEM_LANGUAGE,
  unit: "cm",
  currency: "EUR",
  currencyDigits: 2,
});

export function useStrings<Space extends Namespace>(namespace: Space): Translate<Space> {
  const { language } = use(PreferencesContext);
  return useMemo(() => translator(namespace, language), [namespace, language]);
}
