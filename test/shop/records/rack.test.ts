import { expect, test } from "vitest";
import { addDays, today } from "../../../shop/days.ts";
import { cm, line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

const remnant = (number, facts = {}) =>
  slab(number, { kind: "remnant", length: cm(120), width: cm(50), trim: 0, cost: 1000, ...facts });

test("a remnant could give the open lines that suit its stone, grade, lot, vein, trim and defects", async () => {
  const { api, stock, order, release } = await workshop();
  const [saw] = await api.saws.list();
  await api.saws.save({ ...saw, trim: cm(1) });
  const [first] = await stock(slab("First", { lot: "L1", length: cm(102), width: cm(52) }));
  await stock(
    remnant("plain"),
    remnant("graded", { grade: "A" }),
    remnant("in lot", { lot: "L1" }),
    remnant("rough", { trim: null }),
    remnant("cracked", { defects: [{ x: cm(60), y: 0, length: cm(1), width: cm(50) }] }),
    remnant("chosen"),
    remnant("black", { stone: "Black" }),
  );
  await order([line({ label: "lot" })], { oneLot: true });
  await release({ panelIds: [first] });
  const across = { length: cm(50), width: cm(110) };
  await order([
    line({ label: "whole" }),
    line({ label: "grade", leastGrade: "B" }),
    line({ label: "across", ...across }),
    line({ label: "turned", ...across, mayTurn: true }),
  ]);
  await order([line({ label: "small", length: cm(40), width: cm(20), quantity: 5 })], { dueOn: "2020-01-01" });
  await order([line({ label: "choice", chosenSlabs: ["chosen"] })]);
  await order([line({ label: "quote" })], { state: "quote" });

  const { rows } = await api.remnants.rack({});
  const uses = await Promise.all(rows.map(({ id }) => api.remnants.uses({ id })));
  const named = uses.map((each) => each.map(({ pieces, label }) => `${pieces} ${label}`).join(", "));
  expect(Object.fromEntries(rows.map(({ number }, index) => [number, named[index]]))).toEqual({
    plain: "5 small, 1 whole, 1 turned",
    graded: "5 small, 1 whole, 1 grade, 1 turned",
    "in lot": "5 small, 1 lot, 1 whole, 1 turned",
    rough: "4 small",
    cracked: "1 small",
    chosen: "1 choice",
    black: "",
  });
  expect(rows.map(({ firstUse, useCount }) => [firstUse, useCount])).toEqual(
    uses.map((each) => [each[0] ?? null, each.length]),
  );
});

test("old remnants go in one entry that can be undone, and those that a line could use may stay", async () => {
  const { api, shop, stock, order } = await workshop();
  const aged = (days) => ({ receivedOn: addDays(today(shop.db), -days) });
  await stock(
    slab("old slab", aged(400)),
    remnant("useful", aged(400)),
    remnant("small", { ...aged(181), length: cm(60), cost: 300 }),
    remnant("younger", { ...aged(180), length: cm(60), cost: 200 }),
  );
  await order([line()]);
  expect((await api.remnants.ages({})).map(({ count, cost }) => [count, cost])).toEqual([
    [0, 0],
    [0, 0],
    [1, 200],
    [1, 300],
    [1, 1000],
  ]);
  expect(await api.remnants.old({ olderThan: 180 })).toMatchObject({ rows: [{ number: "small", days: 181 }], kept: 1 });

  const { rows, cost } = await api.remnants.old({ olderThan: 180, keepUseful: false });
  expect([rows.map(({ number }) => number), cost]).toEqual([["useful", "small"], 1300]);
  const entry = await api.panels.writeOff({ ids: rows.map(({ id }) => id), reason: "Old" });
  expect(await api.remnants.rack({})).toMatchObject({ total: 1, cost: 200 });
  await api.ledger.undo(entry);
  expect(await api.remnants.rack({})).toMatchObject({ total: 3, cost: 1500 });
});

test("an order that keeps to one lot can be cut from several slabs that have none, but not from those and a lot", async () => {
  const { api, stock, order, release } = await workshop();
  await stock(slab("A"), slab("B", { length: cm(201) }), slab("C", { length: cm(202), lot: "L1" }));
  await order([line({ quantity: 12 })], { oneLot: true });
  const { panels } = await api.plans.get({ id: await release() });
  expect(panels.map(({ number }) => number).toSorted()).toEqual(["A", "B"]);
});
