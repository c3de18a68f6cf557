import { expect, test } from "vitest";
import { feedAt, overcutOf, usualRunning } from "../../measure/sawing.ts";
import { plainStyle, sheetLayouts } from "../../sheets/from-plan.ts";
import type { PlanNotes } from "../../sheets/input.ts";
import { wordingFor } from "../../sheets/wording.ts";
import { workText } from "../../sheets/work-wording.ts";
import { crateWeights, sawWork } from "../../sheets/work.ts";
import type { Job } from "../../solver/format/job.ts";
import { EXAMPLES, stripPlan } from "./examples.ts";

const MM = 1e6;
const layoutsOf = (job: Job, notes: PlanNotes = { thickness: () => 20 * MM }) =>
  sheetLayouts(job, stripPlan(job), notes);

/** Eleven strips of two sills fill the slab exactly. */
const SILLS = {
  rules: { kerf: 4 },
  panels: [{ id: "slab", length: 2004, width: 1690, cost: 1 }],
  pieces: [{ id: "sill", length: 1000, width: 150, quantity: 44, stack: "SO-1" }],
};

test("the overcut and the feed are the trade's", () => {
  const overcuts = [350, 400, 500].map((blade) =>
    [20, 30].map((stone) => (overcutOf(blade * MM, stone * MM) / MM).toFixed(1)),
  );
  expect(overcuts).toEqual([
    ["58.6", "74.5"],
    ["63.0", "80.3"],
    ["71.0", "90.8"],
  ]);
  expect([20, 30, 31.75, 40].map((stone) => Math.round(feedAt(usualRunning(false), stone * MM) / MM))).toEqual([
    2500, 1700, 1700, 1293,
  ]);
});

test("one line through eleven strips is one cut, with nothing to slide", () => {
  const [{ steps }] = layoutsOf(SILLS);
  expect(steps).toHaveLength(11);
  expect(steps[10]).toMatchObject({
    along: "width",
    from: 0,
    to: 1690 * MM,
    parts: 11,
    distance: 1000 * MM,
    slides: [],
  });
  expect(steps[10].frees).toHaveLength(22);
});

test("strips that do not line up slide once each, and need two slides' room however many they are", () => {
  const pieces = Array.from({ length: 11 }, (_, n) => ({
    id: `p${n}`,
    length: 1100 + 50 * n,
    width: 150,
    quantity: 1,
  }));
  const long = pieces.map((piece) => ({ ...piece, id: `rest of ${piece.id}`, length: 2000 - piece.length }));
  const [{ steps }] = layoutsOf({ ...SILLS, pieces: pieces.flatMap((piece, n) => [piece, long[n]]) });
  const slides = steps.flatMap((step) => step.slides);
  expect([slides.length, Math.max(...slides.map(({ overhang }) => overhang))]).toEqual([10, 140 * MM]);
});

test("a slide is a round figure for its reader, and longer where the thickness is not stated", () => {
  const slideOf = (job: Job, notes: PlanNotes) => layoutsOf(job, notes)[0].blade!.slide / MM;
  const thickness = () => 20 * MM;
  expect(slideOf(SILLS, { thickness })).toBe(70);
  expect(slideOf(SILLS, { thickness: () => 0 })).toBe(90);
  expect(slideOf(SILLS, { thickness, running: { blade: 500 * MM } })).toBe(80);
  expect(slideOf(SILLS, { thickness, unit: "in" })).toBe(76.2);
  expect(slideOf(EXAMPLES.inches, { thickness })).toBe(3);
});

test("a plan's time is its length at the feed, and its handling", () => {
  const work = sawWork(layoutsOf(SILLS));
  const metres = 2 * (10 * 2.004 + 1.69);
  expect(work).toMatchObject({ cuts: 22, slides: 0, length: 43_460 * MM });
  expect(work.seconds).toBeCloseTo((60 * metres) / 2.5 + 2 * (480 + 11 * 20 + 50));
  expect(workText(work, wordingFor(plainStyle(SILLS), "mm"))).toBe(
    "Saw time about 43 min · Cut length 43.5 m · 22 cuts",
  );
});

test("a waterjet cuts once between two pieces, and not along the panel's edge", () => {
  const work = sawWork(layoutsOf({ ...SILLS, rules: { kerf: 4, layout: "free" } }));
  expect(work.length).toBe(2 * (10 * 2000 + 11 * 150) * MM);
});

test("a crate weighs its pieces, at 54 kg a square metre of 2 cm, and itself", () => {
  expect(crateWeights(layoutsOf(SILLS)).get("SO-1")).toBeCloseTo(44 * 0.15 * 54 + 30);
});
