import fc from "fast-check";
import { expect, test } from "vitest";
import { Annealing } from "../../../solver/heuristics/ruin-and-recreate/annealing.ts";
import { firstPlan } from "../../../solver/heuristics/first-plan.ts";
import { ruinAndRecreate } from "../../../solver/heuristics/ruin-and-recreate/ruin-and-recreate.ts";
import { SequencePair } from "../../../solver/heuristics/ruin-and-recreate/sequence-pair.ts";
import { wholeScope } from "../../../solver/model/scope.ts";
import { pieceCount } from "../../../solver/model/solution.ts";
import { RUIN } from "../../../solver/parameters.ts";
import { finish, forTicks } from "../../../solver/runtime/tasks.ts";
import { judgeOnTinyJobs, runOn, searchOn, tinyJobs } from "../brute-force.ts";

const LAYOUTS = ["two-stage", "three-stage", "guillotine", "free"];
const between = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

function byMovesAlone(problem, search) {
  finish(forTicks(search, ruinAndRecreate(problem, search, problem.layout === "free"), Infinity));
}

const defect = fc.record({ x: between(0, 120), y: between(0, 70), length: between(1, 25), width: between(1, 25) });
const piece = fc.record({
  length: between(8, 90),
  width: between(8, 60),
  quantity: fc.constantFrom(1, 2, 3, 7, 90),
  price: between(0, 60),
  minQuantity: fc.constantFrom(0, 0, 1),
  rotate: fc.boolean(),
  match: fc.constantFrom(undefined, undefined, "floor", "wall"),
  panels: fc.constantFrom(undefined, undefined, undefined, ["P0"]),
});
const panel = fc.record({
  length: between(150, 260),
  width: between(100, 150),
  cost: between(20, 200),
  quantity: fc.constantFrom(1, 3, null, null),
  lot: sometimes(fc.constant("A")),
  defects: sometimes(fc.array(defect, { maxLength: 3 })),
});
const shopJobs = fc.record({
  objective: fc.constantFrom("profit", "cost"),
  rules: fc.record({
    layout: fc.constantFrom(...LAYOUTS),
    firstCut: fc.constantFrom("length", "width", "either"),
    kerf: fc.constantFrom(0, 0.4, 3),
    trim: fc.constantFrom(0, 1.5),
  }),
  pieces: fc
    .array(piece, { minLength: 4, maxLength: 20 })
    .map((all) => all.map((one, at) => ({ ...one, id: `p${at}` }))),
  panels: fc
    .array(panel, { minLength: 1, maxLength: 4 })
    .map((all) => all.map((one, at) => ({ ...one, id: `P${at}` }))),
});

test("every plan keeps every rule, and most improve on the first", () => {
  let [planned, improved] = [0, 0];
  const property = fc.property(shopJobs, (job) => {
    let firstScore;
    const method = (problem, search) => {
      const first = firstPlan(problem, search);
      if (first.isComplete) search.offer(first.solution);
      firstScore = search.bestScore();
      byMovesAlone(problem, search);
    };
    const { score } = runOn(job, method, 15_000);
    if (score > -Infinity) planned++;
    if (score > firstScore) improved++;
  });
  fc.assert(property, { seed: 11, numRuns: 40 });
  expect(improved).toBeGreaterThan(planned / 2);
});

test("from no plan at all it finds the best of nearly every tiny job", () => {
  const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: LAYOUTS });
  expect(judgeOnTinyJobs(jobs, byMovesAlone, { runs: 40, ticks: 5000 }).best).toBeGreaterThanOrEqual(36);
});

const pinwheels = (side) => ({
  objective: "cost",
  rules: { layout: "free" },
  panels: [{ id: "square", length: side, width: side, cost: 1 }],
  pieces: [
    { id: "vane", length: 30, width: 20, quantity: 8, rotate: true },
    { id: "hub", length: 10, width: 10, quantity: 2 },
  ],
});

test("free moves find pinwheels, which no saw can cut", () => {
  expect(runOn(pinwheels(50), byMovesAlone, 5000).score).toBe(-2);
});

test("a sequence pair gives back the layout that it has read, gaps and all", () => {
  const { problem } = searchOn(pinwheels(60));
  const placements = [
    { piece: 0, x: 0, y: 0, rotated: false },
    { piece: 0, x: 4, y: 0, rotated: true },
    { piece: 1, x: 2, y: 2, rotated: false },
    { piece: 0, x: 0, y: 3, rotated: true },
    { piece: 0, x: 2, y: 4, rotated: false },
  ];
  const pair = new SequencePair();
  pair.read({ panel: 0, count: 1, placements }, problem.pieces, true, Infinity, true);
  expect(new Set(pair.placements())).toEqual(new Set(placements));
});

test("pieces that are set aside all come back before a plan is given", () => {
  const job = pinwheels(52);
  job.pieces.push({ id: "sliver", length: 20, width: 1, quantity: 4 });
  const { problem, search } = searchOn(job);
  const twoVanes = [0, 1].map(() => ({ panel: 0, count: 1, placements: [{ piece: 0, x: 0, y: 0, rotated: false }] }));
  const annealing = new Annealing(problem, wholeScope(problem), twoVanes, RUIN.hot, true, search.random);
  annealing.aimAbove(-3);
  annealing.setSmallAside();
  let solution;
  for (let round = 0; round < 500 && !solution; round++) ({ solution } = annealing.round());
  expect([solution.length, pieceCount(solution)]).toEqual([2, 14]);
});
