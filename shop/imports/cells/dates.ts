import type { Cell } from "../file/sheet.ts";
import { fold } from "../vocabulary/text.ts";
import { MONTHS } from "../vocabulary/vocabulary.ts";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const DAY = 86_400_000;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
/** Spreadsheet day numbers from 1982 to 2119. Any other number is not a date. */
const SERIAL_RANGE = { least: 30_000, most: 80_000 };

function isoDate(year: number, month: number, day: number): string | undefined {
  const fullYear = year < 100 ? 2000 + year : year;
  if (fullYear < 1900 || fullYear > 2200) return undefined;
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined;
}

function withMonthName(text: string): string | undefined {
  // The last name, since a weekday comes first and "martes" begins as March does.
  const words = (text.match(/[a-z]{3,}/g) ?? []).filter((word) => !/^(martes|martedi|mardi)$/.test(word));
  const month = words.map((word) => MONTHS.get(word.slice(0, 4)) ?? MONTHS.get(word.slice(0, 3))).findLast(Boolean);
  const numbers = text.match(/\d+/g) ?? [];
  if (!month || numbers.length !== 2) return undefined;
  const [day, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return isoDate(Number(year), month, Number(day));
}

/** The date under each order of day and month. They are the same unless the text leaves the order open. */
export function dateReadings(cell: Cell): Record<DateOrder, string | undefined> {
  const both = (date: string | undefined): Record<DateOrder, string | undefined> => ({ dmy: date, mdy: date });
  const text = fold(String(cell).slice(0, 60)).replace(/[ t,]+\d{1,2}:\d\d.*$/, "");
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const serial = Number.parseInt(text, 10);
    const isDate = serial >= SERIAL_RANGE.least && serial <= SERIAL_RANGE.most;
    return both(isDate ? new Date(SERIAL_EPOCH + serial * DAY).toISOString().slice(0, 10) : undefined);
  }
  const yearFirst = /^(\d{4})[-/. 年](\d\d?)[-/. 月](\d\d?)日?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return both(isoDate(Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])));
  const yearLast = /^(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (!yearLast) return both(withMonthName(text));
  const first = Number(yearLast[1]);
  const second = Number(yearLast[3]);
  const year = Number(yearLast[4]);
  const dayFirst = isoDate(year, second, first);
  // Nobody who writes dates with points puts the month first.
  return yearLast[2] === "." && dayFirst ? both(dayFirst) : { dmy: dayFirst, mdy: isoDate(year, first, second) };
}

/** The order that a column's dates prove, as 25/03/2026 does, if they all prove the same one. */
export function provenDateOrder(cells: Cell[]): DateOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const { dmy, mdy } of [...new Set(cells)].map(dateReadings)) {
    if (dmy && !mdy) proven.add("dmy");
    if (mdy && !dmy) proven.add("mdy");
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}
