import { ORPCError } from "@orpc/server";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { auditLedger } from "../../../shop/audit/audit.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { editingShop } from "../editing/editing-shop.ts";
import { cm, line, slab } from "../records/inputs.ts";

const RUNS = Number(process.env.CHANGE_RUNS ?? 8);

const pick = (list, n) => list[n % list.length];
const waitingIn = ({ panels }) => panels.filter(({ state }) => state === "reserved");
const sized = (n, most) =>
  line({ length: cm(30 + (n % 110)), width: cm(12 + (n % 47)), quantity: 1 + (n % most), price: 4000 + 7 * n });
const at = (plan, panels, n) => ({ planId: plan.id, position: pick(panels, n)?.position ?? 1 });

/** Keeps the change as the one that waits to be applied. */
async function prepare(shop, started) {
  const { taskId } = await started;
  const ended = async () => {
    const status = await shop.api.planning.status({ taskId });
    return status.state !== "running" && status;
  };
  const { result, error } = await vi.waitUntil(ended, { timeout: 100_000, interval: 2 });
  if (error) expect(error).toContain("nothing to cut");
  shop.draftId = result?.planId;
  if (result) expect((await shop.api.plans.get({ id: result.planId })).changes).toEqual([]);
}
const ask = (shop, plan, request) => prepare(shop, shop.api.revisions.start({ planId: plan.id, request }));

const CHANGES = {
  async rush(shop, plan, n) {
    const { id } = await shop.order([sized(n, 2)], { oneLot: n % 3 === 0 });
    await ask(shop, plan, { addOrderIds: [id] });
  },
  async editLine(shop, plan, n) {
    const chosen = pick((await shop.api.revisions.choices({ id: plan.id })).lines, n);
    if (!chosen) return;
    const { lineId, length, width, quantity, settled } = chosen;
    const edit = pick([{ quantity: settled }, { quantity: quantity + 1 }, { width: width + cm(3) }], n >> 3);
    await ask(shop, plan, { lines: [{ lineId, length, width, quantity, ...edit }] });
  },
  replace: (shop, plan, n) => ask(shop, plan, { replacePanelIds: [pick(waitingIn(plan), n)?.id ?? 1] }),
  async byHand(shop, plan, n) {
    shop.draftId ??= (await shop.api.revisions.open({ id: plan.id })).planId;
    const { editor, session } = await shop.openEditor(shop.draftId);
    const { arrangement } = session.state();
    const [from, to] = [pick(arrangement, n), pick(arrangement, n >> 3)];
    const held = editor.lift({ panel: from.id, index: n % from.pieces.length });
    const wanted = { x: n % 1500, y: n % 700, rotated: false };
    if (held) editor.holdAt(to.id, held.snap(to.id, wanted, { snap: 100, rescue: 2000, step: 1 }));
    editor.drop();
    await session.stored();
  },
};

const EVENTS = {
  async apply({ api, ...shop }, _plan) {
    if (shop.draftId)
      await api.revisions.apply({ id: shop.draftId, version: (await api.plans.get({ id: shop.draftId })).version });
  },
  update: (shop) => shop.draftId && prepare(shop, shop.api.revisions.update({ id: shop.draftId })),
  cut: ({ api }, plan, n) => api.plans.cut(at(plan, waitingIn(plan), n)),
  begin: ({ api }, plan, n) => api.plans.setOnSaw({ ...at(plan, waitingIn(plan), n), onSaw: n % 3 > 0 }),
  async undo({ api }, plan, n) {
    const entryId = pick(
      plan.panels.flatMap((panel) => panel.entryId ?? []),
      n,
    );
    if (entryId) await api.ledger.undo({ entryId });
  },
};

const MISHAPS = {
  discard: ({ api }, plan, n) => api.plans.cut({ ...at(plan, waitingIn(plan), n), discard: [0, 1] }),
  breakPanel: ({ api }, plan, n) => api.plans.breakPanel({ ...at(plan, waitingIn(plan), n), reason: "Dropped" }),
  async breakPiece({ api }, plan, n) {
    const panel = pick(
      plan.panels.filter(({ state }) => state === "cut"),
      n,
    );
    if (!panel) return;
    const { lineId } = plan.lines.find(({ piece }) => piece === plan.plan.layouts[panel.layout].pieces[0].piece);
    await api.plans.breakPiece({ planId: plan.id, position: panel.position, lineId, reason: "Chipped" });
  },
};

const STEPS = { ...CHANGES, ...EVENTS, ...MISHAPS };
const step = (names) => fc.tuple(fc.constantFrom(...names), fc.noBias(fc.nat(9999)));
/** A change, perhaps something at the saw while it is looked over, and then Apply. */
const rounds = (events) =>
  fc.array(fc.tuple(step([...Object.keys(CHANGES), "rush"]), fc.array(step(events), { maxLength: 2 })), {
    minLength: 6,
    maxLength: 6,
  });
const USUAL = ["cut", "cut", "begin", "undo", "byHand"];

const drawingOf = ({ plan, lines }, { layout }) => {
  const { pieces, cuts, remnants } = plan.layouts[layout];
  const named = pieces.map(({ piece, ...place }) => [lines.find((each) => each.piece === piece).lineId, place]);
  return { named, cuts, remnants };
};
const paperOf = (plan) =>
  plan.sheets.map(({ code }, layout) => {
    const panels = plan.panels.filter((panel) => panel.layout === layout);
    return [
      code,
      [drawingOf(plan, panels[0]), panels.map((each) => [each.number, each.position, each.remnantNumbers])],
    ];
  });

function check({ shop }, before, plan, printed) {
  expect(verify(plan.job, plan.plan).faults).toEqual([]);
  expect(auditLedger(shop.db).faults).toEqual([]);
  if (plan.revision > 1) expect([plan.status, plan.bound]).toEqual(["feasible", null]);
  // A code stands for one sheet for ever.
  for (const [code, sheet] of paperOf(plan)) {
    expect(sheet).toEqual(printed.get(code) ?? sheet);
    printed.set(code, sheet);
  }
  const numbers = plan.panels.map(({ number }) => number);
  for (const [place, { madeBy }] of plan.panels.entries())
    if (madeBy) expect(numbers.slice(0, place)).toContain(madeBy.number);
  if (plan.revision === before.revision) return;
  for (const panel of before.panels.filter(({ state, onSaw }) => state === "cut" || onSaw)) {
    const now = plan.panels.find(({ position }) => position === panel.position);
    expect([now.number, drawingOf(plan, now)]).toEqual([panel.number, drawingOf(before, panel)]);
  }
}

test("after any changes, edits and mishaps the plan verifies, its paper is true, and the ledger adds up", async () => {
  const seen = new Set();
  const shops = fc.record({
    remnantMargins: fc.constantFrom(null, { lengthMargin: cm(10), widthMargin: cm(5) }),
    saw: fc.record({
      layout: fc.constantFrom("two-stage", "two-stage", "guillotine"),
      kerf: fc.constantFrom(0, cm(0.32)),
      trim: fc.constantFrom(0, cm(1.5)),
      maxOpenStacks: fc.constantFrom(null, null, 2),
    }),
  });
  const runs = fc.oneof(rounds(USUAL), rounds([...USUAL, ...Object.keys(MISHAPS)]));
  const property = fc.asyncProperty(shops, fc.noBias(fc.nat(9999)), runs, async (options, seed, acts) => {
    const shop: any = await editingShop({ ...options, audited: false });
    const { api } = shop;
    await shop.stock(
      slab("A", { quantity: 9, lot: "a", cost: 10_003 }),
      slab("B", { quantity: 9, lot: "b", cost: 10_507 }),
    );
    await shop.order([sized(seed, 5), line({ length: cm(190), width: cm(55), quantity: 3, price: 20_000 })]);
    await shop.order([sized(seed >> 2, 6)], { oneLot: true, promised: true });
    const { id } = await shop.solved();
    await api.plans.release({ id });
    let plan = await api.plans.get({ id });
    const printed = new Map(paperOf(plan));

    const steps = acts.flatMap(([change, events]) => [change, ...events, ["apply"], ["update"], ["apply"]]);
    for (const [name, n] of steps) {
      const before = plan;
      const wasRefused = await Promise.resolve(STEPS[name](shop, plan, n)).then(
        () => false,
        (error) => {
          if (!(error instanceof ORPCError) || error.code === "INTERNAL_SERVER_ERROR") throw error;
          return true;
        },
      );
      plan = await api.plans.get({ id });
      if (wasRefused) expect(plan).toEqual(before);
      else if (name === "apply") shop.draftId = undefined;
      if (plan.panels.some(({ isUnmade }) => isUnmade)) seen.add("unmade remnant");
      check(shop, before, plan, printed);
    }
    if (plan.panelsLeft > 0)
      await api.plans.cutMany({ planId: id, positions: waitingIn(plan).map((each) => each.position) });
    const done = await api.plans.get({ id });
    check(shop, done, done, printed);
    const { bought, stock, used, lost } = shop.accounts();
    expect(bought).toBe(stock + used + lost);
    if (steps.some(([name]) => name in MISHAPS) || done.panelsCut < done.panelCount) return;
    expect(done.bookedProfit).toBe(done.countsRemnants ? done.profit : done.revenue - done.cost + done.remnantValue);
    if (done.revision > 2) seen.add("profit of a revised plan");
  });
  await fc.assert(property, { seed: Number(process.env.CHANGE_SEED ?? 14), numRuns: RUNS, endOnFailure: true });
  expect(seen).toEqual(new Set(["unmade remnant", "profit of a revised plan"]));
});
