import { expect, test } from "vitest";
import { boundByArea } from "../../../solver/bounds/by-area.ts";
import { boundByRepeats } from "../../../solver/bounds/by-repeats.ts";
import { proveScaledBound } from "../../../solver/bounds/by-scaled-areas.ts";
import { leastLength } from "../../../solver/bounds/least-length.ts";
import { soundAreaOf } from "../../../solver/model/geometry.ts";
import { finish, forTicks } from "../../../solver/runtime/tasks.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

const forMoney = ["profit", "cost"];
const BOUNDS = {
  areas: [forMoney, ["free"], (problem, search) => search.proveBound(boundByArea(problem, soundAreaOf).bound)],
  "scaled areas": [forMoney, ["free"], (problem, search) => proveScaledBound(problem, search, 100_000)],
  "the repeated job": [
    forMoney,
    ["three-stage", "guillotine"],
    (problem, search) => finish(forTicks(search, boundByRepeats(problem, search), 50_000)),
  ],
  "one long strip": [["length"], ["free"], (problem, search) => search.proveBound(-leastLength(problem).length)],
};

test.each(Object.entries(BOUNDS))(
  "no plan of a tiny job beats the bound from %s",
  (_, [objectives, layouts, method]) => {
    judgeOnTinyJobs(tinyJobs({ objectives, layouts }), method, { runs: 40, ticks: 100_000 });
  },
);

test("three pieces that each take over half of both sides need three panels, though their area fits in two", () => {
  const job = {
    objective: "cost",
    rules: { layout: "free" },
    panels: [{ id: "square", length: 10, width: 10, cost: 1 }],
    pieces: [{ id: "large", length: 7, width: 6, quantity: 3 }],
  };
  expect(runOn(job, BOUNDS.areas[2], 1e5).bound).toBe(-2);
  expect(runOn(job, BOUNDS["scaled areas"][2], 1e5).bound).toBe(-3);
});
