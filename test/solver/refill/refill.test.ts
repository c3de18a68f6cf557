import fc from "fast-check";
import { expect, test } from "vitest";
import { startSearch } from "../../../solver/heuristics/first-plan.ts";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { Draft } from "../../../solver/refill/draft.ts";
import { boundOnePanel } from "../../../solver/refill/panel-bound.ts";
import { refillPanels, suitsRefills } from "../../../solver/refill/refill.ts";
import { seededRandom } from "../../../solver/runtime/random.ts";
import { finish, forTicks } from "../../../solver/runtime/tasks.ts";
import { withRefills } from "../../../solver/strategy/with-refills.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

const between = (min, max) => fc.integer({ min, max });
const named = (prefix) => (all) => all.map((one, at) => ({ ...one, id: `${prefix}${at}` }));

function byRefillsAlone(problem, search, ticks = Infinity) {
  if (problem.pieces.every(({ min }) => min === 0)) search.offer([]);
  finish(forTicks(search, refillPanels(problem, search), ticks));
}

function onOnePanel(layouts) {
  return tinyJobs({ objectives: ["profit"], layouts }).map((job) => ({
    ...job,
    panels: [{ ...job.panels[0], quantity: 1, defects: [] }],
  }));
}

/** A panel cut into strips, piles and pieces with nothing left over, among pieces that pay a little less. */
function jigsaw(layout) {
  const random = seededRandom(3);
  const parts = (size, count) => {
    const cuts = Array.from({ length: count - 1 }, (_, at) => Math.round((size * (at + 0.6 + 0.8 * random())) / count));
    return [...cuts, size].map((end, at) => end - (cuts[at - 1] ?? 0));
  };
  const fitting = parts(300, 4).flatMap((strip) =>
    parts(400, layout === "two-stage" ? 8 : 4).flatMap((length) =>
      parts(strip, layout === "two-stage" ? 1 : 2).map((width) => ({ length, width, price: 10 * length * width })),
    ),
  );
  const others = parts(1500, 25).map((length, at) => ({
    length,
    width: 30 + 2 * at,
    price: 9 * length * (30 + 2 * at),
  }));
  const pieces = named("p")([...fitting, ...others].map((piece) => ({ ...piece, quantity: 1 })));
  return { rules: { layout }, pieces, panels: [{ id: "P", length: 400, width: 300, cost: 0, quantity: 1 }] };
}

test("refills find the best layout of a tiny panel, in two and three stages", () => {
  const { best } = judgeOnTinyJobs(onOnePanel(["two-stage", "three-stage"]), byRefillsAlone, { runs: 25, ticks: 1500 });
  expect(best).toBe(25);
});

test("the bound on one panel is true, and often exact", () => {
  const method = (problem, search) => {
    byRefillsAlone(problem, search, 1000);
    boundOnePanel(problem, search, 1000);
  };
  const { proven } = judgeOnTinyJobs(onOnePanel(["three-stage"]), method, { runs: 40, ticks: 5000 });
  expect(proven).toBeGreaterThan(12);
});

test("the bound holds where sizes are finer than the tables' cells", () => {
  const job = (side) => ({
    rules: { layout: "three-stage" },
    pieces: [
      { id: "tile", length: 1000.001, width: 500.001, quantity: 9, price: 1000 },
      { id: "chip", length: side, width: side, quantity: 1, price: 1 },
    ],
    panels: [{ id: "P", length: 3000.003 + side, width: 1500.003, cost: 0, quantity: 1 }],
  });
  const boundFor = (side) => runOn(job(side), (problem, search) => boundOnePanel(problem, search, 5000), 1e5).bound;
  expect(boundFor(20)).toBe(9001);
  expect(boundFor(0.01)).toBe(Infinity);
});

test("from a first plan, refills put a three-stage jigsaw together again", () => {
  const planner = withRefills(function* (problem, search) {
    yield startSearch(problem, search);
  });
  const method = (problem, search) => finish(planner(problem, search));
  expect(runOn(jigsaw("three-stage"), method, 4e5).value).toBe(10 * 400 * 300);
});

test("every refill can be sawn, whatever the rules", () => {
  const piece = fc.record({
    length: between(15, 60),
    width: between(10, 40),
    quantity: between(1, 6),
    price: between(0, 60),
    minQuantity: fc.constantFrom(0, 0, 0, 1),
    rotate: fc.boolean(),
    panels: fc.constantFrom(undefined, undefined, undefined, ["P0"]),
  });
  const panel = fc.record({ length: between(120, 160), width: between(80, 100), cost: between(0, 9) });
  const jobs = fc.record({
    rules: fc.record({
      layout: fc.constantFrom("two-stage", "two-stage-exact", "three-stage", "guillotine"),
      firstCut: fc.constantFrom("length", "width", "either"),
      kerf: fc.constantFrom(0, 0.5, 3),
      trim: fc.constantFrom(0, 2),
    }),
    pieces: fc.array(piece, { minLength: 12, maxLength: 16 }).map(named("p")),
    panels: fc.array(panel, { minLength: 1, maxLength: 2 }).map(named("P")),
  });
  const method = (problem, search) => {
    const draft = new Draft(problem, search);
    draft.layouts = problem.panels.map((_, at) => ({ panel: at, count: 1, placements: [] }));
    for (const share of [1, 0.5, 0.3, 0.5, 0.7, 0.3]) draft.refill(2, share, 300);
  };
  let verified = 0;
  const property = fc.property(jobs, (job) => {
    if (runOn(job, method, 1e5).value > 0) verified++;
  });
  fc.assert(property, { seed: 7, numRuns: 20 });
  expect(verified).toBeGreaterThan(15);
});

test("refills save a panel under cost", () => {
  const { pieces, ...job } = jigsaw("two-stage");
  const panels = [{ id: "P", length: 400, width: 300, cost: 7, quantity: 3 }];
  const whole = { ...job, objective: "cost", pieces: pieces.slice(0, 32), panels };
  expect(runOn(whole, byRefillsAlone, 1e5).value).toBe(7);
});

test("only few panels with many pieces on each are refilled", () => {
  const suits = (length, quantity, stock) =>
    suitsRefills(
      buildProblem({
        pieces: [{ id: "p", length, width: 10, quantity, price: 1 }],
        panels: [{ id: "P", length: 100, width: 50, cost: 1, quantity: stock }],
      }),
    );
  expect([suits(10, 900, 2), suits(10, 100, null)]).toEqual([true, true]);
  expect([suits(10, 900, null), suits(50, 900, 2)]).toEqual([false, false]);
});
