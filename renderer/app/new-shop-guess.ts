import type { Language } from "../../language/strings.ts";
import type { Settings } from "../../shop/settings/settings.ts";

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
  const region = language === "tr" ? "TR" : (new Intl.Locale(navigator.language).region ?? "");
  return { shopName: "", unit: region === "US" ? "in" : "cm", currency: CURRENCY_BY_REGION[region] ?? "EUR" };
}
