import { z } from "zod";
import { day, id, ids, margin, text } from "../fields.ts";

/** What to plan. With nothing set: all that remains of the open orders, from all available stock, on the default saw. */
export const planRequest = z.strictObject({
  name: text.optional(),
  /** Only these open orders. */
  orderIds: ids.optional(),
  /** Only orders due on or before this day. */
  dueBy: day.optional(),
  /** Quotes to plan as well. A draft that holds one cannot be released until it is an open order. */
  quoteIds: ids.optional(),
  /** Only these panels. */
  panelIds: ids.optional(),
  leaveOutPanelIds: ids.optional(),
  /** Slabs only, or remnants only. */
  panelKind: z.enum(["slab", "remnant"]).optional(),
  sawId: id.optional(),
  /** These replace the saw's, and what the order lines say, for this plan alone. */
  kerf: margin.optional(),
  trim: margin.optional(),
  allowRotation: z.boolean().optional(),
  /** For one large batch: the search bears the whole cost of every panel that it opens, and remnants count for nothing. */
  wholeSlabs: z.boolean().optional(),
  /** 1 (a glance) to 5 (exhaustive); 3 by default. */
  effort: z.int().min(1).max(5).optional(),
});

export type PlanRequest = z.infer<typeof planRequest>;
