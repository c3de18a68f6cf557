import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { explainUncut } from "../../../solver/output/explain/uncut.ts";

const panel = (more) => ({ id: "P", length: 100, width: 60, cost: 50, ...more });
const piece = (more) => ({ id: "a", length: 40, width: 20, quantity: 1, price: 10, ...more });
const layout = (panel, ...pieces) => ({ panel, count: 1, pieces: pieces.map((piece) => ({ piece })) });
const crack = { x: 30, y: 0, length: 40, width: 60 };

test.each([
  ["no-such-stone", 'no panel of "Onyx"', {}, { material: "Onyx" }],
  ["no-such-stone", "panels chosen for it", {}, { panels: [] }],
  ["too-large", "the largest offers 100 × 60 cm", {}, { length: 101 }],
  ["too-large-after-trim", "trim of 1.5 cm on each edge leaves only 97 × 57 cm", { trim: 1.5 }, { length: 100 }],
  ["too-large-after-trim", "turned across the vein", { trim: 1 }, { width: 60 }],
  ["against-the-vein", "turned across the vein", {}, { width: 70 }],
  ["defects", "no sound 40 × 20 cm", { defects: [crack] }, {}],
  ["out-of-stock", "is in stock", { quantity: 0 }, {}],
  ["does-not-pay", "costs 50, and filled with rows of this piece would bring 10", {}, {}],
  ["does-not-pay", "costs 50", { defects: [crack] }, { rotate: true }],
  ["does-not-pay", "has no price", {}, { price: 0 }],
  ["not-placed", "search ended", {}, { price: 51 }],
])("%s: %s", (reason, words, ofPanel, ofPiece) => {
  const job = { unit: "cm", panels: [panel(ofPanel)], pieces: [piece(ofPiece)] };
  expect(explainUncut(job, [], "feasible")).toEqual([
    { piece: "a", quantity: 1, reason, detail: expect.stringContaining(words) },
  ]);
});

test("lists only what is left, and sees that the stock ran out", () => {
  const job = { panels: [panel({ quantity: 1 })], pieces: [piece({ quantity: 9 }), piece({ id: "b" })] };
  expect(explainUncut(job, [layout("P", "a", "a", "b")], "optimal")).toMatchObject([
    { piece: "a", quantity: 7, reason: "out-of-stock" },
  ]);
});

test("blames the lot when only other lots have panels left", () => {
  const panels = [panel({ quantity: 1, lot: "7" }), panel({ id: "Q", lot: "8" })];
  const job = { panels, pieces: [piece({ quantity: 9, price: 99, match: "floor" })] };
  expect(explainUncut(job, [layout("P", "a")], "optimal")).toMatchObject([
    { reason: "lot", detail: expect.stringContaining('lot "7"') },
  ]);
});

test("names the limit on open stacks when a piece would pay", () => {
  const job = { rules: { maxOpenStacks: 2 }, panels: [panel()], pieces: [piece({ price: 99 })] };
  expect(explainUncut(job, [], "optimal")[0].detail).toContain("at most 2 stacks");
});

describe("with no plan", () => {
  const culprits = (panels, pieces, status = "infeasible") =>
    explainUncut({ objective: "cost", panels, pieces }, [], status).map((each) => `${each.piece} ${each.reason}`);
  const half = (id, more) => piece({ id, length: 50, width: 60, quantity: 2, ...more });

  test("a piece that fits nowhere is the only culprit", () => {
    expect(culprits([panel()], [piece(), piece({ id: "b", length: 200 })])).toEqual(["b too-large"]);
  });

  test("only what was promised counts under profit", () => {
    const job = { panels: [panel()], pieces: [piece({ length: 200 }), half("b", { length: 200, minQuantity: 1 })] };
    expect(explainUncut(job, [], "infeasible")).toMatchObject([{ piece: "b", quantity: 1 }]);
  });

  test("a piece that outnumbers its places", () => {
    // 2 along by 3 across make 6 a panel, though the area is that of 7.
    const job = { objective: "cost", panels: [panel({ quantity: 2 })], pieces: [piece({ quantity: 13 })] };
    expect(explainUncut(job, [], "infeasible")[0].detail).toBe(
      "13 are required, and the panels in stock hold at most 12.",
    );
  });

  test("pieces that together outgrow their panels, and not their neighbours", () => {
    const panels = [panel({ quantity: 1 }), panel({ id: "Q", quantity: 5 })];
    const pieces = [half("a", { panels: ["P"] }), half("b", { panels: ["P"] }), half("c")];
    expect(culprits(panels, pieces)).toEqual(["a out-of-stock", "b out-of-stock"]);
  });

  test("a matched group that no one lot can hold", () => {
    const panels = [panel({ quantity: 1 }), panel({ id: "Q", quantity: 1 }), panel({ id: "R", quantity: 1 })];
    const pieces = [half("a", { match: "floor" }), half("b", { match: "floor" }), half("c")];
    expect(culprits(panels, pieces)).toEqual(["a lot", "b lot"]);
  });

  test("otherwise all that depend on limited stock", () => {
    const panels = [panel({ quantity: 1 }), panel({ id: "Q", material: "Onyx" })];
    const pieces = [
      piece({ length: 100, width: 10 }),
      half("b", { quantity: 1 }),
      piece({ id: "c", material: "Onyx" }),
    ];
    expect(culprits(panels, pieces)).toEqual(["a out-of-stock", "b out-of-stock"]);
    expect(culprits(panels, pieces, "unknown")).toEqual(["a not-placed", "b not-placed"]);
  });
});

test("a piece is said to fit nowhere exactly when trying every place finds none", () => {
  const [place, side] = [fc.nat(8), fc.integer({ min: 1, max: 7 })];
  const defects = fc.array(fc.record({ x: place, y: place, length: side, width: side }), { maxLength: 3 });
  const places = Array.from({ length: 100 }, (_, index) => [index % 10, Math.floor(index / 10)]);
  fc.assert(
    fc.property(defects, fc.nat(2), side, side, fc.boolean(), (defects, trim, length, width, rotate) => {
      const fits = (along, across) =>
        places.some(
          ([x, y]) =>
            x >= trim &&
            y >= trim &&
            x + along <= 10 - trim &&
            y + across <= 8 - trim &&
            defects.every((d) => x + along <= d.x || d.x + d.length <= x || y + across <= d.y || d.y + d.width <= y),
        );
      const job = {
        panels: [panel({ length: 10, width: 8, trim, defects })],
        pieces: [piece({ length, width, rotate })],
      };
      const [{ reason }] = explainUncut(job, [], "feasible");
      expect(reason === "does-not-pay").toBe(fits(length, width) || (rotate && fits(width, length)));
      if (reason === "against-the-vein") expect(fits(width, length)).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});
