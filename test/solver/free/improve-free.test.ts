import { expect, test } from "vitest";
import { planByDefault } from "../../../solver/default/default-method.ts";
import { improveFree } from "../../../solver/free/improve-free.ts";
import { proveScaledBound } from "../../../solver/free/scaled-bound.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "./brute-force.ts";

const RUNS = 40;

const freeJobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["free"] });

test("free layouts of tiny jobs are the best there are, and proven", () => {
  expect(judgeOnTinyJobs(freeJobs, improveFree, { runs: RUNS, ticks: 300_000 })).toEqual({ best: RUNS, proven: RUNS });
});

test("the bound from scaled areas holds", () => {
  const method = (problem, search) => proveScaledBound(problem, search, 100_000);
  judgeOnTinyJobs(freeJobs, method, { runs: RUNS, ticks: 100_000 });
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
