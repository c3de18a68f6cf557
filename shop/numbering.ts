import type { Db } from "../db/db.ts";

/** Gives `P-0001`, `P-0002` and so on, and passes over numbers that a user has taken. */
export function nextNumber(db: Db, prefix: string, isTaken: (number: string) => boolean): string {
  let last = db.get<{ last: number }>("SELECT last FROM counters WHERE prefix = ?", prefix)?.last ?? 0;
  let number: string;
  do number = `${prefix}-${String(++last).padStart(4, "0")}`;
  while (isTaken(number));
  db.run("INSERT OR REPLACE INTO counters VALUES (?, ?)", prefix, last);
  return number;
}

/** The slabs of a block or a bundle: `B7-01`, `B7-02`. */
export function numbersWithin(stem: string, count: number): string[] {
  const digits = Math.max(2, String(count).length);
  return Array.from({ length: count }, (_, index) => `${stem}-${String(index + 1).padStart(digits, "0")}`);
}
