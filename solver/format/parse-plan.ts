import { z } from "zod";
import type { Plan, UncutReason, WarningCode } from "./plan.ts";
import { optional, parseWith } from "./schema.ts";

function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((list) => list ?? [], z.array(item));
}

const placedPiece = z.object({
  piece: z.string(),
  x: z.number(),
  y: z.number(),
  rotated: z.preprocess((rotated) => rotated ?? false, z.boolean()).default(false),
});

const layout = z.object({
  panel: z.string(),
  count: z.number(),
  pieces: z.array(placedPiece),
  cuts: listOf(
    z.object({ along: z.enum(["length", "width"]), at: z.number(), from: z.number(), to: z.number() }),
  ).default([]),
  remnants: listOf(z.object({ x: z.number(), y: z.number(), length: z.number(), width: z.number() })).default([]),
});

const uncut = z.object({
  piece: z.string(),
  quantity: z.number(),
  // The format leaves the wording open, so another tool's reason is kept as it stands.
  reason: z.string().transform((reason) => reason as UncutReason),
  detail: optional(z.string()),
});

const planSchema = z.object({
  status: z.enum(["optimal", "feasible", "infeasible", "unknown"]),
  value: z.number().nullable().default(null),
  bound: z.number().nullable().default(null),
  weakBound: z.boolean().optional().catch(undefined),
  layouts: listOf(layout).default([]),
  uncut: z.array(uncut),
  model: z
    .object({ variables: z.number(), constraints: z.number(), rootBound: z.number().nullable() })
    .optional()
    .catch(undefined),
  warnings: z
    .array(z.object({ code: z.string().transform((code) => code as WarningCode), message: z.string() }))
    .optional()
    .catch(undefined),
});

/** Checks only a plan's shape, and drops fields that another tool added. Whether it can be cut is for `verify`. */
export function parsePlan(data: unknown): Plan {
  return parseWith(planSchema, "the plan", data);
}
