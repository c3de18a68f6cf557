// The optimum of a tiny two-stage job by trying everything, worked from the job itself and not from the solver's model.
import fc from "fast-check";
import { expect } from "vitest";
import { boundInJobUnits, scaleOf } from "../../solver/model/scale.ts";
import { runOn } from "./brute-force.ts";

function sums(options, room) {
  const found = new Map();
  const visit = (first, left, counts) => {
    found.set(counts.join(), counts);
    for (let at = first; at < options.length; at++) {
      const next = options[at].add(counts);
      if (next && options[at].size <= left) visit(at, left - options[at].size, next);
    }
  };
  visit(0, room.size, room.empty);
  return [...found.values()];
}

function patternsOf(job, panel, across) {
  const { kerf, trim, layout } = job.rules;
  const [length, width] = (across ? [panel.width, panel.length] : [panel.length, panel.width]).map(
    (size) => size - 2 * trim + kerf,
  );
  const empty = job.pieces.map(() => 0);
  const adding = (more) => (counts) => {
    const next = counts.map((count, piece) => count + more[piece]);
    return next.every((count, piece) => count <= job.pieces[piece].quantity) && next;
  };
  const ways = job.pieces.flatMap((piece, index) =>
    (piece.rotate ? [false, true] : [across]).map((turned) => ({
      size: (turned ? piece.width : piece.length) + kerf,
      breadth: (turned ? piece.length : piece.width) + kerf,
      add: adding(empty.with(index, 1)),
    })),
  );
  const strips = [...new Set(ways.map((way) => way.breadth))].flatMap((breadth) => {
    const fitting = ways.filter((way) => (layout === "two-stage" ? way.breadth <= breadth : way.breadth === breadth));
    const contents = sums(fitting, { size: length, empty }).filter((counts) => counts.some(Boolean));
    return contents.map((counts) => ({ size: breadth, add: adding(counts) }));
  });
  return sums(strips, { size: width, empty });
}

/** The best value, or null when the required pieces cannot be cut. Sizes must be whole. */
function twoStageOptimum(job) {
  const directions = { length: [false], width: [true], either: [false, true] }[job.rules.firstCut];
  let costs = new Map([[job.pieces.map(() => 0).join(), 0]]);
  for (const panel of job.panels) {
    const patterns = directions.flatMap((across) => patternsOf(job, panel, across));
    for (let copy = 0; copy < panel.quantity; copy++) {
      const next = new Map(costs);
      for (const [key, cost] of costs) {
        const cut = key.split(",").map(Number);
        for (const pattern of patterns) {
          const total = cut.map((count, piece) => Math.min(job.pieces[piece].quantity, count + pattern[piece])).join();
          next.set(total, Math.min(next.get(total) ?? Infinity, cost + panel.cost));
        }
      }
      costs = next;
    }
  }
  const forProfit = job.objective === "profit";
  const values = [...costs].flatMap(([key, cost]) => {
    const cut = key.split(",").map(Number);
    if (job.pieces.some((piece, at) => cut[at] < (forProfit ? piece.minQuantity : piece.quantity))) return [];
    return [forProfit ? job.pieces.reduce((sum, piece, at) => sum + piece.price * cut[at], -cost) : cost];
  });
  return values.length === 0 ? null : (forProfit ? Math.max(...values) : Math.min(...values)) + 0;
}

const between = (min, max) => fc.integer({ min, max });

/** Two-stage jobs with kerf, trim, rotation and promised pieces. */
export const twoStageJobs = fc
  .record({
    objective: fc.constantFrom("profit", "profit", "cost"),
    rules: fc.record({
      layout: fc.constantFrom("two-stage", "two-stage", "two-stage-exact"),
      firstCut: fc.constantFrom("length", "length", "width", "either"),
      kerf: between(0, 2),
      trim: between(0, 2),
    }),
    panels: fc.array(
      fc.record({ length: between(22, 40), width: between(18, 30), cost: between(0, 60), quantity: between(1, 3) }),
      { minLength: 1, maxLength: 3 },
    ),
    pieces: fc.array(
      fc.record({
        length: between(6, 22),
        width: between(5, 15),
        quantity: between(1, 4),
        price: between(0, 30),
        minQuantity: fc.constantFrom(0, 0, 1),
        rotate: fc.boolean(),
      }),
      { minLength: 3, maxLength: 4 },
    ),
  })
  .map((job) => ({
    ...job,
    panels: job.panels.map((panel, at) => ({ ...panel, id: `P${at}` })),
    pieces: job.pieces.map((piece, at) => ({ ...piece, id: `p${at}` })),
  }));

export function expectProvenOptimum(job, method) {
  const { problem, value, bound } = runOn(job, method, 5e5);
  const optimum = twoStageOptimum(job);
  expect(value ?? null).toBe(optimum);
  if (optimum === null) expect(bound).toBe(-Infinity);
  else expect(boundInJobUnits(job, problem, scaleOf(job), bound) + 0).toBe(optimum);
}
