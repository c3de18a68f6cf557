import { describe, expect, test } from "vitest";
import { parseJob } from "../../../solver/format/parse-job.ts";
import { solve, verify } from "../../../solver/index.ts";
import { worthOfRemnants } from "../../../solver/model/remnant-rule.ts";
import { sawLayout } from "../../../solver/output/sawing/saw-layout.ts";
import { bestLayout } from "../../../solver/remnants/proof/best-layout.ts";
import { Allowance } from "../../../solver/runtime/allowance.ts";
import { searchOn } from "../brute-force.ts";
import { solveInThread } from "../solve-in-thread.ts";

const rules = { minRemnant: { length: 50, width: 20 }, remnantValue: { lengthMargin: 20, widthMargin: 10 } };
/** New stone costs 0.01 for each unit of area. */
const slab = { id: "slab", length: 300, width: 200, cost: 600, quantity: 1 };
const top = { id: "top", length: 100, width: 60, quantity: 1, price: 200 };
const job = { rules, panels: [slab], pieces: [top] };
const remnant = (id, length, width) => ({
  id,
  length,
  width,
  quantity: 1,
  cost: ((length - 20) * (width - 10)) / 100,
  fullCost: (length * width) / 100,
});

describe("where remnants count", () => {
  test("a piece pays for its stone and the margins, not for the slab", async () => {
    // A rip leaves 300 × 140 and 200 × 60, worth 364 + 90. A crosscut would leave 342 + 104.
    const plan = await solve(job, { threads: 2 });
    expect(plan).toMatchObject({ status: "optimal", value: 54, bound: 54 });
    expect(plan.layouts[0].remnants).toEqual([
      { x: 0, y: 60, length: 300, width: 140 },
      { x: 100, y: 0, length: 200, width: 60 },
    ]);
    expect(await solveInThread({ ...job, objective: "cost" })).toMatchObject({ status: "optimal", value: 146 });
  });

  test("a piece that does not pay is left, and a proof says so", async () => {
    const plan = await solveInThread({ ...job, pieces: [{ ...top, price: 145 }] });
    expect(plan).toMatchObject({ status: "optimal", value: 0, uncut: [{ piece: "top", reason: "does-not-pay" }] });
  });

  test("the closest remnant is taken before a larger one or a slab", async () => {
    const plan = await solveInThread({ ...job, panels: [slab, remnant("loose", 200, 150), remnant("close", 110, 65)] });
    expect(plan).toMatchObject({ status: "optimal", value: 200 - 49.5, layouts: [{ panel: "close" }] });
  });

  test("a strip is left wider than its piece when that makes its end large enough to keep", async () => {
    const sill = { id: "sill", length: 100, width: 15, quantity: 1 };
    const plan = await solveInThread({ objective: "cost", rules, panels: [remnant("strip", 300, 24)], pieces: [sill] });
    expect(plan.layouts[0].remnants).toEqual([{ x: 100, y: 0, length: 200, width: 24 }]);
  });

  test("the piece takes the corner that leaves a defect in a remnant", async () => {
    const plan = await solveInThread({
      ...job,
      panels: [{ ...slab, defects: [{ x: 10, y: 10, length: 5, width: 5 }] }],
    });
    expect(plan).toMatchObject({ status: "optimal", value: 54 });
  });

  test("a remnant that is worth more than its panel cost makes the cost negative", async () => {
    const plan = await solveInThread({ ...job, objective: "cost", panels: [{ ...slab, cost: 4, fullCost: 600 }] });
    expect(plan).toMatchObject({ status: "optimal", value: -450, bound: -450 });
  });

  test("a large order is packed tight, with its spare stone in one remnant, and repeats exactly", async () => {
    const tiles = { rules, panels: [{ ...slab, quantity: null }], pieces: [{ ...top, width: 50, quantity: 99 }] };
    const [plan, again] = await Promise.all([1, 2].map(() => solve(tiles, { effort: 1, threads: 2 })));
    expect(again).toEqual(plan);
    // Eight full slabs, and one strip of three from a ninth, which leaves 300 × 150.
    expect(plan.value).toBe(99 * 200 - 9 * 600 + 392);
    expect(plan.bound).toBeLessThan(1.005 * plan.value);
  });

  test("pieces placed by hand get the cuts that leave most worth, not the largest remnant", () => {
    const { remnants } = sawLayout(rules, slab, [{ x: 0, y: 0, length: 100, width: 70 }]);
    expect(remnants.map(({ length, width }) => [length, width])).toEqual([
      [300, 130],
      [200, 70],
    ]);
  });

  test("a smallest remnant of nothing does not hide layouts from the proof", () => {
    const anySize = {
      layout: "guillotine",
      minRemnant: { length: 0, width: 0 },
      remnantValue: { lengthMargin: 100, widthMargin: 0 },
    };
    const { problem, search } = searchOn(
      { rules: anySize, panels: [slab], pieces: [{ ...top, length: 250, quantity: 3 }] },
      1e6,
    );
    const layout = bestLayout(problem, 0, { pieces: [0], counts: [3] }, -1, new Allowance(search, 1e6));
    // Three strips leave 300 × 20, of which 200 × 20 counts.
    expect(worthOfRemnants(problem, layout)).toBe(40e6);
  });

  test("an exact saw takes a remnant off a strip before it crosscuts", () => {
    const exact = { ...rules, layout: "two-stage-exact", firstCut: "either" };
    const at = (x, y, length, width) => ({ x, y, length, width });
    const panel = { ...slab, length: 260, width: 133, cost: 0 };
    const pieces = [0, 32, 64, 96]
      .map((y) => at(0, y, 110, 32))
      .concat(at(110, 0, 110, 32), at(110, 32, 110, 32), at(110, 64, 60, 32));
    const wanted = [at(220, 0, 40, 133), at(170, 64, 50, 69), at(110, 96, 60, 37)];
    const sawing = sawLayout(exact, panel, pieces, wanted);
    const ordered = pieces.map(({ length, width }, n) => ({ id: `${n}`, length, width, quantity: 1 }));
    const placed = pieces.map(({ x, y }, n) => ({ piece: `${n}`, x, y, rotated: false }));
    const plan = {
      status: "feasible",
      value: 0,
      bound: null,
      uncut: [],
      layouts: [{ panel: "slab", count: 1, pieces: placed, ...sawing }],
    };
    expect(verify({ objective: "cost", rules: exact, panels: [panel], pieces: ordered }, plan).faults).toEqual([]);
  });

  test("the verifier works the worth out for itself", async () => {
    const plan = await solveInThread(job);
    const lessKept = { ...plan, layouts: [{ ...plan.layouts[0], remnants: plan.layouts[0].remnants.slice(0, 1) }] };
    expect(verify(job, lessKept)).toMatchObject({
      value: -36,
      faults: expect.arrayContaining(["The plan gives its profit as 54, but it is -36."]),
    });
  });

  test("published methods refuse the job", async () => {
    await expect(solve(job, { method: "model-1" })).rejects.toThrow("it cannot count what remnants are worth");
  });
});

test("each side has its own trim", async () => {
  const panels = [{ ...slab, length: 107, width: 63, trim: 9, trims: { left: 5, right: 2, bottom: 3, top: 0 } }];
  const tight = { objective: "cost", panels, pieces: [top] };
  const plan = await solveInThread(tight);
  expect(plan.layouts[0].pieces).toEqual([{ piece: "top", x: 5, y: 3, rotated: false }]);
  const { top: _, ...others } = panels[0].trims;
  const trimmedOnTop = { ...tight, panels: [{ ...panels[0], trims: others }] };
  expect(verify(trimmedOnTop, plan).faults[0]).toContain("is not wholly on the trimmed panel");
  expect((await solveInThread(trimmedOnTop)).uncut[0].detail).toContain("its trims leave only 100 × 51 mm");
});

test.each([
  [
    { rules: { ...rules, remnantValue: { lengthMargin: -1, widthMargin: 0 } } },
    "rules.remnantValue.lengthMargin must not be negative",
  ],
  [{ rules: { remnantValue: rules.remnantValue } }, "rules.remnantValue needs rules.minRemnant"],
  [{ objective: "length" }, 'rules.remnantValue cannot be used with the objective "length"'],
  [{ panels: [{ ...slab, fullCost: -2 }] }, "fullCost must not be negative"],
  [{ panels: [{ ...slab, trims: { left: -1 } }] }, 'panels[0] ("slab").trims.left must not be negative'],
  [
    { panels: [{ ...slab, trim: 50, trims: { top: 150 } }] },
    "trims leave nothing: bottom and top take 200 of a width of 200",
  ],
])("refuses %j", (fields, cause) => {
  expect(() => parseJob({ ...job, ...fields })).toThrow(cause);
});
