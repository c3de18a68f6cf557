import { expect, test } from "vitest";
import { cm, edited, line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

const METRIC = { thickness: cm(3) };
const INCHES = { thickness: cm(3.175) };

test.each([
  [3, 3.175, true],
  [3.175, 3, true],
  [2, 1.905, true],
  [2, 1.8, false],
  [3, 3.2, false],
  [2, 3.175, false],
])("a slab of %s cm suits a line of %s cm: %s", async (stocked, ordered, suits) => {
  const { api, stock, order } = await workshop();
  await stock(slab("A", { thickness: cm(stocked) }));
  await order([line({ thickness: cm(ordered) })]);
  expect((await api.planning.preview({})).panels).toBe(Number(suits));
});

test("both names of a thickness are one stone from the order to the report, and each stays as it was entered", async () => {
  const { api, stock, order, release, progress } = await workshop();
  await stock(
    slab("A", { ...METRIC, lot: "K" }),
    slab("B", { ...INCHES, lot: "K" }),
    slab("C", METRIC),
    slab("D", INCHES),
  );
  const { id } = await order([line({ ...INCHES, quantity: 8, chosenSlabs: ["A", "B"] })], { oneLot: true });
  const [material, ...others] = await api.materials.list();
  expect([material.panels, others]).toEqual([4, []]);
  const { rows } = await api.panels.list({ materialId: material.id });
  expect(rows.map(({ thickness }) => thickness)).toEqual([3, 3.175, 3, 3.175].map(cm));
  expect((await api.home.summary()).shortStones).toEqual([]);

  const planId = await release();
  for (const position of [1, 2]) await api.plans.cut({ planId, position });
  expect(await progress(id)).toMatchObject({ state: "done", cut: 8 });
  await api.orders.save(edited(await api.orders.get({ id }), {}, METRIC));
  expect((await api.reports.profit({ by: "stone" })).rows).toMatchObject([{ revenue: 64_000 }]);
  expect((await api.reports.stock({})).byStone).toMatchObject([{ slabs: 2 }]);
});

test("a draft that was stored when the two names were two stones can still be released", async () => {
  const { api, shop, stock, order, draft } = await workshop();
  await stock(slab("A", { ...METRIC, length: cm(10) }), slab("B", INCHES));
  await order([line(INCHES)]);
  const id = draft();
  shop.db.run(`UPDATE plan_documents SET basis = replace(basis, '"materialId":1', '"materialId":2')`);
  expect(shop.db.column("SELECT basis FROM plan_documents")[0]).toContain('"materialId":2');
  expect((await api.plans.get({ id })).changes).toEqual([]);
});
