import { z } from "zod";
import { refusals } from "../errors.ts";
import { margin, size } from "../fields.ts";

const refusal = refusals("shop/remnants");

/** Which leftovers are kept, and what they are worth. */
export const remnantRule = z.strictObject({
  /** The smallest leftover worth keeping, either way round; `null` keeps none. */
  minRemnant: z.strictObject({ length: size, width: size }).nullable(),
  /**
   * A remnant is worth the stone within these. With `null` it takes its share of the cost by area, and plans are
   * searched with whole slabs charged. Only a revaluation changes them.
   */
  remnantMargins: z.strictObject({ lengthMargin: margin, widthMargin: margin }).nullable(),
});

export type RemnantRule = z.infer<typeof remnantRule>;

export function checkRemnantRule({ minRemnant, remnantMargins }: RemnantRule): void {
  if (remnantMargins && !minRemnant) throw refusal("marginsNeedSmallest", {}, { field: "minRemnant" });
}
