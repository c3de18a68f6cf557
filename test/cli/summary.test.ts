import { expect, test } from "vitest";
import { describeFailure, describeGap } from "../../cli/solving/summary.ts";
import { warningOf } from "../../solver/format/warnings.ts";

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

test("a failed search fails the command, and a fall back on first fit does not", () => {
  const plan = { status: "feasible", value: 40, bound: null, layouts: [], uncut: [] };
  expect(describeFailure({ ...plan, warnings: [warningOf("search-failed")] })).toContain("a search failed");
  expect(describeFailure({ ...plan, warnings: [warningOf("first-fit")] })).toBeUndefined();
});
