import { expect, test } from "vitest";
import { planLength } from "../../../solver/length/plan-length.ts";
import { judgeOnTinyJobs, tinyJobs } from "../free/brute-force.ts";

const RUNS = 40;

test("free plans of tiny jobs end as early as can be, and are proven", () => {
  const jobs = tinyJobs({ objectives: ["length"], layouts: ["free"] });
  expect(judgeOnTinyJobs(jobs, planLength, { runs: RUNS, ticks: 400_000 })).toEqual({ best: RUNS, proven: RUNS });
});

test("bounds on length hold for sawn layouts and with few stacks", () => {
  const jobs = tinyJobs({
    objectives: ["length"],
    layouts: ["two-stage", "guillotine", "free"],
    stacks: [undefined, 1, 2],
  });
  expect(judgeOnTinyJobs(jobs, planLength, { runs: RUNS, ticks: 100_000 }).best).toBeGreaterThanOrEqual(0.9 * RUNS);
});
