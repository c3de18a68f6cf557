import { expect, test } from "vitest";
import { finish, inTurns } from "../../../solver/runtime/tasks.ts";
import { searchOn } from "../brute-force.ts";

const job = {
  panels: [{ id: "slab", length: 2, width: 1, cost: 1 }],
  pieces: [{ id: "tile", length: 1, width: 1, quantity: 2, price: 3 }],
};

test("a child spends its parent's work, keeps its own bound, and ends when the parent is proven", () => {
  const { problem, search } = searchOn(job, 100);
  const child = search.child(problem, { portion: (left) => left / 2 });
  child.spend(20);
  child.proveBound(5);
  expect([search.spent(), child.ticksLeft(), search.bound(), child.isOver()]).toEqual([20, 40, Infinity, false]);
  search.offer([]);
  search.proveBound(0);
  expect(child.isOver()).toBe(true);
});

test("tasks take turns in proportion to their shares, and are closed when the search ends", () => {
  const { search } = searchOn(job, 4000);
  const turns = { light: 0, heavy: 0, unshared: 0 };
  const closed = [];
  function* task(name) {
    try {
      for (; ; turns[name]++) yield search.spend(99);
    } finally {
      closed.push(name);
    }
  }
  finish(
    inTurns(
      search,
      { light: 1, heavy: 3, unshared: 0, absent: 5 },
      { light: task("light"), heavy: task("heavy"), unshared: task("unshared"), absent: false },
    ),
  );
  expect(turns).toEqual({ light: 9, heavy: 29, unshared: 0 });
  expect(closed).toEqual(["light", "heavy"]);
});
