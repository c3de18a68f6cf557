import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FIRST_CUTS, LAYOUT_KINDS, type JobPanel, type JobRules, type Rectangle } from "../../../solver/format/job.ts";
import { effortOf } from "../../../solver/output/sawing/effort.ts";
import { sawLayout } from "../../../solver/output/sawing/saw-layout.ts";
import { verify } from "../../../solver/verify/verify.ts";

const panelOf = (length: number, width: number, more: Partial<JobPanel> = {}) => ({
  id: "slab",
  length,
  width,
  cost: 0,
  ...more,
});
const at = (x: number, y: number, length: number, width: number) => ({ x, y, length, width });

function faultsOf(rules: JobRules, panel: JobPanel, places: Rectangle[]) {
  const pieces = places.map(({ length, width }, n) => ({ id: `p${n}`, length, width, quantity: 1 }));
  const placed = places.map(({ x, y }, n) => ({ piece: `p${n}`, x, y, rotated: false }));
  const layouts = [{ panel: panel.id, count: 1, pieces: placed, ...sawLayout(rules, panel, places) }];
  return verify({ rules, panels: [panel], pieces }, { status: "feasible", value: 0, bound: null, layouts, uncut: [] })
    .faults;
}

function turnsOf(cuts: { along: string }[]) {
  return cuts.filter((cut, n) => n > 0 && cuts[n - 1].along !== cut.along).length;
}

describe("cuts", () => {
  test("all strips come first, then the crosscuts strip by strip", () => {
    const pieces = [at(1, 1, 40, 20), at(41.5, 1, 40, 20), at(1, 21.5, 98, 27.5)];
    expect(sawLayout({ kerf: 0.5, trim: 1 }, panelOf(100, 50), pieces)).toEqual({
      cuts: [
        { along: "length", at: 21, from: 1, to: 99 },
        { along: "width", at: 41, from: 1, to: 21 },
        { along: "width", at: 81.5, from: 1, to: 21 },
      ],
      remnants: [],
    });
  });

  test("a piece that is the whole panel needs none", () => {
    expect(sawLayout({ kerf: 3 }, panelOf(100, 50), [at(0, 0, 100, 50)]).cuts).toEqual([]);
  });

  test("a gap of between one and two kerfs, and edges thinner than a kerf, are shaved", () => {
    const pieces = [at(1, 0, 10, 5), at(15, 0, 10, 5)];
    expect(sawLayout({ kerf: 3 }, panelOf(27, 5), pieces).cuts.map((cut) => cut.at)).toEqual([-2, 11, 12, 25]);
    expect(faultsOf({ kerf: 3 }, panelOf(27, 5), pieces)).toEqual([]);
  });

  test("tenths add up", () => {
    const pieces = [0, 0.1, 0.2].map((x) => at(x, 0, 0.1, 1));
    expect(sawLayout({}, panelOf(0.3, 1), pieces).cuts.map((cut) => cut.at)).toEqual([0.1, 0.2]);
  });

  test("the head is not turned for an end that strips share, since its crosscuts line up and are one pass", () => {
    const strips = (count: number) =>
      Array.from({ length: count }, (_, n) => at(0, n * 10, 45, 10)).flatMap((left) => [left, { ...left, x: 45 }]);
    const many = sawLayout({}, panelOf(100, 80), strips(8)).cuts;
    expect([many.length, turnsOf(many), effortOf(many, 0)]).toEqual([23, 1, 7 + 2 + 2.5]);
    const few = sawLayout({}, panelOf(100, 20), strips(2)).cuts;
    expect([few.length, turnsOf(few)]).toEqual([5, 1]);
  });

  test("20,000 pieces in one strip are no trouble", () => {
    const pieces = Array.from({ length: 20_000 }, (_, n) => at(n * 2, 0, 2, 1));
    expect(sawLayout({}, panelOf(40_000, 1), pieces).cuts).toHaveLength(19_999);
  });

  test("a guillotine layout may be nested hundreds deep", () => {
    const side = 300;
    const pieces = Array.from({ length: side - 1 }, (_, n) => [
      at(n, n, side - n, 1),
      at(n, n + 1, 1, side - n - 1),
    ]).flat();
    expect(sawLayout({ layout: "guillotine" }, panelOf(side, side), pieces).cuts).toHaveLength(pieces.length);
  });

  test.each<[JobRules, Rectangle[]]>([
    [{ layout: "guillotine" }, [at(0, 0, 2, 1), at(2, 0, 1, 2), at(1, 2, 2, 1), at(0, 1, 1, 2)]],
    [{ layout: "two-stage" }, [at(0, 0, 1, 2), at(1, 0, 1, 1), at(1, 1, 1, 1)]],
    [{ layout: "two-stage-exact" }, [at(0, 0, 1, 2), at(1, 0, 1, 1)]],
    [{ kerf: 0.5 }, [at(0, 0, 1, 1), at(1.4, 0, 1, 1)]],
  ])("what %j cannot saw is refused", (rules, pieces) => {
    expect(() => sawLayout(rules, panelOf(3, 3), pieces)).toThrow("cannot be sawn");
  });

  test("a piece in the trim is refused", () => {
    expect(() => sawLayout({ trim: 1 }, panelOf(9, 9), [at(0, 1, 2, 2)])).toThrow("usable area");
  });
});

describe("remnants", () => {
  const rules = { kerf: 1, minRemnant: { length: 10, width: 30 } };

  test("an unused end is kept whole", () => {
    const { cuts, remnants } = sawLayout(rules, panelOf(100, 50), [at(0, 0, 40, 24), at(0, 25, 35, 24)]);
    expect(remnants).toEqual([at(41, 0, 59, 50)]);
    expect(cuts[0]).toEqual({ along: "width", at: 40, from: 0, to: 50 });
  });

  test("short strips share one remnant with the margin above them", () => {
    const pieces = [at(0, 0, 100, 10), at(0, 11, 40, 10), at(0, 22, 30, 10)];
    expect(sawLayout(rules, panelOf(100, 36), pieces).remnants).toEqual([at(41, 11, 59, 25)]);
  });

  test("the stone above a narrow piece keeps the panel's margin and the strip's end", () => {
    const pieces = [at(0, 0, 40, 20), at(41, 0, 55, 12)];
    expect(sawLayout(rules, panelOf(100, 24), pieces).remnants).toEqual([at(41, 13, 59, 11)]);
  });

  test("stone that is mostly defect is not kept", () => {
    const panel = panelOf(100, 50, { defects: [at(45, 0, 55, 40)] });
    expect(sawLayout(rules, panel, [at(0, 0, 40, 50)]).remnants).toEqual([]);
  });

  test("a free layout has no cuts, and remnants a kerf clear", () => {
    expect(sawLayout({ ...rules, layout: "free" }, panelOf(100, 50), [at(0, 0, 40, 20)])).toEqual({
      cuts: [],
      remnants: [at(41, 0, 59, 50), at(0, 21, 40, 29)],
    });
  });
});

const STAGES = { "two-stage": 2, "two-stage-exact": 2, "three-stage": 3, guillotine: Infinity };

/** Tries every cut beside a piece, straight from the rules, to say whether any sequence frees them all. */
function canBeSawn(
  rules: Required<Pick<JobRules, "layout" | "firstCut" | "kerf">>,
  size: number[],
  places: Rectangle[],
) {
  if (rules.layout === "free") return true;
  const [stages, exact] = [STAGES[rules.layout], rules.layout === "two-stage-exact"];
  const boxes = places.map(({ x, y, length, width }) => [x, y, x + length, y + width]);
  const known = new Map<string, boolean>();
  function frees(part: number[], stage: number, way: number): boolean {
    const held = boxes.filter((box) => box.every((edge, n) => (n < 2 ? edge >= part[n] : edge <= part[n])));
    if (held.length === 0 || (held.length === 1 && held[0].join() === part.join())) return true;
    const tryCut = (axis: number, cut: number) => {
      if (cut + rules.kerf <= part[axis] || cut >= part[axis + 2]) return false;
      if (held.some((box) => box[axis + 2] > cut && box[axis] < cut + rules.kerf)) return false;
      const below = held.filter((box) => box[axis + 2] <= cut).length;
      const trims = (below === 0 || below === held.length) && !(exact && stage === stages);
      const [nextStage, nextWay] = trims || axis === way ? [stage, way] : [stage + 1, axis];
      const halves = [part.with(axis + 2, cut), part.with(axis, cut + rules.kerf)];
      return nextStage <= stages && halves.every((half) => frees(half, nextStage, nextWay));
    };
    const key = [part, stage, way].join();
    if (!known.has(key)) {
      known.set(
        key,
        [0, 1].some((axis) => held.some((box) => tryCut(axis, box[axis + 2]) || tryCut(axis, box[axis] - rules.kerf))),
      );
    }
    return known.get(key)!;
  }
  return { length: [1], width: [0], either: [0, 1] }[rules.firstCut].some((way) => frees([0, 0, ...size], 1, way));
}

test("scattered pieces are sawn validly exactly when some sequence of cuts can free them", () => {
  const place = fc.record({
    x: fc.nat(14),
    y: fc.nat(14),
    length: fc.integer({ min: 1, max: 7 }),
    width: fc.constantFrom(1, 3, 3, 6),
  });
  const rules = fc.record({
    layout: fc.constantFrom(...LAYOUT_KINDS),
    firstCut: fc.constantFrom(...FIRST_CUTS),
    kerf: fc.nat(2),
    minRemnant: fc.option(
      fc.record({ length: fc.integer({ min: 1, max: 8 }), width: fc.integer({ min: 1, max: 4 }) }),
      { nil: undefined },
    ),
  });
  const outcomes = { sawn: 0, refused: 0 };
  fc.assert(
    fc.property(rules, fc.array(place, { minLength: 4, maxLength: 20, size: "max" }), (rules, wanted) => {
      const isClear = (a: Rectangle, b: Rectangle) =>
        a.x + a.length + rules.kerf <= b.x || a.y + a.width + rules.kerf <= b.y;
      const pieces: Rectangle[] = [];
      for (const piece of wanted)
        if (pieces.every((other) => isClear(piece, other) || isClear(other, piece))) pieces.push(piece);
      if (canBeSawn(rules, [21, 20], pieces)) {
        outcomes.sawn++;
        expect(faultsOf(rules, panelOf(21, 20), pieces)).toEqual([]);
      } else {
        outcomes.refused++;
        expect(() => sawLayout(rules, panelOf(21, 20), pieces)).toThrow("cannot be sawn");
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
  expect(Math.min(outcomes.sawn, outcomes.refused)).toBeGreaterThan(150);
});
