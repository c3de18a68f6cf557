import { expect, test } from "vitest";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { withinTime } from "../../../solver/runtime/within-time.ts";
import { pack, unpack } from "../../../solver/runtime/packed-solution.ts";
import { PlanKeeper } from "../../../solver/threads/plan-keeper.ts";
import { verify } from "../../../solver/verify/verify.ts";

const job = {
  panels: [{ id: "slab", length: 2, width: 1, cost: 1, quantity: 1 }],
  pieces: [{ id: "tile", length: 1, width: 1, quantity: 3, price: 3 }],
};
const solution = [{ panel: 0, count: 1, placements: [0, 1].map((x) => ({ piece: 0, x, y: 0, rotated: false })) }];
const LONG_AGO = 0;

function closedAt(endsAt, someJob, found) {
  const keeper = new PlanKeeper(someJob, buildProblem(someJob), () => {}, endsAt);
  if (found) keeper.take({ kind: "solution", solution: pack(found), score: 5 });
  const plan = keeper.close();
  expect(verify(someJob, plan).faults).toEqual([]);
  return plan;
}

test("work that would never end is cut off, and other work gives its result or its error", () => {
  expect(
    withinTime(20, () => {
      for (;;);
    }),
  ).toBeUndefined();
  expect(withinTime(60_000, () => 7)).toBe(7);
  expect(() => withinTime(60_000, () => BigInt(0.5))).toThrow(RangeError);
});

test("a solution crosses between threads unchanged", () => {
  const large = [...solution, { panel: 3, count: 1e9, placements: [{ piece: 9999, x: 1e12, y: 7, rotated: true }] }];
  expect(unpack(structuredClone(pack(large)))).toEqual(large);
});

test("with time, the plan is written with the cause of what it leaves", () => {
  expect(closedAt(Date.now() + 600_000, job, solution)).toMatchObject({
    value: 5,
    uncut: [{ quantity: 1, reason: "out-of-stock" }],
  });
});

test("with no time left to write it, the answer is still true and complete", () => {
  const unexplained = [{ piece: "tile", quantity: 3, reason: "not-placed" }];
  expect(closedAt(LONG_AGO, job, solution)).toMatchObject({
    status: "feasible",
    value: 0,
    layouts: [],
    uncut: unexplained,
  });
  expect(closedAt(LONG_AGO, { ...job, objective: "cost" })).toMatchObject({ status: "unknown", uncut: unexplained });
});

test("a plan warns of first fit only while it is the first fit, and unproven", () => {
  const single = [{ ...solution[0], placements: solution[0].placements.slice(0, 1) }];
  const warningsAfter = (...reports) => {
    const keeper = new PlanKeeper(job, buildProblem(job), () => {});
    keeper.take({ kind: "first-fit", score: 2 });
    for (const report of [{ kind: "solution", solution: pack(single), score: 2 }, ...reports]) keeper.take(report);
    return keeper.close().warnings;
  };
  expect(warningsAfter()).toMatchObject([{ code: "first-fit" }]);
  expect(warningsAfter({ kind: "solution", solution: pack(solution), score: 5 })).toBeUndefined();
  expect(warningsAfter({ kind: "bound", score: 2, weak: false })).toBeUndefined();
});
