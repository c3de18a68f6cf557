import { expect, test } from "vitest";
import { FIRST_CUTS, LAYOUT_KINDS } from "../../../solver/format/job.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { cm, line, slab } from "../records/inputs.ts";
import { drawings, editingShop } from "./editing-shop.ts";

/** Sixteen tiles fill a slab exactly, with a kerf between them. One of them is locked in the midst of the dearer slab. */
async function oneLockedTile(saw) {
  const shop = await editingShop({ saw: { kerf: cm(0.4), trim: cm(1), ...saw } });
  const size = { length: cm(203.2), width: cm(103.2) };
  await shop.stock(slab("A", size), slab("DEAR", { ...size, cost: 11_000 }));
  await shop.order([line({ length: cm(50), width: cm(25), quantity: 16, price: 2000 })], { reference: "T" });
  const id = shop.draft({ effort: 1 });
  const editing = await shop.openEditor(id);
  editing.editor.open((await editing.spare("dear"))[0]);
  editing.move(["A", 0], "DEAR", 514, 264);
  editing.editor.togglePieceLock();
  return { ...shop, ...editing, id };
}

const saws = LAYOUT_KINDS.flatMap((layout) =>
  (layout.includes("stage") ? FIRST_CUTS : ["length"]).map((firstCut) => [layout, firstCut]),
);

test.each(saws)("under %s, first cuts %s, the solver fills a slab around a locked piece", async (layout, firstCut) => {
  const { planRest, stored } = await oneLockedTile({ layout, firstCut });
  await planRest();
  const plan = await stored();
  expect(plan).toMatchObject({
    profit: 16 * 2000 - 11_000,
    panelCount: 1,
    status: "feasible",
    lockedPieces: { 0: [0] },
  });
  expect(drawings(plan).DEAR[0]).toBe("T/1 514 264");
});

test("planning the rest is one step to undo, and leaves alone a plan that it cannot better", async () => {
  const { planRest, editor, stored } = await oneLockedTile({});
  const before = await stored();
  expect([await planRest(), await planRest()]).toEqual([true, false]);
  editor.travel("undo");
  expect((await stored()).plan).toEqual(before.plan);
});

test("a locked layout stays whole, with its cuts, and gets no further piece", async () => {
  const { planRest, editor, stored } = await oneLockedTile({});
  editor.toggleLayoutLock();
  const before = await stored();
  editor.showNext(-1);
  editor.removePanel();
  await planRest();
  const after = await stored();
  expect(after.plan.layouts[after.pinned[0]]).toEqual(before.plan.layouts[before.pinned[0]]);
  expect(after.pieceCount).toBe(16);
});

test("the plan's own page plans around the same locks, and claims no proof", async () => {
  const { api, draftOf, stored, id } = await oneLockedTile({});
  await stored();
  const again = await draftOf(api.planning.replan({ planId: id, keepLockedPieces: true, keep: true }));
  expect(again).toMatchObject({
    profit: 21_000,
    status: "feasible",
    bound: null,
    pinned: [],
    lockedPieces: { 0: [0] },
  });
  expect(drawings(again).DEAR[0]).toBe("T/1 514 264");
  expect(verify(again.job, again.plan).faults).toEqual([]);
  expect(await draftOf(api.planning.replan({ planId: id }))).toMatchObject({ profit: 22_000, status: "optimal" });
});

test("narrow pieces join a locked piece's strip in one row, as two stages allow", async () => {
  const { stock, order, draft, openEditor } = await editingShop();
  await stock(slab("A", { width: cm(60) }));
  const sill = line({ length: cm(50), width: cm(10), quantity: 9, price: 1000 });
  await order([line({ width: cm(60), quantity: 1, price: 20_000 }), sill], { reference: "T" });
  const { select, editor, toTray, planRest, stored } = await openEditor(draft({ effort: 1 }));
  while (editor.laid!.pieces.length > 1) toTray("A", 1);
  select("A", 0);
  editor.togglePieceLock();
  await planRest();
  expect(drawings(await stored()).A).toEqual(["T/1 0 0", "T/2 1000 0", "T/2 1500 0"]);
});

test("the solver keeps clear of a crack that was marked beside a locked piece", async () => {
  const { edit, planRest, stored } = await oneLockedTile({});
  const dear = (await stored()).panels.find(({ number }) => number === "DEAR")!;
  await edit(dear.id, { defects: [{ x: cm(10), y: cm(10), length: cm(5), width: cm(5) }] });
  await planRest();
  const plan = await stored();
  expect(plan.changes).toEqual([]);
  expect(drawings(plan).DEAR).toContain("T/1 514 264");
  expect(drawings(plan).DEAR).not.toContain("T/1 10 10");
});
