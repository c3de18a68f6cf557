import { expect, test } from "vitest";
import { editingShop } from "../editing/editing-shop.ts";
import { cm, edited, line, slab } from "../records/inputs.ts";
import { shopAtTheSaw, shopAwaitingRemnant } from "./shop.ts";

const kindsOf = ({ notes }) => notes.map(({ kind }) => kind);

test("a wider kerf stops a plan from being changed, and a larger blade asks for new sheets", async () => {
  const { api, plan, prepare, apply, rushOrder } = await shopAtTheSaw();
  const request = { addOrderIds: [(await rushOrder()).id] };
  const waiting = await prepare(request);
  const saw = await api.saws.save({ ...(await api.saws.list())[0], blade: cm(60) });
  expect(kindsOf(await plan())).toEqual(["larger-blade"]);
  await api.saws.save({ ...saw, kerf: cm(0.6) });
  expect(kindsOf(await plan())).toEqual(["wider-kerf", "larger-blade"]);
  await expect(apply(waiting)).rejects.toThrow("a wider kerf than plan 1 allows for");
  await expect(async () => prepare(request)).rejects.toThrow("a wider kerf than plan 1 allows for");
});

test("a broken piece that is cut again earns once", async () => {
  const { api, planId, plan, lobby, cut, panelOf, change } = await shopAtTheSaw({
    remnantMargins: { lengthMargin: cm(30), widthMargin: cm(6) },
  });
  const { profit } = await plan();
  const { position, layout } = await panelOf("A");
  const {
    lines,
    plan: { layouts },
  } = await plan();
  const { lineId } = lines.find(({ piece }) => piece === layouts[layout].pieces[0].piece);
  const breakIt = () => api.plans.breakPiece({ planId, position, lineId, reason: "Chipped" });
  await cut("A");
  await api.ledger.undo({ entryId: (await breakIt()).entryId });
  await breakIt();
  expect((await plan()).notes).toMatchObject([{ kind: "dropped", quantity: 1 }]);

  expect((await change({})).profitBefore).toBe(profit - 30_000);
  const revised = await plan();
  expect([revised.revenue, kindsOf(revised)]).toEqual([lobby.lines.length * 30_000, []]);
  for (const { number, state } of revised.panels) if (state === "reserved") await cut(number);
  expect((await plan()).bookedProfit).toBe(revised.profit);
});

test("the paper of a remnant that was not kept, and of a cancelled plan, says not to cut", async () => {
  const { api, planId, plan, cut, panelOf, scan } = await shopAwaitingRemnant();
  const { sheets, code } = await plan();
  const [remnant, other] = [await panelOf("R-0001"), await panelOf("A")];
  await cut("C", { discard: [0] });
  expect((await plan()).notes).toMatchObject([{ kind: "dropped", quantity: 1 }]);
  expect((await scan(sheets[remnant.layout].code)).outdated).toContain("Do not cut from this sheet.");
  expect((await scan(`PLAN-${planId}-${remnant.position}-1`)).outdated).toContain("Do not use this label.");
  expect((await scan(sheets[other.layout].code)).outdated).toBeUndefined();
  await api.plans.cancel({ id: planId });
  for (const printed of [code, sheets[other.layout].code])
    expect((await scan(printed)).outdated).toContain("has been cancelled");
});

test("a renamed order keeps one crate, which no other order may share", async () => {
  const { api, plan, lobby, change, order } = await shopAtTheSaw();
  const now = edited(await api.orders.get({ id: lobby.id }));
  const shelf = line({ length: cm(50), width: cm(30), quantity: 1, price: 5000 });
  await api.orders.save({ ...now, reference: "Hall", lines: [...now.lines, shelf] });
  await change({});
  expect((await plan()).job.pieces.map(({ stack }) => stack)).toEqual(Array(4).fill("Lobby"));
  const namesake = await order([shelf], { reference: "Lobby" });
  await expect(change({ addOrderIds: [namesake.id] })).rejects.toThrow("on its sheets for another order");
});

test("a locked layout stays when its remnant has become too small to keep", async () => {
  const { api, stock, order, solved, draftOf } = await editingShop();
  await stock(slab("A"));
  await order([line({ length: cm(200), width: cm(70), quantity: 1, price: 30_000 })]);
  const draft = await solved();
  expect(draft.remnantCount).toBe(1);
  await api.settings.update({ minRemnant: { length: cm(60), width: cm(40) } });
  const again = await draftOf(api.planning.replan({ planId: draft.id, pinned: [0] }));
  expect(again).toMatchObject({ pinned: [0], remnantCount: 0 });
  expect(again.plan.layouts[0].pieces).toEqual(draft.plan.layouts[0].pieces);
});
