import { refusals } from "./errors.ts";

const refusal = refusals("shop/failures");

export function found<Row>(row: Row | undefined): Row {
  if (row === undefined) throw refusal("notFound", {}, { code: "NOT_FOUND" });
  return row;
}

/** Refuses an edit that was made to an older copy of the record. */
export function checkVersion(name: string, stored: number, edited: number): void {
  if (stored !== edited) throw refusal("conflict", { name }, { code: "CONFLICT" });
}
