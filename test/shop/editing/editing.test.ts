import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { figuresOf } from "../../../renderer/editor/figures.ts";
import { Session } from "../../../renderer/editor/session.ts";
import { shopFile } from "../../../shop/storage/database.ts";
import { HeldPiece } from "../../../solver/edit/held-piece.ts";
import { scratchFolder } from "../../scratch-folder.ts";
import { cm, line, slab } from "../records/inputs.ts";
import { connect } from "../records/workshop.ts";
import { drawings, editingShop } from "./editing-shop.ts";

const MARGINS = { lengthMargin: cm(10), widthMargin: cm(5) };
const top = (facts = {}) => line({ length: cm(150), width: cm(60), quantity: 3, price: 20_000, ...facts });

/** Three tops, each alone on one of the alike slabs A1 to A3, and a dearer slab B. */
async function threeAlike(facts = {}, options = {}) {
  const shop = await editingShop(options);
  const ids = await shop.stock(slab("A1"), slab("A2"), slab("A3"), slab("B", { cost: 12_000 }));
  await shop.order([top()], { reference: "T", ...facts });
  const draft = await shop.solved();
  return { ...shop, ids, first: draft, ...(await shop.openEditor(draft.id)) };
}

test("one of several panels cut alike is edited alone, and undo brings back the solver's plan whole", async () => {
  const { first, move, editor, stored } = await threeAlike({}, { remnantMargins: MARGINS });
  expect(first).toMatchObject({ status: "optimal", plan: { layouts: [{ count: 3 }] } });

  move(["A2", 0], "A2", 250, 200);
  const moved = await stored();
  expect(drawings(moved)).toEqual({ A1: ["T/1 0 0"], A2: ["T/1 250 200"], A3: ["T/1 0 0"] });
  expect(moved.plan.layouts[0].cuts).toEqual(first.plan.layouts[0].cuts);
  expect(moved).toMatchObject({
    status: "feasible",
    plan: { bound: first.plan.bound },
    edited: { profit: first.profit },
  });
  expect(moved.profit).toBeLessThan(first.profit);

  editor.travel("undo");
  const undone = await stored();
  expect(undone.plan).toEqual(first.plan);
  expect(undone.edited).toBeUndefined();
  editor.travel("redo");
  expect(drawings(await stored())).toEqual(drawings(moved));
});

test("a promised piece may go to the tray: the plan says so, and has no bound until the piece is back", async () => {
  const { toTray, editor, stored } = await threeAlike({ promised: true });
  toTray("A3", 0);
  expect(editor.view().remark!.text).toContain("It is promised");
  expect(await stored()).toMatchObject({
    profit: 20_000,
    bound: null,
    status: "feasible",
    notes: [{ kind: "promised-short", quantity: 1 }],
  });
  editor.pickUp({ piece: "T/1" });
  editor.drop();
  expect(await stored()).toMatchObject({ profit: 30_000, bound: 30_000, status: "optimal", notes: [] });
});

test("a slab that the solver was offered keeps its bound, and one that it never saw does not", async () => {
  const { stock, spare, swap, editor, stored, api, first } = await threeAlike();
  swap("A1", (await spare("B"))[0]);
  expect(await stored()).toMatchObject({ profit: 28_000, bound: 30_000, status: "feasible" });
  await stock(slab("CHEAP", { cost: 1000 }));
  swap("B", (await spare("cheap"))[0]);
  expect(await stored()).toMatchObject({ profit: 39_000, bound: null, status: "feasible" });
  editor.travel("undo");
  expect(await stored()).toMatchObject({ bound: 30_000, job: { panels: first.job.panels } });
  editor.travel("redo");
  await stored();
  await api.plans.release({ id: first.id });
  expect((await api.plans.get({ id: first.id })).panels.map(({ number }) => number)).toEqual(["CHEAP", "A2", "A3"]);
});

test("a bound that took a locked layout as given goes when that is unlocked", async () => {
  const { first, api, draftOf, openEditor } = await threeAlike();
  const again = await draftOf(api.planning.replan({ planId: first.id, pinned: [0] }));
  expect(again.status).toBe("optimal");
  const { editor, stored } = await openEditor(again.id);
  editor.toggleLayoutLock();
  expect(await stored()).toMatchObject({ status: "feasible", bound: null, pinned: [1] });
});

test("a slab taken meanwhile is refused with the cause, and the edits before and after it are kept", async () => {
  const { order, release, ids, spare, swap, move, refusal, stored } = await threeAlike();
  const [b] = await spare();
  const other = await order([top({ quantity: 1 })]);
  const taker = await release({ orderIds: [other.id], panelIds: [ids[3]] });
  move(["A1", 0], "A1", 100, 0);
  swap("A2", b);
  move(["A3", 0], "A3", 300, 0);
  expect(await refusal()).toBe(`B has been taken meanwhile: plan ${taker} has reserved it.`);
  expect(drawings(await stored())).toEqual({ A1: ["T/1 100 0"], A2: ["T/1 0 0"], A3: ["T/1 300 0"] });
});

test("a draft's own slab that has gone takes no piece, and swapping it mends the draft", async () => {
  const { api, ids, first, spare, swap, move, refusal, stored } = await threeAlike();
  await api.panels.writeOff({ ids: [ids[0]], reason: "Cracked" });
  move(["A1", 0], "A1", 100, 0);
  expect(await refusal()).toBe("A1 is no longer in stock.");
  expect(move(["A1", 0], "A1", 100, 0)).toBe(false);
  swap("A1", (await spare())[0]);
  expect((await stored()).changes).toEqual([]);
  await api.plans.release({ id: first.id });
});

test("a crack that is marked later is shown, and moving the piece off it, by hand or by the solver, mends the draft", async () => {
  const { edit, ids, first, openEditor } = await threeAlike();
  const defects = [{ x: cm(10), y: cm(10), length: cm(10), width: cm(10) }];
  for (const id of ids.slice(0, 2)) await edit(id, { defects });
  const { move, planRest, stored } = await openEditor(first.id);
  expect([move(["A1", 0], "A1", 100, 0), move(["A1", 0], "A1", 200, 0)]).toEqual([false, true]);
  expect(await stored()).toMatchObject({ bound: null, changes: [expect.stringContaining("A2")] });
  await planRest();
  expect(await stored()).toMatchObject({ profit: 30_000, changes: [] });
});

test("a draft that the released version stored can be edited, and then released", async () => {
  const dataDir = scratchFolder();
  copyFileSync(join(import.meta.dirname, "../../db/fixtures/format-3.db"), shopFile(dataDir));
  const { api } = connect({ dataDir });
  const [{ id, profit }] = (await api.plans.list({ states: ["draft"] })).rows;
  const session = new Session(api.editing, await api.editing.open({ id }));
  const { job, arrangement } = session.state();
  expect(figuresOf(job, arrangement).profit).toBe(profit);
  session.edit(HeldPiece.lift(job, arrangement, { panel: arrangement[0].id, index: 0 }).result!.without);
  await session.stored();
  await api.plans.release({ id });
  expect(figuresOf(job, session.state().arrangement).profit).toBe(-2000);
  expect(await api.plans.get({ id })).toMatchObject({
    state: "released",
    profit: -2000,
    panelCount: 1,
    uncutPieces: 1,
  });
});

test("an edit from a stale window is refused, and the window then shows the draft as it stands", async () => {
  const { first, openEditor, move, session, refusal, stored } = await threeAlike();
  move(["A1", 0], "A1", 100, 0);
  await stored();
  const other = await openEditor(first.id);
  other.move(["A2", 0], "A2", 200, 0);
  await other.stored();
  move(["A2", 0], "A2", 300, 0);
  expect(await refusal()).toContain("another window");
  expect(drawings(await stored())).toEqual({ A1: ["T/1 100 0"], A2: ["T/1 200 0"], A3: ["T/1 0 0"] });
  expect(session.state().past).toEqual([]);
});

test("the host stores no layout that fails the verifier, and no edit of a released plan", async () => {
  const { api, first, move, refusal } = await threeAlike();
  const { version, arrangement } = await api.editing.open({ id: first.id });
  const shifted = { ...arrangement[0], pieces: [{ ...arrangement[0].pieces[0], x: 10 }] };
  const edit = { id: first.id, version, order: arrangement.map(({ id }) => id), changed: [shifted] };
  await expect(api.editing.save(edit)).rejects.toThrow("could not be cut with this edit");
  await api.plans.release({ id: first.id });
  move(["A1", 0], "A1", 100, 0);
  expect(await refusal()).toContain("draft");
  expect((await api.plans.get({ id: first.id })).plan).toEqual(first.plan);
});

test("grades and chosen slabs bar a slab that is brought in", async () => {
  const { api, stock, order, draft, openEditor } = await editingShop();
  await stock(slab("A", { grade: "A" }), slab("C", { grade: "C" }), slab("K", { grade: "A" }));
  await order([top({ quantity: 1, leastGrade: "A" })], { reference: "T" });
  const id = draft();
  await order([top({ quantity: 1, chosenSlabs: ["K"] })]);
  const { rows } = await api.editing.spare({ id });
  expect(rows.map(({ copy, barred }) => [copy.number, barred])).toEqual([
    ["C", { "T/1": "grade" }],
    ["K", { "T/1": "held" }],
  ]);
  const { editor, move } = await openEditor(id);
  editor.open(rows[0]);
  expect(move(["A", 0], "C", 0, 0)).toBe(false);
});

test("in a change, what is cut is fixed, also when it is cut meanwhile, and a piece may go to a remnant still to come", async () => {
  const { api, stock, order, release, openEditor } = await editingShop();
  await stock(slab("A1"), slab("A2"), slab("A3"), slab("A4"));
  await order([top({ quantity: 4 }), top({ width: cm(45), quantity: 1, length: cm(40) })], { reference: "T" });
  const planId = await release();
  await api.plans.cut({ planId, position: 2 });
  const change = await api.revisions.open({ id: planId });
  const { editor, move, spare, refusal, stored } = await openEditor(change.planId);
  expect(move(["A2", 0], "A2", 100, 0)).toBe(false);
  expect(editor.view().remark!.text).toBe("fixed");

  const coming = (await spare()).find(({ copy }) => copy.madeBy?.number === "A3" && copy.width >= cm(45))!;
  editor.open(coming);
  expect(move(["A1", 1], coming.copy.number, 0, 0)).toBe(true);
  await stored();
  await api.plans.cut({ planId, position: 4 });
  move(["A4", 0], "A4", 100, 0);
  expect(await refusal()).toMatch(/A4 .*cut/);
  const edited = await stored();
  expect(edited.bound).toBeNull();

  await api.revisions.apply({ id: edited.id, version: edited.version });
  expect(drawings(await api.plans.get({ id: planId }))).toMatchObject({
    A1: ["T/1 0 0"],
    A4: ["T/1 0 0"],
    [coming.copy.number]: ["T/2 0 0"],
  });
});
