import type { Db } from "../db/db.ts";

/** `YYYY-MM-DD` in this computer's time zone. */
export function dayOf(time: Date): string {
  return new Date(Date.UTC(time.getFullYear(), time.getMonth(), time.getDate())).toISOString().slice(0, 10);
}

export function today(db: Db): string {
  return dayOf(db.now());
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
}

/** None, if `from` is the later day. */
export function daysBetween(from: string, to: string): number {
  return Math.max(0, Math.round((Date.parse(to) - Date.parse(from)) / 86_400_000));
}

export interface AgeBand {
  fromDays: number;
  toDays: number | null;
}

/** The first day of each band of age. */
const AGE_BANDS = [0, 31, 91, 181, 366];

export function inAgeBands<Row extends { days: number }>(rows: Row[]): (AgeBand & { rows: Row[] })[] {
  return AGE_BANDS.map((fromDays, band) => {
    const next = AGE_BANDS.at(band + 1) ?? Infinity;
    const inBand = rows.filter(({ days }) => days >= fromDays && days < next);
    return { fromDays, toDays: next === Infinity ? null : next - 1, rows: inBand };
  });
}
