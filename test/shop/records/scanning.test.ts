import { expect, test } from "vitest";
import { workshop } from "./workshop.ts";

const CM = 10_000_000;
const slab = { length: 200 * CM, width: 100 * CM };

async function labelledShop() {
  const shop = await workshop();
  const [panelId] = await shop.stock({ ...slab, number: "AZ7-01" });
  const order = await shop.order([{ length: 200 * CM, width: 40 * CM, quantity: 1, price: 100 }], {
    reference: "24/7",
  });
  const planId = await shop.release();
  const scan = async (text) =>
    (await shop.api.search.find({ text })).filter(({ exact }) => exact).map(({ kind, id }) => `${kind} ${id}`);
  return { ...shop, scan, panelId, orderId: order.id, planId };
}

// A panel, a remnant that is not cut yet, a plan, a piece and an order.
test.each([
  ["American", "AZ7-01 R-0001 PLAN-1 PLAN-1-1-1 24/7"],
  ["Turkish Q", "AZ7*01 R*0001 PLAN*1 PLAN*1*1*1 24.7"],
  ["Turkish F", "UJ7/01 I/0001 PLUZ/1 PLUZ/1/1/1 24,7"],
  ["Italian", "AZ7'01 R'0001 PLAN'1 PLAN'1'1'1 24-7"],
  ["German", "AY7ß01 Rß0001 PLANß1 PLANß1ß1ß1 24-7"],
  ["French", "QWè)à& R)ààà& PLQN)& PLQN)&)&)& é'!è"],
  ["Russian", "ФЯ7-01 К-0001 ЗДФТ-1 ЗДФТ-1-1-1 24.7"],
])("every code opens when it is scanned on a keyboard that is %s", async (_, typed) => {
  const { scan, panelId, orderId, planId } = await labelledShop();
  expect(await Promise.all(typed.split(" ").map(scan))).toEqual(
    [`panel ${panelId}`, `plan ${planId}`, `plan ${planId}`, `piece ${orderId}`, `order ${orderId}`].map((hit) => [
      hit,
    ]),
  );
});

test("a number that exists as typed is not taken for another, and a slab can be chosen by scanning it", async () => {
  const { scan, stock, order } = await labelledShop();
  const [starred, dashed] = await stock(...["B*1", "B-1", "B-2"].map((number) => ({ ...slab, number })));
  expect([await scan("B*1"), await scan("B-1"), await scan("B*3")]).toEqual([
    [`panel ${starred}`],
    [`panel ${dashed}`],
    [],
  ]);
  const { lines } = await order([{ ...slab, quantity: 1, chosenSlabs: ["B*2"] }]);
  expect(lines[0].chosenSlabs).toMatchObject([{ number: "B-2" }]);
});
