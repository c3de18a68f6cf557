import { z } from "zod";
import { id, ids, MOST_ROWS, quantity, size } from "../fields.ts";

/** An order line as it is to be. A quantity of 0 drops it. */
const lineEdit = z.strictObject({ lineId: id, quantity: quantity.or(z.literal(0)), length: size, width: size });

/** What is to change in a released plan. */
export const changeRequest = z.strictObject({
  /** Open orders to take in. */
  addOrderIds: ids.default([]),
  /** These change the orders too, when the change is applied. */
  lines: z.array(lineEdit).max(MOST_ROWS).default([]),
  /** Panels to take out of the plan. They go back to stock. A remnant that is not made yet has a negative id. */
  replacePanelIds: z.array(z.int()).max(MOST_ROWS).default([]),
});

export type ChangeRequest = z.output<typeof changeRequest>;
export type LineEdit = z.output<typeof lineEdit>;
