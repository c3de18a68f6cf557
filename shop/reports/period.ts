import { z } from "zod";
import { sumBy } from "../../measure/sum.ts";
import { day } from "../fields.ts";

/** Both days are included. An end that is left out is open. */
export const period = z.strictObject({ from: day.default("0000-01-01"), to: day.default("9999-12-31") });
export type Period = z.output<typeof period>;

/** Adds up each named figure over the rows. */
export function totalOf<Name extends string>(
  rows: Record<NoInfer<Name>, number>[],
  names: readonly Name[],
): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, sumBy(rows, (row) => row[name])])) as Record<Name, number>;
}
