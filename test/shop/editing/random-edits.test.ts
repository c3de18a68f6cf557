import fc from "fast-check";
import { expect, test } from "vitest";
import { auditShop } from "../../../shop/audit/audit.ts";
import { trayOf } from "../../../solver/edit/arrangement.ts";
import { FIRST_CUTS, LAYOUT_KINDS } from "../../../solver/format/job.ts";
import { cm, line, slab } from "../records/inputs.ts";
import { editingShop } from "./editing-shop.ts";

const lines = fc.array(
  fc.record({
    length: fc.constantFrom(40, 55.5, 80, 120).map(cm),
    width: fc.constantFrom(15, 30, 42.3).map(cm),
    quantity: fc.integer({ min: 1, max: 4 }),
    price: fc.integer({ min: 1500, max: 9000 }),
    mayTurn: fc.boolean(),
  }),
  { minLength: 1, maxLength: 2 },
);
const orders = fc.array(fc.record({ lines, promised: fc.boolean(), oneLot: fc.boolean() }), {
  minLength: 2,
  maxLength: 3,
});
const saws = fc.record({
  layout: fc.constantFrom(...LAYOUT_KINDS),
  firstCut: fc.constantFrom(...FIRST_CUTS),
  kerf: fc.constantFrom(0, cm(0.32)),
  trim: fc.constantFrom(0, cm(1.5)),
  maxOpenStacks: fc.constantFrom(null, null, 2),
});
const ACTS = [
  "move",
  "move",
  "move",
  "move",
  "fromTray",
  "fromTray",
  "turn",
  "toTray",
  "lock",
  "lock",
  "lockLayout",
  "open",
  "swap",
  "remove",
  "undo",
  "redo",
];
const acts = fc.array(fc.tuple(fc.constantFrom(...ACTS), fc.nat(999), fc.nat(999), fc.nat(1800), fc.nat(900)), {
  minLength: 30,
  maxLength: 30,
});

const pick = (list, number) => list[number % list.length];
const lockedIn = (arrangement) =>
  arrangement
    .flatMap(({ id, pieces, locked }) =>
      pieces.filter((placed) => locked || placed.locked).map((placed) => JSON.stringify([id, locked, placed])),
    )
    .sort();

async function act({ editor, session, spare, swap }, [name, first, second, x, y]) {
  const { job, arrangement } = session.state();
  const laid = pick(arrangement, first);
  if (name === "undo" || name === "redo") return editor.travel(name);
  if (name === "open" || name === "swap" || !laid) {
    const other = pick(await spare(), second);
    return other && (name === "swap" && laid ? swap(job.panels.get(laid.id).copy.number, other) : editor.open(other));
  }
  editor.show(laid.id);
  editor.select(pick([...laid.pieces.keys()], second));
  const simple = {
    turn: "turn",
    toTray: "toTray",
    lock: "togglePieceLock",
    lockLayout: "toggleLayoutLock",
    remove: "removePanel",
  };
  if (simple[name]) editor[simple[name]]();
  else {
    const piece = pick([...trayOf(job, arrangement).keys()], second);
    const index = editor.view().selected;
    const origin = name === "move" ? index !== undefined && { panel: laid.id, index } : piece && { piece };
    const held = origin && editor.lift(origin);
    const { id } = pick(arrangement, x);
    if (held) editor.holdAt(id, held.snap(id, { x, y, rotated: false }, { snap: 100, rescue: 400, step: 1 }));
    editor.drop();
  }
  editor.cancel();
}

test("after any edits, and planning the rest, the plan verifies, has the editor's profit, and is cut for that profit", async () => {
  const property = fc.asyncProperty(saws, orders, acts, async (saw, ordered, steps) => {
    const shop = await editingShop({
      saw,
      remnantMargins: { lengthMargin: cm(10), widthMargin: cm(5) },
      audited: false,
    });
    const { api } = shop;
    const defects = [{ x: cm(60), y: cm(30), length: cm(15), width: cm(10) }];
    await shop.stock(
      slab("A", { quantity: 3, lot: "a", cost: 10_003 }),
      slab("B", { quantity: 2, lot: "b", length: cm(170), width: cm(120), cost: 9001 }),
      slab("FLAWED", { lot: "a", defects, cost: 7000, trim: 0 }),
    );
    for (const { lines: sizes, ...facts } of ordered) await shop.order(sizes.map(line), facts);
    const { id } = await shop.solved();
    await shop.stock(slab("LATE", { lot: "a", length: cm(150), cost: 3333 }));
    const editing = await shop.openEditor(id);
    for (const step of steps) {
      await act(editing, step);
      expect(await editing.refusal()).toBeUndefined();
      await editing.stored();
    }
    const locked = lockedIn(editing.session.state().arrangement);
    await editing.planRest();
    expect(await editing.refusal()).toBeUndefined();
    expect(lockedIn(editing.session.state().arrangement)).toEqual(locked);

    const { profit, panels } = await editing.stored();
    if (panels.length === 0) return;
    await api.plans.release({ id });
    await api.plans.cutMany({ planId: id, positions: panels.map(({ position }) => position) });
    const { revenue, used } = shop.accounts() as any;
    expect(revenue - used).toBe(profit);
    expect(auditShop(shop.shop.db).faults).toEqual([]);
  });
  await fc.assert(property, { seed: 14, numRuns: 10, endOnFailure: true });
});
