import { expect, test } from "vitest";
import { sheetLayouts } from "../../sheets/from-plan.ts";
import { dotted, trimsText, wordingFor } from "../../sheets/wording.ts";
import type { Job } from "../../solver/format/job.ts";
import { EXAMPLES, stripPlan } from "./examples.ts";

const layoutsOf = (job: Job) => sheetLayouts(job, stripPlan(job));

test("edge trims come first, and each cut has the distance to set and what it gives", () => {
  const [layout] = layoutsOf({
    rules: { kerf: 4, trim: 10, minRemnant: { length: 300, width: 100 } },
    panels: [{ id: "slab", length: 1020, width: 520, cost: 1 }],
    pieces: [{ id: "sill", length: 480, width: 200, quantity: 2 }],
  });
  const steps = layout.steps.map(({ number, kind, along, distance, fromCorner, frees }) =>
    [number, kind, along, distance / 1e6, fromCorner / 1e6, ...frees].join(" "),
  );
  expect(steps).toEqual([
    "1 left width 10 0",
    "2 right width 10 1000",
    "3 bottom length 10 0",
    "4 top length 10 500",
    "5 cut length 200 200 R1",
    "6 cut width 480 480 A",
    "7 cut width 480 964 A",
  ]);
});

test("each side has its own trim, a sawn edge has no trim cut, and the corner follows", () => {
  const [layout] = layoutsOf({
    rules: { kerf: 4, trim: 10 },
    panels: [{ id: "slab", length: 1020, width: 520, cost: 1, trims: { left: 30, right: 0, top: 25 } }],
    pieces: [{ id: "sill", length: 480, width: 200, quantity: 1 }],
  });
  expect(layout.steps.map(({ kind, at, distance, fromCorner }) => [kind, at, distance, fromCorner])).toEqual([
    ["left", 26e6, 30e6, 0],
    ["bottom", 6e6, 10e6, 0],
    ["top", 495e6, 25e6, 485e6],
    ["cut", 210e6, 200e6, 200e6],
    ["cut", 510e6, 480e6, 480e6],
  ]);
  expect(trimsText(layout.trims, wordingFor({ language: "en", locale: "en-GB", unit: "mm" }, "mm"))).toBe(
    "Trim: left 30 mm, lower 10 mm, upper 25 mm",
  );
});

test("a cut that takes less than a blade's width off a near edge is a shave, never a negative distance", () => {
  const [layout] = layoutsOf({
    rules: { kerf: 4 },
    panels: [
      { id: "slab", length: 103, width: 50, cost: 1, quantity: 1, defects: [{ x: 0, y: 0, length: 3, width: 50 }] },
    ],
    pieces: [{ id: "sill", length: 100, width: 50, quantity: 1 }],
  });
  expect(layout.steps).toMatchObject([{ kind: "shave", distance: 3e6, frees: ["A"] }]);
});

test.each(Object.entries(EXAMPLES).filter(([name]) => name !== "free"))(
  "the steps of %s give each piece and remnant once",
  (_, job) => {
    for (const { steps, pieces, remnants } of layoutsOf(job)) {
      const expected = [...pieces.map(({ line }) => line.key), ...remnants.map(({ key }) => key)];
      expect(steps.flatMap(({ frees }) => frees).sort()).toEqual(expected.sort());
    }
  },
);

test("a turned piece keeps its size as ordered", () => {
  const piece = layoutsOf(EXAMPLES.kitchen)[0].pieces.find(({ turned }) => turned)!;
  expect([piece.line.length, piece.line.width, piece.x1 - piece.x0]).toEqual([280e6, 140e6, 140e6]);
});

test("labels that are short codes are their own keys", () => {
  expect(layoutsOf(EXAMPLES.alike)[0].lines.map(({ key }) => key)).toEqual(["A4"]);
  expect(layoutsOf(EXAMPLES.kitchen)[0].lines.map(({ key }) => key)).toEqual(["A", "B", "C"]);
});

test("a crate opens at its first layout and closes at its last", () => {
  expect(layoutsOf(EXAMPLES.kitchen).map(({ cratesOpened, cratesClosed }) => [cratesOpened, cratesClosed])).toEqual([
    [["SO-104", "SO-101"], []],
    [[], []],
    [[], ["SO-104"]],
    [[], ["SO-101"]],
  ]);
});

test("lengths are written exactly, in the reader's unit", () => {
  const inches = wordingFor({ language: "en", locale: "en-US", unit: "in" }, "in");
  expect([49_015_625, 125_000, 10_100_000, 333_333].map((value) => inches.length(value))).toEqual([
    "49 1/64",
    "1/8",
    "10.1",
    "0.333333",
  ]);
  expect(wordingFor({ language: "tr", locale: "tr-TR", unit: "cm" }, "mm").size(990e6, 3_200_000, true)).toBe(
    "99 × 0,32 cm",
  );
});

test("a right-to-left label is closed off from the size after it", () => {
  expect(dotted("رخام", "700 × 90")).toBe("رخام\u200e · 700 × 90");
});
