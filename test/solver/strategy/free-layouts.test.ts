import { expect, test } from "vitest";
import { placeFreely, planByDefault } from "../../../solver/strategy/default-method.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

const RUNS = 40;

const freeJobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["free"] });

test("free layouts of tiny jobs are the best there are, and proven", () => {
  expect(judgeOnTinyJobs(freeJobs, placeFreely, { runs: RUNS, ticks: 300_000 })).toEqual({ best: RUNS, proven: RUNS });
});

test("four pieces around a fifth fill a panel that no guillotine could", () => {
  const job = (layout) => ({
    objective: "cost",
    rules: { layout, kerf: 0.5 },
    panels: [{ id: "square", length: 49.5, width: 49.5, cost: 7 }],
    pieces: [
      { id: "vane", length: 29.5, width: 19.5, quantity: 4, rotate: true },
      { id: "hub", length: 9.5, width: 9.5, quantity: 1 },
    ],
  });
  expect(runOn(job("guillotine"), planByDefault, 50_000).value).toBe(14);
  expect(runOn(job("free"), planByDefault, 300_000)).toMatchObject({ value: 7, score: -1, bound: -1 });
});
