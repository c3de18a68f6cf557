import { z } from "zod";
import type { Method } from "../../solver/runtime/method.ts";
import { refusals } from "../errors.ts";
import { compareMethods, type MethodRun } from "../methods/compare.ts";
import { buildJob } from "../planning/build-job.ts";
import { planRequest } from "../plans/request.ts";
import { readSettings } from "../settings/settings.ts";
import { byTaskId } from "../tasks.ts";
import { procedure } from "./procedure.ts";

const refusal = refusals("shop/planning");

const TASK_KIND = "methods";
const word = z.string().regex(/^[a-z0-9-]{1,40}$/);

const comparisonRequest = z.strictObject({
  /** Left out to run the methods on their examples. */
  request: planRequest.optional(),
  methods: z
    .array(z.strictObject({ name: word, options: z.record(word, word) }))
    .min(1)
    .max(50),
  secondsEach: z.number().min(0.1).max(3600),
});

export const methodsRouter = {
  /** The default method, then the published ones. Each option lists its default value first. */
  list: procedure.handler(async (): Promise<Pick<Method, "name" | "options">[]> => {
    const { PUBLISHED_METHODS } = await import("../../solver/published/index.ts");
    return [{ name: "default", options: {} }, ...PUBLISHED_METHODS.map(({ name, options }) => ({ name, options }))];
  }),

  compare: procedure.input(comparisonRequest).handler(({ context: { shop, db }, input }) => {
    // The published methods know nothing of remnants.
    const job = input.request && buildJob(db, { ...input.request, wholeSlabs: true }).job;
    if (job?.pieces.length === 0) throw refusal("nothingToPlan");
    const comparison = {
      job,
      minorUnits: 10 ** readSettings(db).currencyDigits,
      secondsEach: input.secondsEach,
      solve: shop.solve,
      language: shop.language(),
    };
    return shop.tasks.start<MethodRun[]>(TASK_KIND, (control) => compareMethods(input.methods, comparison, control));
  }),

  status: procedure
    .input(byTaskId)
    .handler(({ context: { shop }, input }) => shop.tasks.status<MethodRun[], null>(TASK_KIND, input.taskId)),
};
