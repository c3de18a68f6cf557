import { expect, test } from "vitest";
import { worthAt } from "../../../solver/model/pattern.ts";
import { StripPricer } from "../../../solver/pricing/strips/strip-pricer.ts";
import { searchOn } from "../brute-force.ts";

// Three pieces and two kerfs are 2,706.4 long and 1,506.4 wide. The tables count in whole millimetres.
test.each([
  [2707, 1507, 9],
  [2706, 1507, 6],
  [2707, 1506, 6],
  [2706, 1506, 4],
])("a panel of %d by %d is bounded at the %d pieces that fit with their kerfs", (length, width, most) => {
  const { problem, search } = searchOn({
    rules: { kerf: 3.2 },
    pieces: [
      { id: "tile", length: 900, width: 500, quantity: 20, price: 1 },
      { id: "unwanted", length: 901, width: 501, quantity: 1, price: 1 },
    ],
    panels: [{ id: "slab", length, width, cost: 1 }],
  });
  const values = Float64Array.of(1, 0);
  const { patterns, upperBound } = new StripPricer(problem, search).at(values, Float64Array.of(20, 1))(0, 0.5, "quick");
  expect(worthAt(patterns[0], values)).toBe(most);
  expect(upperBound).toBeCloseTo(most, 6);
});
