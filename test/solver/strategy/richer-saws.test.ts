import { expect, test } from "vitest";
import { Exhaustive } from "../../../solver/fit/exhaustive.ts";
import { SawFitChecker } from "../../../solver/fit/saw-fit.ts";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { judgeOnTinyJobs, runOn, soundJob, tinyJobs } from "../brute-force.ts";

const RUNS = 40;

const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["three-stage", "guillotine"] });
const soundJobs = jobs.map(soundJob);

test("the default finds the best plan of tiny jobs, and its bounds hold", () => {
  const { best, proven } = judgeOnTinyJobs(jobs, planByDefault, { runs: RUNS, ticks: 100_000 });
  expect(best).toBe(RUNS);
  expect(proven).toBeGreaterThan(0.8 * RUNS);
});

test("the exhaustive search alone proves tiny jobs on sound panels", () => {
  const method = (problem, search) => new Exhaustive(problem, search, new SawFitChecker(problem, search)).run(1e6);
  expect(judgeOnTinyJobs(soundJobs, method, { runs: RUNS, ticks: 1e6 })).toEqual({ best: RUNS, proven: RUNS });
});

test("a pinwheel is proven out of a guillotine's reach, and still open to a free layout", () => {
  const job = (layout) => ({
    objective: "cost",
    rules: { layout },
    panels: [{ id: "square", length: 50, width: 50, cost: 1 }],
    pieces: [
      { id: "vane", length: 30, width: 20, quantity: 4, rotate: true },
      { id: "hub", length: 10, width: 10, quantity: 1 },
    ],
  });
  expect(runOn(job("guillotine"), planByDefault, 300_000)).toMatchObject({ score: -2, bound: -2 });
  expect(runOn(job("free"), planByDefault, 300_000)).toMatchObject({ score: -1, bound: -1 });
});
