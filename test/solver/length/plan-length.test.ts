import { expect, test } from "vitest";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

const RUNS = 25;

test("free plans of tiny jobs end as early as can be, and are proven", () => {
  const jobs = tinyJobs({ objectives: ["length"], layouts: ["free"] });
  expect(judgeOnTinyJobs(jobs, planByDefault, { runs: RUNS, ticks: 400_000 })).toEqual({ best: RUNS, proven: RUNS });
});

test("bounds on length hold for sawn layouts and with few stacks", () => {
  const jobs = tinyJobs({
    objectives: ["length"],
    layouts: ["two-stage", "guillotine", "free"],
    stacks: [undefined, 1, 2],
  });
  expect(judgeOnTinyJobs(jobs, planByDefault, { runs: RUNS, ticks: 100_000 }).best).toBeGreaterThanOrEqual(0.9 * RUNS);
});

test("a saw with more stages ends a long panel no later than strips across it do", () => {
  const pieces = Array.from({ length: 20 }, (_, at) => ({
    id: `p${at}`,
    length: 300 + ((at * 137) % 900),
    width: 150 + ((at * 211) % 700),
    quantity: 1 + (at % 7),
  }));
  const panels = [{ id: "long", length: 100_000, width: 2000, cost: 1, quantity: 1 }];
  const lengthUnder = (rules, ticks) =>
    runOn({ objective: "length", rules, panels, pieces }, planByDefault, ticks).value;
  expect(lengthUnder({ layout: "guillotine" }, 100_000)).toBeLessThanOrEqual(lengthUnder({ firstCut: "width" }, 2000));
});
