import { expect, test } from "vitest";
import { line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

async function shopWithChoice(facts = {}) {
  const shop = await workshop();
  const { ids, entryId } = await shop.api.panels.add({ panels: [slab("A"), slab("B")] });
  const order = await shop.order([line({ chosenSlabs: ["A"] })], { reference: "Villa", customer: "Ada", ...facts });
  const chosen = async (query) => (await shop.api.panels.choosers(query)).map(({ number }) => number);
  const gone = async () => (await shop.api.orders.get({ id: order.id })).goneSlabs;
  return { ...shop, ids, entryId, orderId: order.id, chosen, gone };
}

test.each(["open", "quote"])("a slab chosen in an order that is %s is sold only on purpose", async (state) => {
  const { api, ids, orderId, gone } = await shopWithChoice({ state });
  expect(await api.panels.choosers({ panelIds: ids })).toEqual([
    { number: "A", orderId, reference: "Villa", customer: "Ada" },
  ]);
  await expect(api.panels.sell({ ids, price: 100 })).rejects.toThrow("Panel A was chosen for order Villa.");
  expect(await gone()).toEqual([]);
  await api.panels.sell({ ids, price: 100, evenIfChosen: true });
  expect(await gone()).toEqual(["A"]);
});

test("a cancelled order holds nothing", async () => {
  const { api, ids, orderId, chosen } = await shopWithChoice();
  await api.orders.setState({ id: orderId, state: "cancelled" });
  expect(await chosen({ panelIds: ids })).toEqual([]);
});

test("undoing a receipt would lose the slab, and its order then says so", async () => {
  const { api, entryId, chosen, gone } = await shopWithChoice();
  expect(await chosen({ undoneEntryId: entryId })).toEqual(["A"]);
  await api.ledger.undo({ entryId });
  expect(await gone()).toEqual(["A"]);
});

test("the choice holds at the saw, and passes to the remnant when a piece is due again", async () => {
  const { api, ids, release, chosen, gone, orderId } = await shopWithChoice();
  const planId = await release();
  expect(await chosen({ panelIds: ids })).toEqual(["A"]);
  const { entryId, remnantIds } = await api.plans.cut({ planId, position: 1 });
  expect(await chosen({ panelIds: remnantIds })).toEqual([]);
  const [{ id: lineId }] = (await api.orders.get({ id: orderId })).lines;
  await api.plans.breakPiece({ planId, position: 1, lineId, reason: "Dropped" });
  expect([await chosen({ panelIds: remnantIds }), await chosen({ undoneEntryId: entryId }), await gone()]).toEqual([
    ["R-0001"],
    [],
    [],
  ]);
});

test("an order that chooses a slab which is at the saw for another is told so, and so is the sawyer", async () => {
  const { api, stock, order, release } = await workshop();
  const panelIds = await stock(slab("A"));
  const first = await order([line({ chosenSlabs: ["A"] })]);
  await release();
  const second = await order([line({ chosenSlabs: ["A"] })]);
  expect([(await api.orders.get({ id: first.id })).goneSlabs, second.goneSlabs]).toEqual([[], ["A"]]);
  expect(await api.panels.choosers({ panelIds, exceptOrderIds: [first.id] })).toMatchObject([{ orderId: second.id }]);
});
