// Money is a whole number of the currency's minor units: cents, kuruş.
import {
  decimalMarkOf,
  LONGEST_NUMBER,
  parseDecimal,
  refuse,
  scaleExactly,
  shiftPoint,
  type DecimalMark,
  type Parsed,
} from "./decimal.ts";
import { sum, sumBigInts } from "./sum.ts";

/** Sums of thousands of such amounts are still exact in a double. */
const MAX_MONEY = 1e12;

const CURRENCY_CODES = new Set(Intl.supportedValuesOf("currency"));
const CURRENCY_WORDS = /^(?:[A-Z]{0,3}\p{Sc}|TL|YTL|RS|FR|KR|ZŁ|EUROS?|AVRO|L[Iİ]RA|DOL+ARS?|REAIS)$/u;

/** A shop's money. The decimals are stored with it, since each version of `Intl` has its own idea of them. */
export interface Currency {
  currency: string;
  currencyDigits: number;
}

const UNUSUAL_DIGITS = {
  0: `ADP AFN ALL BIF BYR CLP DJF ESP GNF IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF MGA MGF MMK MRO PYG RWF SLL SOS STD
      SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD`,
  3: "BHD JOD KWD LYD OMR TND",
  4: "CLF UYW",
};

/** The places after the point that a shop gets when it chooses a currency: 2 for EUR, 0 for JPY, 3 for KWD. */
export function usualDigits(currency: string): number {
  return Number(Object.entries(UNUSUAL_DIGITS).find(([, codes]) => codes.includes(currency))?.[0] ?? 2);
}

const formats = new Map<string, Intl.NumberFormat>();

/** Options for `Intl.NumberFormat` that leave it no say in the decimals. */
export function currencyOptions({ currency, currencyDigits }: Currency): Intl.NumberFormatOptions {
  const digits = { minimumFractionDigits: currencyDigits, maximumFractionDigits: currencyDigits };
  return { style: "currency", currency, currencyDisplay: "narrowSymbol", ...digits };
}

function currencyFormat(style: MoneyStyle): Intl.NumberFormat {
  const key = `${style.currency} ${style.currencyDigits} ${style.locale}`;
  const format = formats.get(key) ?? new Intl.NumberFormat(style.locale, currencyOptions(style));
  formats.set(key, format);
  return format;
}

/** Whether a word or sign names a currency: €, R$, TL, USD. */
export function isCurrencySign(text: string): boolean {
  const sign = text.toUpperCase().replace(/\.$/, "");
  return CURRENCY_WORDS.test(sign) || CURRENCY_CODES.has(sign);
}

/** An amount as written, taken apart: "€ 1.250,-" has `number` 1.250,00 and `sign` €. */
export function splitMoney(text: string): { number: string; sign: string } | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const written = text
    .replace(/\s+/g, " ")
    .replace(/(\d[.,])[-–—]+/, "$100")
    .trim();
  const parts = /^((?:[^\d.,]+\.?)??) ?([.,]?\d(?:[\d., '’]*\d)?[.,]?) ?(\D*)$/.exec(written);
  if (!parts) return undefined;
  const signs = [parts[1].trim(), parts[3].trim()].filter((sign) => sign !== "");
  return signs.every(isCurrencySign) ? { number: parts[2], sign: signs[0] ?? "" } : undefined;
}

/** Reads `81`, `1.250,50 TL` or `$1,250.50` exactly, or says why not. `decimal` settles only 1.250 and 1,250. */
export function parseMoney(
  text: string,
  { currencyDigits, decimal }: { currencyDigits: number; decimal?: DecimalMark },
): Parsed {
  if (text.trim() === "") return refuse("empty");
  const written = splitMoney(text);
  if (!written) return refuse(/^\D{0,8}[-−–(]\D{0,8}\d/.test(text) ? "negative" : "unreadable");
  const amount = parseDecimal(written.number, decimal);
  return amount.ok ? scaleExactly(amount.value, 10 ** currencyDigits, MAX_MONEY) : amount;
}

export interface MoneyStyle extends Currency {
  locale: string;
  /** No sign and no thousands marks, as in a cell that is being edited. */
  plain?: boolean;
}

export function formatMoney(minor: number, style: MoneyStyle): string {
  const exact = shiftPoint(Math.round(minor), style.currencyDigits);
  if (style.plain) return exact.replace(".", decimalMarkOf(style.locale));
  return currencyFormat(style).format(exact as Intl.StringNumericLiteral);
}

/** Minor units as a job's or a spreadsheet's number: 1250 cents are 12.5. */
export function moneyToNumber(minor: number, { currencyDigits }: Currency): number {
  return minor / 10 ** currencyDigits;
}

/** A job's or a plan's number as minor units, to the nearest one. */
export function moneyFromNumber(amount: number, { currencyDigits }: Currency): number {
  return Math.round(Number((amount * 10 ** currencyDigits).toPrecision(15)));
}

/**
 * Shares `total` in proportion to `weights` so that the shares add up to it exactly.
 * The odd units go to the largest remainders, the earlier share first. Weights that are all zero share alike.
 */
export function spread(total: number, weights: readonly (number | bigint)[]): number[] {
  if (total < 0) return spread(-total, weights).map((share) => 0 - share);
  if (weights.length === 0 && total > 0) throw new RangeError("There is nothing to spread the amount over.");
  // Fractional weights, such as square metres, keep nine places.
  const scaled = weights.map((weight) =>
    typeof weight === "bigint" ? weight * 1_000_000_000n : BigInt(Math.round(weight * 1e9)),
  );
  if (scaled.some((weight) => weight < 0n)) throw new RangeError("A weight is negative.");
  const parts = scaled.some((weight) => weight > 0n) ? scaled : scaled.map(() => 1n);
  const whole = sumBigInts(parts);
  const shares = parts.map((part) => Number((BigInt(total) * part) / whole));
  const odd = total - sum(shares);
  const byRemainder = parts
    .map((part, index) => ({ index, remainder: (BigInt(total) * part) % whole }))
    .toSorted((a, b) => Number(b.remainder - a.remainder));
  for (const { index } of byRemainder.slice(0, odd)) shares[index] += 1;
  return shares;
}
