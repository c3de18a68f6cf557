import type { Language } from "../../language/languages.ts";
import { profileOf } from "../../language/profile.ts";
import type { Settings } from "../../shop/settings/settings.ts";
import { regionalLocale } from "../host/region.ts";

export type NewShop = Pick<Settings, "shopName" | "unit" | "currency">;

const CURRENCY_BY_REGION: Record<string, string> = {
  AU: "AUD",
  BR: "BRL",
  CA: "CAD",
  GB: "GBP",
  IN: "INR",
  MX: "MXN",
  TR: "TRY",
  US: "USD",
};

/** A first offer, from the chosen language and the computer's region. */
export function guessShop(language: Language): NewShop {
  const region = profileOf(language).region ?? new Intl.Locale(regionalLocale()).region ?? "";
  return { shopName: "", unit: region === "US" ? "in" : "cm", currency: CURRENCY_BY_REGION[region] ?? "EUR" };
}
