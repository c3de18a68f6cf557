import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { crowds, findClash } from "../../../solver/verify/box.ts";
import { verify } from "../../../solver/verify/verify.ts";

const cut = (along, at, from, to) => ({ along, at, from, to });
const at = (piece, x, y, rotated = false) => ({ piece, x, y, rotated });

/**
 * A 104 × 64 panel, trimmed by 2 to 100 × 60, with a kerf of 1. The first strip, 20 wide, holds two treads; the
 * second, 10 wide, a riser; 100 × 28 is left as a remnant. Profit: 2 × 30 + 15 − 50 = 25.
 */
function example() {
  const job = {
    rules: { kerf: 1, trim: 2, minRemnant: { length: 20, width: 50 } },
    panels: [{ id: "P", length: 104, width: 64, cost: 50, quantity: 1 }],
    pieces: [
      { id: "tread", length: 40, width: 20, quantity: 2, price: 30 },
      { id: "riser", length: 100, width: 10, quantity: 3, price: 15 },
    ],
  };
  const layout = {
    panel: "P",
    count: 1,
    pieces: [at("tread", 2, 2), at("tread", 43, 2), at("riser", 2, 23)],
    cuts: [cut("length", 22, 2, 102), cut("length", 33, 2, 102), cut("width", 42, 2, 22), cut("width", 83, 2, 22)],
    remnants: [{ x: 2, y: 34, length: 100, width: 28 }],
  };
  const uncut = [{ piece: "riser", quantity: 2, reason: "out-of-stock" }];
  return { job, layout, plan: { status: "feasible", value: 25, bound: 55, layouts: [layout], uncut } };
}

test("accepts a sound plan and works out its value", () => {
  const { job, plan } = example();
  expect(verify(job, plan)).toEqual({ faults: [], value: 25 });
});

test.each([
  ['Layout 1: the job has no panel "Q".', ({ layout }) => (layout.panel = "Q")],
  ['Layout 1: the job has no piece "sill".', ({ layout }) => (layout.pieces[0].piece = "sill")],
  ["its count is 0.5", ({ layout }) => (layout.count = 0.5)],
  ['piece "tread" has no position', ({ layout }) => (layout.pieces[0].x = NaN)],
  ["it holds no piece", ({ layout }) => (layout.pieces = [])],
  ['piece "tread" at (2, 2) is turned', ({ layout }) => (layout.pieces[0].rotated = true)],
  ["at (1.999999, 2) is not wholly on the trimmed panel", ({ layout }) => (layout.pieces[0].x = 1.999999)],
  ["is not wholly on the trimmed panel", ({ job }) => (job.panels[0].trim = 3)],
  ["is not of the material of panel", ({ job }) => (job.panels[0].material = "Carrara")],
  ['is not among those that piece "riser" may come from', ({ job }) => (job.pieces[1].panels = [])],
  ["at (43, 2) lies on a defect", ({ job }) => (job.panels[0].defects = [{ x: 82.9, y: 5, length: 3, width: 3 }])],
  ["at (41, 2) overlap", ({ layout }) => (layout.pieces[1].x = 41)],
  ["are less than a kerf apart", ({ layout }) => (layout.pieces[1].x = 42.999999)],
  ["cut 3 lacks a direction", ({ layout }) => (layout.cuts[2].along = "toString")],
  ["cut 3 does not run from edge to edge", ({ layout }) => (layout.cuts[2].to = 21)],
  ["cut 1 does not run from edge to edge", ({ layout }) => layout.cuts.reverse()],
  ['cut 4 runs through piece "tread" at (43, 2)', ({ layout }) => (layout.cuts[3].at = 82)],
  ['do not free piece "tread" at (43, 2) at its size', ({ layout }) => layout.cuts.pop()],
  ["cut 3 begins stage 3", ({ job }) => (job.rules.firstCut = "width")],
  ["a free layout has none", ({ job }) => (job.rules.layout = "free")],
  ["remnant 1 is too small to keep", ({ job }) => (job.rules.minRemnant.length = 29)],
  ["remnant 1 is not wholly on the trimmed panel", ({ layout }) => (layout.remnants[0].width = 29)],
  ["remnant 1 is not one of the parts", ({ layout }) => (layout.remnants[0].length = 99)],
  ["and remnant 2 overlap", ({ layout }) => layout.remnants.push(layout.remnants[0])],
  ['Panel "P": 2 used, but only 1 in stock.', ({ layout }) => (layout.count = 2)],
  ['Piece "tread": 2 cut, but only 1 ordered.', ({ job }) => (job.pieces[0].quantity = 1)],
  ['Piece "riser": 1 cut, but 2 required.', ({ job }) => (job.pieces[1].minQuantity = 2)],
  ['Piece "riser": 1 cut, but 3 required.', ({ job }) => (job.objective = "cost")],
  ['Piece "riser": 2 left uncut, but the plan lists 0.', ({ plan }) => (plan.uncut = [])],
  ['lists "sill" as uncut', ({ plan }) => plan.uncut.push({ piece: "sill", quantity: 1 })],
  ["2 stacks are open at layout 1", ({ job }) => (job.rules.maxOpenStacks = 1)],
  ["gives its profit as 25.01, but it is 25", ({ plan }) => (plan.value = 25.01)],
  ["The bound of 24 is false", ({ plan }) => (plan.bound = 24)],
  ["called optimal, but its bound is 55", ({ plan }) => (plan.status = "optimal")],
  ["its bound is missing", ({ plan }) => Object.assign(plan, { status: "optimal", bound: null })],
  ["The status is unknown, but the plan has layouts.", ({ plan }) => (plan.status = "unknown")],
])("finds: %s", (fault, spoil) => {
  const parts = example();
  spoil(parts);
  expect(verify(parts.job, parts.plan).faults.join("\n")).toContain(fault);
});

test("a cut may cross a defect, and a piece may touch one", () => {
  const { job, plan } = example();
  job.panels[0].defects = [{ x: 83, y: 5, length: 3, width: 18 }];
  expect(verify(job, plan).faults).toEqual([]);
});

/** Judges one layout on a 10 × 10 panel. Each piece is given as [x, y, length, width]. */
function faultsOf(rules, rectangles, cuts, panel = { length: 10, width: 10 }) {
  const pieces = rectangles.map(([, , length, width], index) => ({ id: `${index}`, length, width, quantity: 1 }));
  const placed = rectangles.map(([x, y], index) => at(`${index}`, x, y));
  const layouts = [{ panel: "P", count: 1, pieces: placed, cuts, remnants: [] }];
  const job = { rules, panels: [{ id: "P", cost: 0, ...panel }], pieces };
  return verify(job, { status: "feasible", value: 0, bound: null, layouts, uncut: [] }).faults;
}

describe("stages", () => {
  const top = [0, 6, 10, 4];
  const left = [0, 0, 5, 6];
  const stripAndCrosscut = [cut("length", 6, 0, 10), cut("width", 5, 0, 6), cut("length", 3, 5, 10)];

  test("trimming a piece is no stage, except in an exact layout", () => {
    const pieces = [top, left, [5, 0, 5, 3]];
    expect(faultsOf({}, pieces, stripAndCrosscut)).toEqual([]);
    expect(faultsOf({ layout: "two-stage-exact" }, pieces, stripAndCrosscut)[0]).toContain("cut 3 trims a piece");
  });

  test("parting two pieces after the crosscuts is a third stage", () => {
    const pieces = [top, left, [5, 0, 5, 3], [5, 3, 5, 3]];
    expect(faultsOf({}, pieces, stripAndCrosscut)[0]).toContain("cut 3 begins stage 3");
    expect(faultsOf({ layout: "three-stage" }, pieces, stripAndCrosscut)).toEqual([]);
  });

  test("only a guillotine layout has a fourth", () => {
    const pieces = [top, left, [5, 0, 5, 3], [5, 3, 2, 3], [7, 3, 3, 3]];
    const cuts = [...stripAndCrosscut, cut("width", 7, 3, 6)];
    expect(faultsOf({ layout: "three-stage" }, pieces, cuts)[0]).toContain("cut 4 begins stage 4");
    expect(faultsOf({ layout: "guillotine" }, pieces, cuts)).toEqual([]);
  });

  test("an unused end may come off first, and either way may be first", () => {
    const pieces = [
      [0, 0, 4, 5],
      [4, 0, 4, 5],
      [0, 5, 8, 5],
    ];
    const cuts = [cut("width", 8, 0, 10), cut("length", 5, 0, 8), cut("width", 4, 0, 5)];
    expect(faultsOf({}, pieces, cuts)).toEqual([]);
    const mirrored = pieces.map(([x, y, length, width]) => [y, x, width, length]);
    const across = cuts.map((each) => ({ ...each, along: each.along === "length" ? "width" : "length" }));
    expect(faultsOf({}, mirrored, across)).toHaveLength(1);
    expect(faultsOf({ firstCut: "either" }, mirrored, across)).toEqual([]);
  });
});

test("tenths add up, and the blade may hang over the edge", () => {
  const tenths = [0, 0.1, 0.2].map((x) => [x, 0, 0.1, 1]);
  expect(faultsOf({}, tenths, [cut("width", 0.1, 0, 1), cut("width", 0.2, 0, 1)], { length: 0.3, width: 1 })).toEqual(
    [],
  );
  expect(faultsOf({ kerf: 2 }, [[1, 0, 8, 10]], [cut("width", 9, 0, 10), cut("width", -1, 0, 10)])).toEqual([]);
});

test("a pinwheel is a free layout", () => {
  const pinwheel = [
    [0, 0, 6, 4],
    [6, 0, 4, 6],
    [4, 6, 6, 4],
    [0, 4, 4, 6],
  ];
  expect(faultsOf({ layout: "free" }, pinwheel, [])).toEqual([]);
  expect(faultsOf({ layout: "free", kerf: 0.1 }, pinwheel, [])[0]).toContain("less than a kerf apart");
});

test("judges 20,000 pieces in one strip, and keeps a repeated fault short", () => {
  const tiles = Array.from({ length: 20_000 }, (_, x) => [x, 0, 1, 1]);
  const cuts = tiles.slice(1).map(([x]) => cut("width", x, 0, 1));
  expect(faultsOf({}, tiles, cuts, { length: 20_000, width: 1 })).toEqual([]);
  expect(faultsOf({}, tiles, cuts, { length: 10, width: 1 }).slice(5)).toEqual([
    "Layout 1: there are 19985 more faults.",
  ]);
});

describe("across layouts", () => {
  const whole = (panel, piece, count = 1) => ({ panel, count, pieces: [at(piece, 0, 0)], cuts: [], remnants: [] });
  const panel = (id, more) => ({ id, length: 10, width: 10, cost: 1, ...more });
  const piece = (id, quantity, more) => ({ id, length: 10, width: 10, quantity, ...more });
  const planOf = (value, layouts) => ({ status: "feasible", value, bound: null, layouts, uncut: [] });

  test("matched pieces keep to one lot, and a panel without one is its own", () => {
    const pieces = [piece("a", 1, { match: "floor" }), piece("b", 1, { match: "floor" })];
    const plan = planOf(-2, [whole("P", "a"), whole("Q", "b")]);
    expect(verify({ pieces, panels: [panel("P", { lot: "7" }), panel("Q", { lot: "7" })] }, plan).faults).toEqual([]);
    expect(verify({ pieces, panels: [panel("P"), panel("Q")] }, plan).faults).toEqual([
      'The pieces that match as "floor" come from 2 lots, not one.',
    ]);
  });

  test("a stack stays open between its first layout and its last", () => {
    const job = { rules: { maxOpenStacks: 1 }, panels: [panel("P")], pieces: [piece("a", 2), piece("b", 1)] };
    const [a, b] = [whole("P", "a"), whole("P", "b")];
    expect(verify(job, planOf(-3, [a, a, b])).faults).toEqual([]);
    expect(verify(job, planOf(-3, [a, b, a])).faults).toEqual(["2 stacks are open at layout 2, but only 1 allowed."]);
  });

  test("length counts whole panels, then the reach on the last", () => {
    const job = { objective: "length", panels: [panel("P")], pieces: [piece("a", 2), piece("b", 1, { length: 3 })] };
    const last = { ...whole("P", "b"), cuts: [cut("width", 3, 0, 10)] };
    expect(verify(job, planOf(23, [whole("P", "a", 2), last]))).toEqual({ faults: [], value: 23 });
  });

  test("a small margin on large sums is exact", () => {
    const job = { panels: [panel("P", { cost: 1e8 })], pieces: [piece("a", 999_999, { price: 100_000_000.000001 })] };
    expect(verify(job, planOf(0.999999, [whole("P", "a", 999_999)]))).toEqual({ faults: [], value: 0.999999 });
  });

  test("no plan is a fair answer when it names a required piece", () => {
    const job = { objective: "cost", panels: [panel("P", { quantity: 1 })], pieces: [piece("a", 2)] };
    const none = { ...planOf(null, []), status: "infeasible", uncut: [{ piece: "a", quantity: 2 }] };
    expect(verify(job, none)).toEqual({ faults: [], value: null });
    expect(verify(job, { ...none, uncut: [] }).faults[0]).toContain("names no required piece");
    expect(verify({ ...job, objective: "profit" }, none).faults[0]).toContain("cutting nothing is a plan");
  });
});

test("the sweep finds a clash exactly when some pair has one", () => {
  const place = fc.integer({ min: 0, max: 20 });
  const side = fc.integer({ min: 1, max: 8 });
  const box = fc
    .tuple(place, place, side, side)
    .map(([x, y, l, w]) => ({ left: x, right: x + l, bottom: y, top: y + w }));
  fc.assert(
    fc.property(fc.array(box, { maxLength: 7 }), fc.nat(2), (boxes, gap) => {
      const clashes = boxes.some((one, index) => boxes.slice(0, index).some((other) => crowds(one, other, gap)));
      expect(findClash(boxes, gap) !== undefined).toBe(clashes);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
