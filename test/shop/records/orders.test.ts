import { expect, test } from "vitest";
import { cm, edited, line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

test("a line is priced by the piece, the square metre or the square foot, with a least area", async () => {
  const { order } = await workshop();
  const foot = 304_800_000;
  const { lines, value, reference } = await order(
    [
      line({ price: 8100 }),
      line({ length: cm(113), width: cm(59.5), price: 9999, priceBasis: "m2" }), // 0.67235 m²
      line({ length: 3 * foot, width: 2 * foot, price: 1250, priceBasis: "ft2" }),
      line({ length: cm(20), width: cm(10), price: 10_000, priceBasis: "m2" }), // billed as 0.25 m²
    ],
    { minimumArea: 0.25 },
  );
  expect(lines.map((each) => each.piecePrice)).toEqual([8100, 6723, 7500, 2500]);
  expect({ value, reference }).toEqual({ value: 2 * 24_823, reference: "S-0001" });
});

test("references are unique, customers are found by name, and edits do not overwrite each other", async () => {
  const { api, order } = await workshop();
  const first = await order([line()], { reference: "Lobby", customer: "Işık Otel" });
  await expect(order([], { reference: "LOBBY" })).rejects.toMatchObject({ data: { field: "reference" } });
  expect((await order([], { customer: "IŞIK OTEL" })).customerId).toBe(first.customerId);
  await api.orders.save(edited(first, {}, { quantity: 5 }));
  await expect(api.orders.save(edited(first, {}, { quantity: 6 }))).rejects.toMatchObject({ code: "CONFLICT" });
  expect((await api.orders.list({ text: "isik lobby" })).rows).toMatchObject([{ id: first.id, quantity: 5 }]);
});

test("a line cannot ask for an unknown grade or for slabs of another stone", async () => {
  const { order, stock } = await workshop();
  await stock(slab("G1", { stone: "Grey" }));
  await expect(order([line(), line({ leastGrade: "AA" })])).rejects.toMatchObject({
    data: { row: 1, field: "leastGrade" },
  });
  await expect(order([line({ chosenSlabs: ["G2"] })])).rejects.toThrow("There is no panel numbered G2.");
  await expect(order([line({ chosenSlabs: ["G1"] })])).rejects.toThrow("not of this line's stone");
});

test("a line with pieces under way keeps its size, and is never overcut", async () => {
  const { api, order, stock, release, progress } = await workshop();
  await stock(slab("A"));
  const taken = await order([line({ quantity: 6 })]);
  const planId = await release();
  await expect(api.orders.save(edited(taken, {}, { width: cm(49) }))).rejects.toThrow("size and stone cannot change");
  await expect(api.orders.save(edited(taken, {}, { quantity: 3 }))).rejects.toThrow("below the 4 already planned");
  await expect(api.orders.save(edited(taken, { lines: [] }))).rejects.toThrow("Line 1 cannot be removed");
  await expect(api.orders.setState({ id: taken.id, state: "cancelled" })).rejects.toThrow("in a released plan");

  await api.plans.cut({ planId, position: 1 });
  const cutDown = await api.orders.save(edited(taken, {}, { quantity: 4 }));
  expect(cutDown.state).toBe("done");
  await api.orders.save(edited(cutDown, { state: "done" }, { quantity: 5 }));
  expect(await progress(taken.id)).toEqual({ state: "open", planned: 0, cut: 4, remaining: 1 });
});

test("what has been used is archived, never deleted", async () => {
  const { api, order, stock, release } = await workshop();
  await stock(slab("A", { grade: "B" }));
  const taken = await order([line()], { customer: "Mason" });
  const planId = await release();
  await api.plans.cancel({ id: planId });
  await expect(api.orders.remove({ id: taken.id })).rejects.toThrow("Cancel it instead");
  expect((await api.orders.save(edited(taken, { lines: [] }))).lines).toEqual([]);
  expect((await api.plans.get({ id: planId })).lines).toMatchObject([{ length: cm(100), piecePrice: 8000 }]);

  await expect(api.customers.archive({ id: taken.customerId })).rejects.toThrow("has open orders");
  await api.orders.setState({ id: taken.id, state: "cancelled" });
  await api.customers.archive({ id: taken.customerId });
  expect((await api.customers.list({})).total).toBe(0);
  expect((await api.orders.get({ id: taken.id })).customer).toBe("Mason");

  const [a, , c] = await api.grades.list();
  await expect(api.grades.save({ grades: [a, c] })).rejects.toThrow("Grade B cannot be removed");
  await expect(api.saws.archive({ id: 1 })).rejects.toThrow("at least one saw");
  const second = await api.saws.save({ name: "Second", kerf: 0, trim: 0 });
  await api.saws.archive({ id: 1 });
  expect((await api.settings.get()).defaultSawId).toBe(second.id);
});

test("the currency cannot change in a way that would change the amounts", async () => {
  const { api, stock } = await workshop();
  await stock(slab("A"));
  await expect(api.settings.update({ currency: "JPY" })).rejects.toThrow("different number of decimals");
  expect((await api.settings.update({ currency: "TRY" })).currency).toBe("TRY");
});
