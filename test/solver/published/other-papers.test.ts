import { describe, expect, test } from "vitest";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { EXAMPLE_JOBS, exampleFor } from "../../../solver/published/example-jobs.ts";
import { listPatternSets } from "../../../solver/published/guimaraes-poldi/patterns.ts";
import { PUBLISHED_METHODS } from "../../../solver/published/index.ts";
import { buildNetwork } from "../../../solver/published/macedo/network.ts";
import { stripCountCuts } from "../../../solver/published/macedo/side-constraints.ts";
import { DECOMPOSITION_EXAMPLE, MACEDO_EXAMPLE, SP1, SP2 } from "./examples.ts";
import { refusalOf, runMethod } from "./run-method.ts";

const sized = (sizes) => sizes.map(([length, width, quantity], index) => ({ id: `${index}`, length, width, quantity }));
const costJob = (length, width, sizes, rules = {}) => ({
  objective: "cost",
  rules,
  panels: [{ id: "sheet", length, width, cost: 1 }],
  pieces: sized(sizes),
});

describe("Macedo's example", () => {
  test.each(["arc-flow", "arc-flow:cuts=off", "branch-and-price", "branch-and-price:cuts=off"])(
    "takes 3 sheets by %s",
    async (flag) => expect(await runMethod(MACEDO_EXAMPLE, flag)).toMatchObject({ value: 3, proven: true }),
  );

  test("needs 2 strips of width 12, and 3 of width 10 or more", () => {
    const problem = buildProblem(MACEDO_EXAMPLE);
    expect(stripCountCuts(problem, buildNetwork(problem)).map(({ lower }) => lower)).toEqual([2, 3, 5, 7]);
  });

  test("has a stronger root bound with the cuts, and the same one in both models", async () => {
    const rootOf = async (flag) => (await runMethod(MACEDO_EXAMPLE, flag)).rootBound;
    expect(await rootOf("arc-flow")).toBeGreaterThan(await rootOf("arc-flow:cuts=off"));
    expect(await rootOf("branch-and-price:cuts=off")).toBeCloseTo(await rootOf("arc-flow:cuts=off"), 4);
  });
});

describe("Lassiter's formulations", () => {
  test("cut SP1 in 277, from a relaxation of 82", async () => {
    expect(await runMethod(SP1, "disjunctive")).toMatchObject({ value: 277, proven: true, rootBound: 82 });
  });

  test("relax the single strip to 107.35 with the convex hull", async () => {
    const strip = { ...SP1, panels: [{ ...SP1.panels[0], length: 489, quantity: 1 }] };
    expect((await runMethod(strip, "disjunctive:overlap=1", 1e5)).rootBound).toBeCloseTo(107.35, 2);
  });

  // HiGHS is far too slow for a test on all 18 pieces. No plan for them is shorter than the best for six of them.
  test("relax SP2 to 100, and prove the 525 that the default method reaches", async () => {
    expect((await runMethod(SP2, "disjunctive", 1e5)).rootBound).toBe(100);
    const largest = { ...SP2, pieces: SP2.pieces.slice(3, 9) };
    expect(await runMethod(largest, "disjunctive")).toMatchObject({ value: 525, proven: true });
    expect(await runMethod(SP2, "default", 3e6)).toMatchObject({ value: 525, proven: true });
  });

  test("reach the last sheet with the base-2 expansion", async () => {
    const job = { ...SP1, pieces: sized([[100, 60, 4]]) };
    expect(await runMethod(job, "disjunctive:expansion=base-2")).toMatchObject({ value: 430, bound: 430 });
  });
});

describe("Guimarães and Poldi's formulations", () => {
  // 60 and 40 share a sheet only if their stacks may be open together.
  const sizes = [
    [60, 10, 2],
    [40, 10, 2],
    [50, 10, 2],
  ];

  test("list only the undominated patterns that open few enough stacks", () => {
    const job = costJob(
      100,
      10,
      [
        [30, 10, 9],
        [20, 10, 9],
        [45, 10, 9],
      ],
      { maxOpenStacks: 2 },
    );
    const counted = listPatternSets(buildProblem(job)).map(({ stacks, patterns }) => [
      stacks.join(""),
      patterns
        .map(({ strips }) =>
          strips
            .flat()
            .map(({ piece }) => piece)
            .sort()
            .join(""),
        )
        .sort(),
    ]);
    expect(Object.fromEntries(counted)).toEqual({
      0: ["000"],
      1: ["11111"],
      2: ["22"],
      "01": ["0011", "0111"],
      "02": ["02"],
      12: ["112"],
    });
  });

  test.each(["stacks-1", "stacks-2"])(
    "%s pays a sheet for a tight limit, and takes one above the stacks",
    async (flag) => {
      const limits = [1, 2, 9].map((maxOpenStacks) => costJob(100, 10, sizes, { maxOpenStacks }));
      const results = await Promise.all(limits.map((job) => runMethod(job, flag)));
      expect(results.map(({ value, proven }) => proven && value)).toEqual([4, 3, 3]);
    },
  );
});

test("column generation reaches the linear bound of a classic roll problem, and cuts no surplus", async () => {
  const job = costJob(100, 1, [
    [45, 1, 97],
    [36, 1, 610],
    [31, 1, 395],
    [14, 1, 211],
  ]);
  const { value, bound, rootBound, plan } = await runMethod(job, "column-generation");
  expect(rootBound).toBeCloseTo(452.25, 4);
  expect([value, bound, plan.uncut]).toEqual([453, 453, []]);
});

test.each([
  ["model-1", DECOMPOSITION_EXAMPLE],
  ["model-2", DECOMPOSITION_EXAMPLE],
  ["panel-type", DECOMPOSITION_EXAMPLE],
  ["heuristic-2", DECOMPOSITION_EXAMPLE],
  ["arc-flow", DECOMPOSITION_EXAMPLE],
  ["branch-and-price", DECOMPOSITION_EXAMPLE],
  ["stacks-1", EXAMPLE_JOBS.fewCrates],
  ["disjunctive", SP1],
])("%s says that it fell back on first fit when it has no time", async (flag, job) => {
  expect(await runMethod(job, flag, 1)).toMatchObject({ isFirstFit: true, proven: false });
});

test.each(PUBLISHED_METHODS.map(({ name }) => name))("%s makes a plan of its own for its example", async (name) => {
  const { plan, isFirstFit } = await runMethod(EXAMPLE_JOBS[exampleFor(name)], name);
  expect(plan.layouts).not.toEqual([]);
  expect(isFirstFit).toBe(false);
});

describe("a job outside a method's scope", () => {
  const { panels, pieces } = DECOMPOSITION_EXAMPLE;
  const manySizes = Array.from({ length: 60 }, (_, index) => [101 + 7 * index, 53 + 3 * index, 50]);

  test.each([
    ["model-1", SP1, "not for least length"],
    ["model-2", { panels, pieces, rules: { layout: "guillotine" } }, "two-stage layouts only"],
    ["model-2", { panels, pieces, rules: { firstCut: "either" } }, "one direction"],
    ["model-2", { panels, pieces, rules: { kerf: 0.000001 } }, "too fine"],
    ["arc-flow", { panels, pieces, rules: { maxOpenStacks: 2 } }, "open stacks"],
    ["arc-flow", { panels, pieces: [{ ...pieces[0], match: "floor" }] }, "one lot"],
    ["panel-unit", { pieces, panels: [{ ...panels[0], defects: [{ x: 1, y: 1, length: 1, width: 1 }] }] }, "defects"],
    ["panel-type", { panels, pieces: [{ ...pieces[0], minQuantity: 1 }] }, "promised"],
    ["stacks-1", DECOMPOSITION_EXAMPLE, "least cost only"],
    ["disjunctive", { ...SP1, rules: {} }, "free layouts only"],
    ["column-generation", MACEDO_EXAMPLE, "one dimension"],
    ["model-1", costJob(3000, 1500, manySizes), "too large for memory"],
    ["arc-flow", costJob(30_000, 1500, manySizes), "too large for memory"],
    ["stacks-2", costJob(3000, 1500, manySizes), "too many cutting patterns"],
    ["disjunctive", { ...SP1, pieces: sized([[5, 5, 201]]) }, "too large for memory"],
  ])("is refused by %s with the reason (%#)", async (flag, job, reason) => {
    expect(await refusalOf(job, flag)).toContain(reason);
  });
});
