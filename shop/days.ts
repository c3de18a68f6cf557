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
