const NUMERIC = { year: "numeric", month: "2-digit", day: "2-digit", timeZone: "UTC" } as const;

/** A day (`YYYY-MM-DD`) as it is typed in the locale: 27.12.2026, or 12/27/2026. */
export function writeDay(day: string, locale: string): string {
  const date = new Date(day);
  return Number.isNaN(date.getTime()) ? day : date.toLocaleDateString(locale, NUMERIC);
}

/** Reads a day in the locale's order, with any separator, or with the year first. */
export function readDay(text: string, locale: string): string | undefined {
  const numbers = /^(\d{1,4})[ ./-]+(\d{1,2})[ ./-]+(\d{1,4})$/.exec(text.trim())?.slice(1);
  if (!numbers) return undefined;
  const order = numbers[0].length === 4 ? ["year", "month", "day"] : orderOfParts(locale);
  const [year, month, date] = ["year", "month", "day"].map((part) => numbers[order.indexOf(part)]);
  const day = `${year.length === 2 ? `20${year}` : year}-${month.padStart(2, "0")}-${date.padStart(2, "0")}`;
  // Date rolls 30 February over into March.
  return new Date(day).toJSON()?.slice(0, 10) === day ? day : undefined;
}

function orderOfParts(locale: string): string[] {
  const parts = new Intl.DateTimeFormat(locale, NUMERIC).formatToParts(0);
  return parts.map(({ type }) => type).filter((type) => type !== "literal");
}
