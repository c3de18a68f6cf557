import { sumBy } from "../measure/sum.ts";
import type { Plan } from "../solver/format/plan.ts";

/** Each piece that is drawn takes some 20 kB until the sheets are written. Panels that are cut alike count once. */
export const SHEET_LIMITS = { pieces: 50_000, layouts: 5000 };

export function isTooLargeForSheets({ layouts }: Pick<Plan, "layouts">): boolean {
  return layouts.length > SHEET_LIMITS.layouts || sumBy(layouts, ({ pieces }) => pieces.length) > SHEET_LIMITS.pieces;
}
