import fc from "fast-check";
import { expect, test } from "vitest";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { judgeOnTinyJobs, tinyJobs } from "../brute-force.ts";
import { expectProvenOptimum, twoStageJobs } from "../two-stage-oracle.ts";

const RUNS = Number(process.env.PROPERTY_RUNS ?? 150);
test("with kerf, trim, rotation and promised pieces, the default finds the optimum and proves it", () => {
  fc.assert(
    fc.property(twoStageJobs, (job) => expectProvenOptimum(job, planByDefault)),
    { seed: 3, numRuns: RUNS, endOnFailure: true },
  );
});

test("with defects, lots and chosen slabs, no bound is beaten and nearly every plan is the best", () => {
  const mixed = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] });
  const { best } = judgeOnTinyJobs(mixed, planByDefault, { runs: RUNS, ticks: 30_000 });
  expect(best).toBeGreaterThanOrEqual(0.97 * RUNS);
});
