import { expect, test } from "vitest";
import { nearnessToBest, yieldOf } from "../../../renderer/plans/figures.ts";
import { cratesOf, mostOpen } from "../../../renderer/plans/layout-facts.ts";
import { choicesOf, requestOf } from "../../../renderer/plans/new/choices.ts";

test("the gap to the best possible is rounded up, so that “at most” is true", () => {
  expect(nearnessToBest(99_700, 100_000)).toMatchObject({ kind: "share", share: 0.003 });
  expect(nearnessToBest(99_699, 100_000)).toMatchObject({ kind: "share", share: 0.004 });
  expect(nearnessToBest(99_999, 100_000)).toMatchObject({ kind: "share", share: 0.001 });
});

test("no percentage is claimed from a weak bound, from none, or of a loss", () => {
  expect(nearnessToBest(50, 100, true).kind).toBe("weak");
  expect(nearnessToBest(100, 100, true).kind).toBe("best");
  expect(nearnessToBest(50, null).kind).toBe("unknown");
  expect(nearnessToBest(-50, -40).kind).toBe("amount");
});

test("a remnant is neither yield nor waste", () => {
  expect(yieldOf({ panelArea: 5, pieceArea: 3, remnantArea: 1 })).toBe(0.75);
  expect(yieldOf({ panelArea: 0, pieceArea: 0, remnantArea: 0 })).toBeNull();
});

test("a crate is open from its first panel to its last, in cutting order whatever a revision has named them", () => {
  const layout = (positions, ...orderIds) => ({
    panels: positions.map((position) => ({ position })),
    lines: orderIds.map((orderId) => ({ line: { orderId, piecePrice: 10 }, quantity: 2 })),
  });
  const crates = cratesOf([layout([1, 2], 7), layout([9], 8), layout([4, 5], 7), layout([6], 9)]);
  expect(crates).toMatchObject([
    { orderId: 7, opens: 1, closes: 5, pieces: 8, revenue: 80 },
    { orderId: 8, opens: 3, closes: 3 },
    { orderId: 9, opens: 6, closes: 6 },
  ]);
  expect(mostOpen(crates)).toBe(2);
});

test("the form gives back the request it was opened with, and leaves turning to the orders unless ticked", () => {
  const request = { dueBy: "2026-05-04", panelKind: "remnant", leaveOutPanelIds: [3], sawId: 2, kerf: 0, effort: 4 };
  expect(requestOf(choicesOf(request))).toEqual({ ...request, name: "" });
});
