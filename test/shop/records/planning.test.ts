import { expect, test } from "vitest";
import { SolverStopped } from "../../../shop/solving/solver-stopped.ts";
import { parseJob } from "../../../solver/format/parse-job.ts";
import { verify } from "../../../solver/index.ts";
import { solveInThread as solve } from "../../solver/solve-in-thread.ts";
import { cm, line, slab } from "./inputs.ts";
import { workshop } from "./workshop.ts";

const messages = (plan) => plan.notes.map((note) => note.message);
const numbers = (plan) => plan.panels.map((panel) => panel.number);

test("the job is in millimetres, with alike panels as one line, a stack an order and the urgent first", async () => {
  const { api, stock, order } = await workshop({ solve });
  await stock(slab("A", { quantity: 3 }), slab("B", { cost: 10_001, trim: 0 }), slab("G", { stone: "Grey" }));
  await order([line({ mayTurn: true })], { reference: "Late", dueOn: "2030-02-01" });
  await order([line({ label: "Sill", width: 254_000_001 })], {
    reference: "Soon",
    dueOn: "2030-01-01",
    promised: true,
  });
  const quote = await order([line()], { reference: "Maybe", state: "quote" });
  const saw = await api.saws.save({
    name: "S",
    layout: "three-stage",
    firstCut: "either",
    kerf: 3_200_000,
    trim: cm(1),
    maxOpenStacks: 2,
  });

  const material = "White, 20 mm, Polished";
  const piece = { length: 1000, quantity: 2, price: 80, material };
  const job = await api.planning.job({ sawId: saw.id });
  expect(parseJob(job)).toEqual({
    objective: "profit",
    unit: "mm",
    rules: {
      layout: "three-stage",
      firstCut: "either",
      kerf: 3.2,
      trim: 10,
      maxOpenStacks: 2,
      minRemnant: { length: 600, width: 200 },
    },
    panels: [
      { id: "A-01", length: 2000, width: 1000, cost: 100, quantity: 3, material },
      { id: "B", length: 2000, width: 1000, cost: 100.01, quantity: 1, material, trim: 0 },
    ],
    pieces: [
      {
        ...piece,
        id: "Soon/1",
        label: "Sill",
        width: 254.000001,
        rotate: false,
        minQuantity: 2,
        stack: "Soon",
        priority: 1,
      },
      { ...piece, id: "Late/1", width: 500, rotate: true, stack: "Late", priority: 2 },
    ],
  });
  const other = await api.planning.job({ dueBy: "2030-01-31", quoteIds: [quote.id], allowRotation: true, kerf: cm(1) });
  expect(other).toMatchObject({ rules: { kerf: 10 }, pieces: [{ id: "Soon/1", rotate: true }, { id: "Maybe/1" }] });
});

test("a line keeps to its grade and its chosen slabs, which other orders cannot take", async () => {
  const { api, stock, order, draft } = await workshop({ solve });
  await stock(
    slab("A", { grade: "A" }),
    slab("B", { grade: "B" }),
    slab("C", { grade: "C" }),
    slab("N"),
    slab("X", { grade: "A" }),
  );
  const plain = await order([line({ leastGrade: "B" }), line()]);
  await order([line({ chosenSlabs: ["X"] })], { reference: "Villa" });
  const { pieces } = await api.planning.job({});
  expect(pieces.map((piece) => piece.panels)).toEqual([["A", "B"], ["A", "B", "C", "N"], ["X"]]);
  const without = await api.plans.get({ id: draft({ orderIds: [plain.id] }) });
  expect(messages(without)).toEqual(["1 slab kept for order Villa is left out."]);
});

test("a piece cut again comes from the same lot, or the planner is told that it cannot", async () => {
  const { api, stock, order, draftOf } = await workshop({ solve });
  const [, spare] = await stock(slab("A", { lot: "L1" }), slab("B", { lot: "l1", cost: 30_000 }));
  const taken = await order([line({ quantity: 4 })], { reference: "Floor", oneLot: true, promised: true });
  const { id: planId } = await draftOf(api.planning.start({}));
  await api.plans.release({ id: planId });
  await api.plans.cut({ planId, position: 1 });
  await api.plans.breakPiece({ planId, position: 1, lineId: taken.lines[0].id, reason: "Chipped" });
  await stock(slab("Cheap", { lot: "L2", cost: 1 }));

  const again = await draftOf(api.planning.start({}));
  expect([numbers(again), messages(again)]).toEqual([
    ["B"],
    ["Order Floor is kept to lot L1, as its earlier pieces were."],
  ]);
  await api.panels.sell({ ids: [spare], price: 1 });
  const without = await draftOf(api.planning.replan({ planId: again.id }));
  expect(numbers(without)).toEqual([]);
  expect(without.notes).toMatchObject([
    { kind: "promised-short", quantity: 1 },
    { kind: "lot-gone", lot: "L1" },
  ]);
  await expect(api.plans.release({ id: without.id })).rejects.toThrow("cuts nothing");
});

test("a numbered bundle is one lot, and slabs with no lot are apart from it", async () => {
  const { api, stock, order } = await workshop({ solve });
  await stock(slab("A", { quantity: 2 }), slab("B"), slab("C"));
  await order([line({ oneLot: true })]);
  const { panels } = await api.planning.job({});
  expect(panels.map((panel) => panel.quantity)).toEqual([2, 2]);
  expect(new Set(panels.map((panel) => panel.lot)).size).toBe(2);
});

test("a line whose grade or chosen slab has gone gets no other stone", async () => {
  const { api, stock, order, draft } = await workshop({ solve });
  const [chosen] = await stock(slab("X"), slab("C", { grade: "C" }));
  const { id } = await order([line({ leastGrade: "A" }), line({ chosenSlabs: ["X"] }), line()], { state: "cancelled" });
  await api.grades.save({ grades: (await api.grades.list()).slice(1) });
  await api.panels.sell({ ids: [chosen], price: 1 });
  await api.orders.setState({ id, state: "open" });
  expect((await api.planning.job({})).pieces.map((piece) => piece.panels)).toEqual([[], [], undefined]);
  expect((await api.plans.get({ id: draft() })).notes).toMatchObject([{ kind: "chosen-slabs-gone" }]);
});

test("pieces avoid a defect, and the remnant inherits it", async () => {
  const { api, stock, order, draftOf, panel } = await workshop({ solve });
  await stock(slab("A", { defects: [{ x: cm(90), y: cm(70), length: cm(20), width: cm(5) }] }));
  await order([line()]);
  const { id: planId } = await draftOf(api.planning.start({}));
  await api.plans.release({ id: planId });
  const { remnantIds } = await api.plans.cut({ planId, position: 1 });
  expect((await panel(remnantIds[0])).defects).toEqual([{ x: cm(90), y: cm(20), length: cm(20), width: cm(5) }]);
});

test("when promised pieces fall short, the draft cuts what it can of them, the urgent first, before those that pay more", async () => {
  const { api, stock, order, draftOf } = await workshop({ solve });
  await stock(slab("A"), slab("G", { stone: "Grey" }));
  await order([line({ quantity: 5, price: 100 }), line({ length: cm(300) })], {
    reference: "Owed",
    promised: true,
    dueOn: "2030-01-01",
  });
  await order([line({ length: cm(50), price: 9000 })], { reference: "Later", promised: true, dueOn: "2030-06-01" });
  await order([line({ price: 90_000 }), line({ stone: "Grey" })]);
  const plan = await draftOf(api.planning.start({}));
  expect(plan).toMatchObject({ revenue: 400 + 16_000, cost: 20_000, profit: -3600 });
  expect(messages(plan)).toEqual([
    "Order Owed, line 1: 1 promised piece is not in this plan.",
    "Order Owed, line 2: 2 promised pieces are not in this plan.",
    "Order Later, line 1: 2 promised pieces are not in this plan.",
  ]);
  expect(verify(plan.job, plan.plan)).toEqual({ faults: [], value: -36 });
  await api.plans.release({ id: plan.id });
});

test("a pinned layout keeps its panel while another is left out and the rest is planned again", async () => {
  const { api, stock, order, draftOf } = await workshop({ solve });
  await stock(slab("A"), slab("B", { cost: 11_000 }), slab("C", { cost: 12_000 }));
  await order([line({ quantity: 7 })]);
  const first = await draftOf(api.planning.start({}));
  const [a, b] = ["A", "B"].map((number) => first.panels.find((panel) => panel.number === number));
  await stock(slab("Cheap", { cost: 1, quantity: 2 }));

  const second = await draftOf(api.planning.replan({ planId: first.id, pinned: [b.layout], leaveOutPanelIds: [a.id] }));
  expect(second).toMatchObject({ pinned: [0], revenue: 56_000, cost: 11_001, changes: [] });
  expect(numbers(second)).toEqual(["B", "Cheap-01"]);
  expect(second.plan.layouts[0].pieces).toEqual(first.plan.layouts[b.layout].pieces);
  expect(verify(second.job, second.plan).faults).toEqual([]);
  expect((await api.plans.list({})).rows.map((plan) => plan.id)).toEqual([second.id]);

  await api.panels.writeOff({ ids: [b.id], reason: "Stained" });
  await expect(api.planning.replan({ planId: second.id, pinned: [0] })).rejects.toThrow("Layout 1 cannot stay locked");
});

test("a pin holds the rest of a one-lot order to its lot, and every layout can be pinned", async () => {
  const { api, stock, order, draftOf } = await workshop({ solve });
  await stock(slab("A", { lot: "L1" }), slab("B", { lot: "L1", cost: 11_000 }));
  await order([line({ quantity: 8 })], { oneLot: true, promised: true });
  const first = await draftOf(api.planning.start({}));
  await stock(slab("Cheap", { lot: "L2", cost: 1, quantity: 2 }));
  const second = await draftOf(api.planning.replan({ planId: first.id, pinned: [0] }));
  expect(numbers(second).toSorted()).toEqual(["A", "B"]);
  const third = await draftOf(api.planning.replan({ planId: second.id, pinned: [0, 1] }));
  expect(third).toMatchObject({ profit: 43_000, pinned: [0, 1], notes: [] });
});

test("under a crate limit, new layouts go between pinned ones, and pins that no order can hold are refused", async () => {
  const { api, stock, order, draftOf, outcome } = await workshop({ solve });
  const saw = await api.saws.save({ name: "One crate", kerf: 0, trim: 0, maxOpenStacks: 1 });
  const whole = { length: cm(200), width: cm(100), quantity: 2, price: 30_000 };
  const orders = [];
  for (const stone of ["White", "Grey", "Red"]) {
    await stock(slab(stone, { stone: `${stone} onyx` }));
    orders.push(await order([line({ ...whole, stone: `${stone} onyx` })]));
  }
  const orderIds = orders.map(({ id }) => id);
  const first = await draftOf(api.planning.start({ sawId: saw.id, orderIds }));
  const [a, b, c] = numbers(first);
  await stock(slab("New", { stone: `${b} onyx` }));
  const second = await draftOf(api.planning.replan({ planId: first.id, pinned: [0, 1, 2] }));
  expect([numbers(second), second.pinned]).toEqual([
    [a, b, "New", c],
    [0, 1, 3],
  ]);

  // With two crates, a pinned slab for X and Y, one for Y and Z, and a new one for Z and X would need a third.
  const two = await api.saws.save({ name: "Two crates", kerf: 0, trim: 0, maxOpenStacks: 2 });
  const half = (stone) => line({ stone, length: cm(200), quantity: 1, price: 30_000 });
  const ring = [];
  for (const stones of ["PR", "PQ", "QR"]) ring.push((await order(stones.split("").map(half))).id);
  await stock(slab("P", { stone: "P" }), slab("Q", { stone: "Q" }));
  const chain = await draftOf(api.planning.start({ sawId: two.id, orderIds: ring }));
  await stock(slab("R", { stone: "R" }));
  const refused = await outcome(await api.planning.replan({ planId: chain.id, pinned: [0, 1] }));
  expect(refused).toMatchObject({ state: "failed", error: expect.stringContaining("locked") });
  expect((await api.plans.get({ id: chain.id })).state).toBe("draft");
});

test("a plan that overrules the orders or the saw says so", async () => {
  const { api, stock, order, draftOf } = await workshop({ solve });
  const saw = await api.saws.save({ name: "Thick", kerf: cm(1), trim: 0 });
  await Promise.all([stock(slab("A")), order([line({ length: cm(50), width: cm(150) })])]);
  const plan = await draftOf(api.planning.start({ sawId: saw.id, kerf: 0, allowRotation: true }));
  expect(plan.notes).toMatchObject([{ kind: "turned", reference: "S-0001", quantity: 2 }, { kind: "thinner-kerf" }]);
});

test("if one search fails, the planner is told", async () => {
  const failing = async (job) => ({
    ...(await solve(job)),
    warnings: [{ code: "search-failed", message: "It broke." }],
  });
  const { api, stock, order, draftOf } = await workshop({ solve: failing });
  await Promise.all([stock(slab("A")), order([line()])]);
  expect(await draftOf(api.planning.start({}))).toMatchObject({ profit: 6000, notes: [{ kind: "solver-failed" }] });
});

test("if the solver dies, its best plan remains and the planner is told", async () => {
  let hasPlan = true;
  const dying = async (job) => {
    throw new SolverStopped("signal SIGKILL", hasPlan ? await solve(job) : undefined);
  };
  const { api, stock, order, draftOf, outcome } = await workshop({ solve: dying });
  await expect(api.planning.start({})).rejects.toThrow("There is nothing to plan");
  await Promise.all([stock(slab("A")), order([line()])]);
  expect(await draftOf(api.planning.start({}))).toMatchObject({ profit: 6000, notes: [{ kind: "solver-failed" }] });
  hasPlan = false;
  expect(await outcome(await api.planning.start({}))).toMatchObject({
    state: "failed",
    error: expect.stringContaining("SIGKILL"),
  });
});
