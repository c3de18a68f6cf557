import { describe, expect, test, vi } from "vitest";
import { layoutFactsOf } from "../../../renderer/plans/layout-facts.ts";
import { boundBeside } from "../../../shop/plans/figures.ts";
import { verify } from "../../../solver/index.ts";
import { solveInThread as solve } from "../../solver/solve-in-thread.ts";
import { cm, line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

const remnantMargins = { lengthMargin: cm(20), widthMargin: cm(10) };
const counting = (options) => workshop({ solve, remnantMargins, ...options });
const numbers = (plan) => plan.panels.map((panel) => panel.number);
const messages = (plan) => plan.notes.map((note) => note.message);
const strip = (width, facts) => line({ length: cm(200), width: cm(width), quantity: 1, ...facts });

async function cutWhole(api, { id, panels }) {
  await api.plans.release({ id });
  for (const { position } of panels) await api.plans.cut({ planId: id, position });
  return (await api.reports.profit({ by: "plan" })).rows.find((row) => row.key === id);
}

describe("one profit", () => {
  test("counts the remnants made and used, as the reports do once it is cut", async () => {
    const { api, stock, order, draftOf } = await counting();
    await stock(slab("A", { cost: 10_003 }));
    await order([strip(30, { price: 6000 })]);
    // The 200 × 70 that is left is worth 180 × 60 of the slab's 200 × 100: 54.0162.
    const first = await draftOf(api.planning.start({}));
    expect(first).toMatchObject({ cost: 10_003, remnantValue: 5402, profit: 1399, bound: 1399, status: "optimal" });
    expect(await cutWhole(api, first)).toMatchObject({ profit: 1399, cashProfit: -4003 });

    await order([strip(30, { price: 6000 })]);
    const second = await draftOf(api.planning.start({}));
    expect(second.job.panels).toMatchObject([{ cost: 54.02, fullCost: 70.02 }]);
    expect(second).toMatchObject({ cost: 5402, remnantValue: 2701, profit: 3299, bound: 3299 });
    expect(layoutFactsOf(second).map((layout) => layout.profit)).toEqual([3299]);
    expect(await cutWhole(api, second)).toMatchObject({ profit: 3299, cashProfit: 6000 });
  });

  test("is what the solving screen ends on", async () => {
    const reporting = async (job, { onProgress }) => {
      const plan = await solve(job);
      onProgress({ seconds: 0, value: plan.value, bound: plan.bound, plan });
      return plan;
    };
    const { api, stock, order, outcome } = await counting({ solve: reporting });
    await stock(slab("A", { cost: 10_004, lot: "K" }), slab("B", { cost: 10_003, lot: "K" }));
    await order([strip(30, { price: 6000 })]);
    const { progress, result } = await outcome(await api.planning.start({}));
    expect(progress).toMatchObject({ profit: 1398, bound: 1398, chargesWhole: false });
    expect(await api.plans.get({ id: result.planId })).toMatchObject({ profit: 1398, bound: 1398 });
  });

  test("with whole slabs charged, the bound is on the cash figure, and the ledger keeps the shop's rule", async () => {
    const { api, stock, order, draftOf } = await counting();
    await stock(slab("A"));
    await order([strip(30, { price: 12_000 })]);
    const plan = await draftOf(api.planning.start({ wholeSlabs: true }));
    expect(plan.job.rules.remnantValue).toBeUndefined();
    expect(plan).toMatchObject({ status: "optimal", bound: 2000, profit: 7400 });
    expect(await cutWhole(api, plan)).toMatchObject({ profit: 7400, cashProfit: 2000 });
  });

  test("in a shop that values remnants by area, a plan charges whole slabs", async () => {
    const { api, stock, order, draftOf } = await workshop({ solve });
    await stock(slab("A"));
    await order([strip(30, { price: 12_000 })]);
    const plan = await draftOf(api.planning.start({}));
    expect(plan).toMatchObject({ profit: 2000, bound: 2000, remnantValue: 7000 });
    expect(plan.countsRemnants).toBeUndefined();
  });

  test("holds with locked layouts, and with promises that fall short", async () => {
    const { api, stock, order, draftOf } = await counting();
    await stock(slab("A", { cost: 10_003, quantity: 2 }));
    await order([strip(60, { quantity: 3, price: 7000 })], { promised: true });
    const first = await draftOf(api.planning.start({}));
    expect(first).toMatchObject({ uncutPieces: 1, profit: -604, bound: -604 });
    const second = await draftOf(api.planning.replan({ planId: first.id, pinned: [0] }));
    expect(second).toMatchObject({ profit: -604, bound: -604 });
    for (const { job, plan } of [first, second]) expect(verify(job, plan).faults).toEqual([]);
  });

  test("rounding neither opens nor closes a gap, but a real difference shows", () => {
    const beside = (earned, value, bound) => boundBeside(earned, { value, bound }, { minorUnits: 100, roundings: 3 });
    expect([998, 1002].map((earned) => beside(earned, 10.004, 10.0045))).toEqual([998, 1002]);
    expect(beside(1002, 10.004, 10.008)).toBe(1003);
    expect(beside(1000, 10.004, 12.341)).toBe(1235);
    expect(beside(900, 10.004, 10.004)).toBe(1001);
    expect(beside(900, 9, null)).toBeNull();
  });
});

describe("slabs are taken in their order", () => {
  test("though rounding made the first of a block a cent dearer, and at their own costs", async () => {
    const { api, order, draftOf } = await counting();
    const block = { number: "K7", stone: "White", length: cm(200), width: cm(80), height: cm(100) };
    const { id } = await api.blocks.save({ ...block, price: 270_018, priceBasis: "block" });
    await api.blocks.saw({ id, thickness: cm(2), finish: "Polished", count: 27 });
    await order([strip(100, { quantity: 5, price: 20_000 }), strip(95, { quantity: 4, price: 20_000 })]);
    const plan = await draftOf(api.planning.start({}));
    expect(numbers(plan)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9].map((place) => `K7-0${place}`));
    expect(plan).toMatchObject({ cost: 9 * 10_001, profit: 89_991, bound: 89_991, status: "optimal" });
    expect((await cutWhole(api, plan)).profit).toBe(89_991);
  });

  test("by number, however they were entered, and not past a real difference in cost", async () => {
    const { api, stock, order, draftOf } = await counting();
    const ofLot = (number, cost) => slab(number, { lot: "K", cost });
    await stock(ofLot("K-10", 10_000), ofLot("K-9", 10_001), ofLot("K-11", 10_000), ofLot("K-8", 10_002));
    await order([strip(100, { quantity: 2, price: 20_000 })]);
    expect(numbers(await draftOf(api.planning.start({})))).toEqual(["K-9", "K-10"]);
  });

  test("also around a locked layout", async () => {
    const { api, stock, order, draftOf } = await counting();
    await stock(slab("K", { quantity: 4 }));
    await order([100, 95, 90].map((width) => strip(width, { price: 20_000 })));
    const first = await draftOf(api.planning.start({}));
    const second = await draftOf(api.planning.replan({ planId: first.id, pinned: [1] }));
    expect([numbers(second), second.pinned]).toEqual([["K-01", "K-02", "K-03"], [1]]);
  });
});

describe("shades", () => {
  test("a plan that mixes lots within an order says so, counting earlier plans", async () => {
    const { api, stock, order, draftOf } = await counting();
    const [a, b] = await stock(slab("A", { lot: "L1" }), slab("B", { lot: "L2" }));
    await order([strip(100, { quantity: 2, price: 20_000 })], { reference: "Floor" });
    expect(messages(await draftOf(api.planning.start({})))).toEqual([
      "Order Floor takes White from more than one lot (L1, L2), so its shades may differ. To prevent that, turn on One lot in the order.",
    ]);
    const first = await draftOf(api.planning.start({ panelIds: [a] }));
    await cutWhole(api, first);
    const second = await draftOf(api.planning.start({ panelIds: [b] }));
    await api.plans.release({ id: second.id });
    const said = [
      "Order Floor takes White from more than one lot, so its shades may differ. This plan: L2. Earlier plans: L1.",
    ];
    expect(messages(second)).toEqual(said);
    expect(messages(await api.plans.get({ id: second.id }))).toEqual(said);
    expect(messages(await api.plans.get({ id: first.id }))).toEqual([]);
  });

  test("one lot cannot be vouched for among slabs that have none", async () => {
    const { api, stock, order, draftOf } = await counting();
    await stock(slab("A"), slab("B"));
    await order([strip(100, { quantity: 2, price: 20_000 })], { oneLot: true });
    expect((await draftOf(api.planning.start({}))).notes).toMatchObject([{ kind: "lots-unknown" }]);
  });
});

describe("another saw", () => {
  /** A square and two halves fill one slab exactly, but only with a third stage of cuts. */
  async function squareAndHalves(options) {
    const shop = await counting(options);
    const { api, stock, order, draftOf } = shop;
    await stock(slab("A", { quantity: 2 }));
    await order([line({ width: cm(100), quantity: 1 }), line()], { promised: true });
    const plan = await draftOf(api.planning.start({}));
    async function savings(planId = plan.id) {
      const task = await api.advice.otherSaws.start({ planId });
      return vi.waitUntil(async () => (await api.advice.otherSaws.status(task)).result, { timeout: 30_000 });
    }
    return { ...shop, plan, savings };
  }

  test("or a third stage is named only when it saves a slab", async () => {
    const { api, plan, savings, draftOf } = await squareAndHalves();
    expect(plan.panelCount).toBe(2);
    await api.saws.save({ name: "Thick", layout: "guillotine", kerf: cm(1), trim: 0 });
    expect(await savings()).toEqual([{ slabs: 1 }]);

    const { id, name } = await api.saws.save({ name: "Turning", layout: "three-stage", kerf: 0, trim: 0 });
    expect(await savings()).toEqual([{ saw: { id, name }, slabs: 1 }]);
    const better = await draftOf(api.planning.start({ sawId: id }));
    expect([better.panelCount, await savings(better.id)]).toEqual([1, []]);
  });

  test("is tried out of sight, and gives way to a plan", async () => {
    const untilStopped = async (job, { threads, signal }) => {
      if (threads === 1) await new Promise((resolve) => signal.addEventListener("abort", resolve));
      return solve(job);
    };
    const { api, plan, draftOf } = await squareAndHalves({ solve: untilStopped });
    const task = await api.advice.otherSaws.start({ planId: plan.id });
    expect(await api.tasks.running()).toEqual([]);
    await draftOf(api.planning.start({}));
    expect((await api.advice.otherSaws.status(task)).stopped).toBe(true);
  });
});
