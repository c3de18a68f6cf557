import { expect, test } from "vitest";
import { ColumnGeneration } from "../../../solver/colgen/generation.ts";
import { CountTree } from "../../../solver/exact/count-tree.ts";
import { chooseLots } from "../../../solver/heuristics/lot-search.ts";
import { pricerFor } from "../../../solver/pricing/pricer-for.ts";
import { finish } from "../../../solver/runtime/tasks.ts";
import { runOn } from "../brute-force.ts";

function byLotSearch(problem, search) {
  using generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
  finish(chooseLots(generation, new CountTree(generation), 50_000));
}

const slabs = (lot, count, length) =>
  Array.from({ length: count }, (_, at) => ({
    id: lot + at,
    length: length + at,
    width: 100,
    cost: 10,
    quantity: 1,
    lot,
  }));
const blocks = (lot, quantity, length) => [{ id: lot, length, width: 100, cost: 10, quantity, lot }];

test.each([
  ["a few kinds", blocks],
  ["slabs that are each their own kind", slabs],
])("with %s, each match group gets the one lot that holds all of it", (_, stock) => {
  const job = {
    panels: [...stock("A", 4, 200), ...stock("B", 3, 300), ...stock("C", 2, 200)],
    pieces: [
      { id: "floor", length: 100, width: 100, quantity: 9, price: 20, match: "floor" },
      { id: "wall", length: 100, width: 100, quantity: 8, price: 20, match: "wall" },
      { id: "sill", length: 100, width: 100, quantity: 4, price: 20, match: "sills" },
    ],
  };
  expect(runOn(job, byLotSearch, 1e6).value).toBe(21 * 20 - 9 * 10);
});
