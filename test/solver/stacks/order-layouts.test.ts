import fc from "fast-check";
import { expect, test } from "vitest";
import { mostOpenStacks } from "../../../solver/model/stack-limit.ts";
import { orderLayouts } from "../../../solver/stacks/order-layouts.ts";

function planOf(stacksByLayout, { priorities = [], ...rules } = {}) {
  const pieces = Array.from({ length: 12 }, (_, stack) => ({ stack, priority: priorities[stack] ?? Infinity }));
  const problem = { objective: "cost", maxOpenStacks: Infinity, pieces, ...rules };
  const solution = stacksByLayout.map((stacks, panel) => ({
    panel,
    count: 1,
    placements: stacks.map((piece) => ({ piece })),
  }));
  return { problem, solution };
}

const pairs = (text) => text.split(" ").map((pair) => pair.split("").map(Number));

test("a shuffled chain of layouts is cut with two stacks open", () => {
  const { problem, solution } = planOf(pairs("45 01 67 23 56 12 34"));
  expect(mostOpenStacks(problem, solution)).toBe(6);
  expect(mostOpenStacks(problem, orderLayouts(problem, solution))).toBe(2);
});

test("urgent pieces come first, unless the stack limit forbids it", () => {
  const layouts = pairs("01 12 23 34 45");
  const priorities = [5, 5, 1, 5, 5, 5];
  const firstTwo = ({ problem, solution }) =>
    new Set(
      orderLayouts(problem, solution)
        .slice(0, 2)
        .map((layout) => layout.panel),
    );
  expect(firstTwo(planOf(layouts, { priorities }))).toEqual(new Set([1, 2]));
  expect(firstTwo(planOf(layouts, { priorities, maxOpenStacks: 2 }))).toEqual(new Set([0, 1]));
});

test("ordering keeps the layouts, a limit that was kept, and the last layout under length", () => {
  const layouts = fc.array(fc.uniqueArray(fc.nat(11), { minLength: 1, maxLength: 4 }), { maxLength: 10 });
  const priorities = fc.array(fc.nat(3), { maxLength: 12 });
  const property = fc.property(layouts, priorities, fc.constantFrom("cost", "length"), (stacks, urgency, objective) => {
    const { problem, solution } = planOf(stacks, { priorities: urgency, objective });
    problem.maxOpenStacks = mostOpenStacks(problem, solution);
    const ordered = orderLayouts(problem, solution);
    expect(ordered.toSorted((a, b) => a.panel - b.panel)).toEqual(solution);
    expect(mostOpenStacks(problem, ordered)).toBeLessThanOrEqual(problem.maxOpenStacks);
    if (objective === "length") expect(ordered.at(-1)).toBe(solution.at(-1));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
