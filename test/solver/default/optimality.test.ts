import fc from "fast-check";
import { expect, test } from "vitest";
import { planByDefault } from "../../../solver/default/default-method.ts";
import { finish } from "../../../solver/default/tasks.ts";
import { branchOnStrips } from "../../../solver/exact/strip-tree.ts";
import { boundInJobUnits, scaleOf } from "../../../solver/model/scale.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "../free/brute-force.ts";
import { twoStageOptimum } from "./two-stage-oracle.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
const between = (min, max) => fc.integer({ min, max });

const jobs = fc
  .record({
    objective: fc.constantFrom("profit", "profit", "cost"),
    rules: fc.record({
      layout: fc.constantFrom("two-stage", "two-stage", "two-stage-exact"),
      firstCut: fc.constantFrom("length", "length", "width", "either"),
      kerf: between(0, 2),
      trim: between(0, 2),
    }),
    panels: fc.array(
      fc.record({ length: between(22, 40), width: between(18, 30), cost: between(0, 60), quantity: between(1, 3) }),
      { minLength: 1, maxLength: 3 },
    ),
    pieces: fc.array(
      fc.record({
        length: between(6, 22),
        width: between(5, 15),
        quantity: between(1, 4),
        price: between(0, 30),
        minQuantity: fc.constantFrom(0, 0, 1),
        rotate: fc.boolean(),
      }),
      { minLength: 3, maxLength: 4 },
    ),
  })
  .map((job) => ({
    ...job,
    panels: job.panels.map((panel, at) => ({ ...panel, id: `P${at}` })),
    pieces: job.pieces.map((piece, at) => ({ ...piece, id: `p${at}` })),
  }));

function expectProvenOptimum(job, method) {
  const { problem, value, bound } = runOn(job, method, 5e5);
  const optimum = twoStageOptimum(job);
  expect(value ?? null).toBe(optimum);
  if (optimum === null) expect(bound).toBe(-Infinity);
  else expect(boundInJobUnits(job, problem, scaleOf(job), bound) + 0).toBe(optimum);
}

test("with kerf, trim, rotation and promised pieces, the default finds the optimum and proves it", () => {
  fc.assert(
    fc.property(jobs, (job) => expectProvenOptimum(job, planByDefault)),
    { seed: 3, numRuns: RUNS, endOnFailure: true },
  );
});

test("so does the search over strips alone, with no solution to start from", () => {
  const byStrips = (problem, search) => finish(branchOnStrips(problem, search));
  fc.assert(
    fc.property(jobs, (job) => expectProvenOptimum(job, byStrips)),
    { seed: 4, numRuns: RUNS, endOnFailure: true },
  );
});

test("with defects, lots and chosen slabs, no bound is beaten and nearly every plan is the best", () => {
  const mixed = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] });
  const { best } = judgeOnTinyJobs(mixed, planByDefault, { runs: RUNS, ticks: 30_000 });
  expect(best).toBeGreaterThanOrEqual(0.97 * RUNS);
});
