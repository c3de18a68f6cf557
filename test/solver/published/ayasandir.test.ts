import { describe, expect, test } from "vitest";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { dominatingPanels, dominatingPieces } from "../../../solver/published/ayasandir/dominance.ts";
import {
  mostOnPanel,
  neverPays,
  panelDemands,
  stockByDemand,
  stockByProfit,
} from "../../../solver/published/ayasandir/reductions.ts";
import { waysRound } from "../../../solver/published/common/items.ts";
import { DECOMPOSITION_EXAMPLE, dominanceExample } from "./examples.ts";
import { runMethod } from "./run-method.ts";

/** The example in its own units: `buildProblem` divides the sizes and the money by 5. */
function example(rotate) {
  const job = dominanceExample(rotate);
  const problem = buildProblem(job);
  return {
    ...problem,
    pieces: problem.pieces.map((piece, index) => ({ ...piece, ...job.pieces[index] })),
    panels: problem.panels.map((panel, index) => ({ ...panel, ...job.panels[index] })),
  };
}

const [fixed, turning] = [example(false), example(true)];

describe("the example of section 3.3", () => {
  test("has the thesis's dominance among pieces and panels", () => {
    expect(dominatingPieces(fixed)).toEqual([[1, 3], [], [1, 3], []]);
    expect(dominatingPieces(turning)).toEqual([[1, 3], [3], [1, 3], []]);
    expect(dominatingPanels(fixed)).toEqual([[], [0], [0, 1]]);
  });

  test("has the thesis's demands by panel", () => {
    const demands = (problem) =>
      problem.panels
        .slice(0, 2)
        .map((panel) =>
          problem.pieces.map(({ max }, piece) =>
            Math.min(max, panel.stock * mostOnPanel(panel, waysRound(problem, piece))),
          ),
        );
    expect(demands(fixed)).toEqual([
      [15, 15, 12, 15],
      [4, 12, 2, 12],
    ]);
    // The thesis has 15 and 6 for the third piece, by area. It is square, so its grid holds whether it turns or not.
    expect(demands(turning)).toEqual([
      [15, 15, 12, 15],
      [8, 12, 2, 14],
    ]);
  });

  test("cuts the third piece's demands to 9 and 2 by profit", () => {
    for (const problem of [fixed, turning]) {
      expect(problem.panels.slice(0, 2).map((panel) => panelDemands(problem, panel, panel.stock)[2])).toEqual([9, 2]);
    }
  });

  test("needs 24 of the third panel, also with rotation, where the thesis's 10 is too few", () => {
    expect([fixed, turning].map((problem) => stockByDemand(problem, 2, [0, 1]))).toEqual([24, 24]);
  });

  test("needs 2 of the third panel once a profit of 500 is known", () => {
    expect(stockByProfit(fixed, 2, [0, 1], 500)).toBe(2);
  });

  test("keeps the third panel by Theorems 3 and 4 until it costs 385", () => {
    const verdicts = [320, 384, 385].map((cost) => neverPays(turning, { ...turning.panels[2], cost }));
    expect(verdicts).toEqual([false, false, true]);
  });

  test.each(["model-1", "model-2"])("is worth 525 by %s, whose model the reductions shrink", async (name) => {
    const reduced = await runMethod(dominanceExample(), name);
    expect(reduced).toMatchObject({ value: 525, proven: true });
    expect((await runMethod(dominanceExample(), `${name}:reductions=off`, 1)).variables).toBeGreaterThan(
      reduced.variables,
    );
  });
});

describe("the corrections", () => {
  const panels = [{ id: "slab", length: 90, width: 90, cost: 10, quantity: 5 }];

  test("buy a panel for each turning piece that fits only once", async () => {
    const pieces = [{ id: "top", length: 50, width: 51, quantity: 3, price: 20, rotate: true }];
    expect(await runMethod({ panels, pieces }, "model-2")).toMatchObject({ value: 30, proven: true });
  });

  test.each(["model-1", "model-2:dominance=strong"])("keep a promise that loses money (%s)", async (flag) => {
    const pieces = [
      { id: "promised", length: 90, width: 90, quantity: 1, minQuantity: 1, price: 1 },
      { id: "better", length: 80, width: 80, quantity: 9, price: 2 },
    ];
    expect(await runMethod({ panels, pieces }, flag)).toMatchObject({ value: -9, proven: true });
  });
});

describe("the example of section 3.6", () => {
  test.each([
    ["panel-type", 482],
    ["panel-unit", 482],
    ["panel-unit-modified:starts=1", 562],
    ["panel-unit-modified", 562],
    ["heuristic-2", 562],
  ])("gives %s the result %i, and no bound", async (flag, value) => {
    expect(await runMethod(DECOMPOSITION_EXAMPLE, flag)).toMatchObject({ value, bound: null, isFirstFit: false });
  });

  test("has the optimum 565", async () => {
    expect(await runMethod(DECOMPOSITION_EXAMPLE, "model-2")).toMatchObject({ value: 565, proven: true });
  });
});

test("the second start can beat the first", async () => {
  const runs = ["starts=1", "starts=2"].map((starts) => runMethod(dominanceExample(), `panel-unit-modified:${starts}`));
  const [once, twice] = await Promise.all(runs);
  expect(twice.value).toBeGreaterThan(once.value);
});

test("Heuristic 2 keeps panel-unit's plan when that is the better", async () => {
  // The cheapest panel by area holds all four tiles, and the cheapest outright only one.
  const job = {
    panels: [
      { id: "large", length: 100, width: 100, cost: 20, quantity: 1 },
      { id: "small", length: 50, width: 50, cost: 9, quantity: 4 },
    ],
    pieces: [{ id: "tile", length: 50, width: 50, quantity: 4, price: 10 }],
  };
  const runs = await Promise.all(
    ["panel-unit", "panel-unit-modified", "heuristic-2"].map((flag) => runMethod(job, flag)),
  );
  expect(runs.map(({ value }) => value)).toEqual([20, 4, 20]);
});

test("Heuristic 1 with its gap of 1% does far less work for nearly as much", async () => {
  const pieces = Array.from({ length: 6 }, (_, at) => {
    const length = 101 + 37 * at;
    return { id: `${at}`, length, width: 10, quantity: 2, price: length + (at % 3) };
  });
  const job = { panels: [{ id: "strip", length: 1000, width: 10, cost: 0, quantity: 1 }], pieces };
  const [exact, near] = await Promise.all(["panel-type", "panel-type:gap=1"].map((flag) => runMethod(job, flag, 5e5)));
  expect(near.ticks).toBeLessThan(exact.ticks / 3);
  expect(near.value).toBeGreaterThanOrEqual(0.99 * exact.value);
  expect(near.isFirstFit).toBe(false);
});

test("panel-unit repeats a layout for a million pieces without solving for each panel", async () => {
  const job = {
    panels: [{ id: "slab", length: 100, width: 100, cost: 1 }],
    pieces: [{ id: "tile", length: 50, width: 50, quantity: 1_000_002, price: 1 }],
  };
  expect((await runMethod(job, "panel-unit", 1e6)).plan.layouts.map(({ count }) => count).sort()).toEqual([1, 250_000]);
});
