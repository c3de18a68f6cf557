import { expect, test } from "vitest";
import { describeGap } from "../../cli/solving/summary.ts";

test.each([
  [997, 1000, "0.3%"],
  [1000, 997, "0.3%"],
  [12335, 12358, "0.19%"],
  [999_999_999, 1e9, "0.01%"],
  [0, 0, "0%"],
  [0, 50, "100%"],
])("the gap from %d to %d is never understated", (value, bound, gap) => {
  expect(describeGap(value, bound)).toBe(gap);
});
