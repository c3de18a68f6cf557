import { expect, test } from "vitest";
import { findDifferences, panelsToCount } from "../../renderer/stock/stocktake/count.ts";

const panel = (id, state = "available", rack = "R1") => ({ id, state, rack });
const ids = (panels) => panels.map(({ id }) => id);

test("a count that is taken up again allows for what happened meanwhile", () => {
  const count = { rack: "R1", begunAt: "", expected: [1, 2, 3, 4], extra: [7, 8], seen: [1, 7, 8] };
  // Since then 3 was moved away, 4 reserved, 5 received and 8 sold.
  const onRack = [panel(1), panel(2), panel(4, "reserved"), panel(5)];
  const { expected, extra } = panelsToCount(count, onRack, [panel(7, "available", "R2"), panel(8, "sold", "R2")]);
  const { missing, reserved, moved, found } = findDifferences(expected, extra, new Set(count.seen), "R1");
  expect([missing, reserved, moved, found].map(ids)).toEqual([[2], [4], [7], []]);
});

test("a panel that left the rack and was scanned on it is listed once", () => {
  const count = { rack: "R1", begunAt: "", expected: [1], extra: [1], seen: [1] };
  const { expected, extra } = panelsToCount(count, [panel(1)], [panel(1)]);
  expect(ids([...expected, ...extra])).toEqual([1]);
});
