import { use } from "react";
import type { Language } from "../../language/languages.ts";
import { profileOf } from "../../language/profile.ts";
import { translator } from "../../language/strings.ts";
import { formatArea } from "../../measure/area.ts";
import { type DecimalMark, decimalMarkOf } from "../../measure/decimal.ts";
import { formatLength, formatSize, type Rounding } from "../../measure/length.ts";
import { formatMoney } from "../../measure/money.ts";
import { nominalThickness } from "../../measure/thickness.ts";
import type { Material } from "../../shop/stock/types.ts";
import { regionalLocale } from "../host/region.ts";
import { type Preferences, PreferencesContext } from "./preferences.ts";

/** Writes stored values in the shop's unit, currency and language. */
export interface Format extends Preferences {
  locale: string;
  decimal: DecimalMark;
  currencySign: string;
  /** Without the unit, for a cell under `titleWithUnit`. Exact, unless a `rounding` says what is measured. */
  length: (value: number, rounding?: Rounding) => string;
  lengthWithUnit: (value: number, rounding?: Rounding) => string;
  /** "280 × 160 cm" */
  size: (length: number, width: number, rounding?: Rounding) => string;
  /** By its name in the shop's unit, and without that unit. */
  thickness: (value: number) => string;
  titleWithUnit: (title: string) => string;
  /** "Afyon White · 2 cm · Polished" */
  material: (material: Material) => string;
  area: (squareMetres: number) => string;
  money: (minor: number) => string;
  /** Money as it is typed: no sign, no thousands marks. */
  amount: (minor: number) => string;
  number: (value: number) => string;
  /** 0.853 is "85.3%". */
  percent: (fraction: number) => string;
  /** Takes a day (`YYYY-MM-DD`), an ISO time or milliseconds. */
  date: (when: string | number) => string;
  dateTime: (when: string | number) => string;
  compare: (a: string, b: string) => number;
}

/** The computer's own variety of the shop's language, so that an American shop gets American dates. */
function localeOf(language: Language): string {
  const variety = new RegExp(`^${language}-[A-Z]{2}$`);
  return [regionalLocale(), ...navigator.languages].find((tag) => variety.test(tag)) ?? profileOf(language).locale;
}

/** A bare day would be read as midnight in Greenwich, which is the day before in the Americas. */
function toDate(when: string | number): Date {
  return new Date(typeof when === "string" && when.length === 10 ? `${when}T00:00` : when);
}

function createFormat({ language, unit, currency, currencyDigits }: Preferences): Format {
  const locale = localeOf(language);
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 2 });
  const percents = new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 1 });
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium" });
  const times = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
  const money = (minor: number): string => formatMoney(minor, { currency, currencyDigits, locale });
  const lengthWithUnit = (value: number, rounding?: Rounding): string =>
    formatLength(value, { unit, locale, withUnit: true, rounding });
  return {
    language,
    unit,
    currency,
    currencyDigits,
    locale,
    decimal: decimalMarkOf(locale),
    currencySign: money(0).replace(/[\d.,\s]/g, ""),
    length: (value, rounding) => formatLength(value, { unit, locale, rounding }),
    lengthWithUnit,
    size: (length, width, rounding) => formatSize(length, width, { unit, locale, withUnit: true, rounding }),
    thickness: (value) => formatLength(nominalThickness(value, unit), { unit, locale }),
    titleWithUnit: (title) => `${title} (${unit})`,
    material: ({ stone, thickness, finish }) =>
      [
        stone || translator("common", language)("unstated"),
        thickness > 0 && lengthWithUnit(nominalThickness(thickness, unit)),
        finish,
      ]
        .filter(Boolean)
        .join(" · "),
    area: (squareMetres) => formatArea(squareMetres, { unit, locale }),
    money,
    amount: (minor) => formatMoney(minor, { currency, currencyDigits, locale, plain: true }),
    number: (value) => numbers.format(value),
    percent: (fraction) => percents.format(fraction),
    date: (when) => dates.format(toDate(when)),
    dateTime: (when) => times.format(toDate(when)),
    compare: new Intl.Collator(locale, { numeric: true }).compare,
  };
}

// Intl's formats are slow to build, and every cell of a table asks for them.
const formats = new WeakMap<Preferences, Format>();

export function useFormat(): Format {
  const preferences = use(PreferencesContext);
  const format = formats.get(preferences) ?? createFormat(preferences);
  formats.set(preferences, format);
  return format;
}
