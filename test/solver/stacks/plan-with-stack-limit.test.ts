import fc from "fast-check";
import { expect, test } from "vitest";
import { StackGraph } from "../../../solver/stacks/stack-graph.ts";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { bestScore, judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

test("plans of tiny jobs keep the limit, and their bounds hold", () => {
  const layouts = ["two-stage", "three-stage", "free"];
  const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts, stacks: [1, 2] });
  expect(judgeOnTinyJobs(jobs, planByDefault, { runs: 30, ticks: 40_000 }).best).toBeGreaterThanOrEqual(28);
});

function barJob(lengths, quantities, maxOpenStacks) {
  return {
    objective: "cost",
    rules: { maxOpenStacks },
    panels: [{ id: "bar", length: 12, width: 1, cost: 1 }],
    pieces: lengths.map((length, at) => ({ id: `p${at}`, length, width: 1, quantity: quantities[at] })),
  };
}

test("where the order of the layouts and rounding both matter, the optimum is found and proven", () => {
  const five = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 5, maxLength: 5 });
  const property = fc.property(five(2, 8), five(1, 3), (lengths, quantities) => {
    const { problem, score, bound } = runOn(barJob(lengths, quantities, 2), planByDefault, 2_000_000);
    const optimum = bestScore(problem);
    expect([score, bound]).toEqual([optimum, optimum]);
  });
  fc.assert(property, { seed: 3, numRuns: 15 });
});

test("three stacks that must each meet the others need three places, and a chain needs two", () => {
  const [ab, bc, ac, cd] = ["01", "12", "02", "23"].map((pair) => pair.split("").map(Number));
  expect(new StackGraph(4, 2).allows([ab, bc, cd])).toBe(true);
  expect(new StackGraph(4, 2).conflictIn([ab, cd, bc, ac], [])).toEqual([ab, bc, ac]);
  expect(new StackGraph(4, 3).allows([ab, bc, ac, cd])).toBe(true);
});
