import fc from "fast-check";
import { expect, test } from "vitest";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { everyPattern, judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

const RUNS = 25;

test("free plans of tiny jobs end as early as can be, and are proven", () => {
  const jobs = tinyJobs({ objectives: ["length"], layouts: ["free"] });
  expect(judgeOnTinyJobs(jobs, planByDefault, { runs: RUNS, ticks: 400_000 })).toEqual({ best: RUNS, proven: RUNS });
});

test("bounds on length hold for sawn layouts and with few stacks", () => {
  const jobs = tinyJobs({
    objectives: ["length"],
    layouts: ["two-stage", "guillotine", "free"],
    stacks: [undefined, 1, 2],
  });
  expect(judgeOnTinyJobs(jobs, planByDefault, { runs: RUNS, ticks: 100_000 }).best).toBeGreaterThanOrEqual(0.9 * RUNS);
});

test("the last panel's trim counts", () => {
  const panel = { length: 100, width: 100, cost: 1, quantity: 1 };
  const job = {
    objective: "length",
    panels: [
      { ...panel, id: "rough", trim: 10 },
      { ...panel, id: "sawn", trim: 0 },
    ],
    pieces: [{ id: "top", length: 70, width: 70, quantity: 1 }],
  };
  const { problem, value, score, bound } = runOn(job, planByDefault, 100_000);
  expect([value, new PlanWriter(job, problem).bound(bound), score]).toEqual([70, 70, bound]);
});

/** Tries every sequence of patterns, and measures it in the job's own units. */
function shortestLength(job, problem) {
  const { kerf } = job.rules;
  const step = (job.pieces[0].length + kerf) / problem.pieces[0].length;
  const patterns = problem.panels.map((panel) => everyPattern(problem, panel));
  function shortest(wanted, stock) {
    const lengths = job.panels.flatMap(({ length, trims }, at) =>
      (stock[at] > 0 ? patterns[at] : []).map(({ counts, reach }) => {
        const left = wanted.map((count, piece) => count - counts[piece]);
        if (left.some((count) => count < 0)) return Infinity;
        if (left.every((count) => count === 0)) return trims.left + reach * step - kerf;
        return length + shortest(left, stock.with(at, stock[at] - 1));
      }),
    );
    return Math.min(...lengths);
  }
  return shortest(
    job.pieces.map(({ quantity }) => quantity),
    job.panels.map(({ quantity }) => quantity),
  );
}

test("with any mix of trims and kerf, the plan and the bound are the shortest length", () => {
  const between = (min, max) => fc.integer({ min, max });
  const trim = fc.constantFrom(0, 0.25, 3, 7.5, 10, 14);
  const trims = fc.record({ left: trim, right: trim, top: fc.constantFrom(0, 8), bottom: fc.constantFrom(0, 2) });
  const piece = fc.record({
    length: between(1, 3),
    width: between(1, 2),
    quantity: between(1, 2),
    rotate: fc.boolean(),
  });
  const parts = fc.record({
    rules: fc.record({ layout: fc.constantFrom("two-stage", "guillotine", "free"), kerf: fc.constantFrom(0, 0.5, 4) }),
    panels: fc.array(fc.record({ trims, quantity: between(0, 2) }), { minLength: 2, maxLength: 3 }),
    pieces: fc.array(piece, { minLength: 2, maxLength: 3 }),
  });
  const property = fc.property(parts, ({ rules, panels, pieces }) => {
    const size = (steps) => 10 * steps - rules.kerf;
    const job = {
      objective: "length",
      rules,
      panels: panels.map((panel, at) => ({ ...panel, id: `P${at}`, length: 52, width: 33, cost: 1 })),
      pieces: pieces.map((each, at) => ({ ...each, id: `p${at}`, length: size(each.length), width: size(each.width) })),
    };
    const { problem, value = Infinity, bound } = runOn(job, planByDefault, 400_000);
    const shortest = shortestLength(job, problem);
    expect(value).toBe(shortest);
    expect(bound === -Infinity ? Infinity : new PlanWriter(job, problem).bound(bound)).toBe(shortest);
  });
  fc.assert(property, { seed: 7, numRuns: 30 });
});

test("a saw with more stages ends a long panel no later than strips across it do", () => {
  const pieces = Array.from({ length: 20 }, (_, at) => ({
    id: `p${at}`,
    length: 300 + ((at * 137) % 900),
    width: 150 + ((at * 211) % 700),
    quantity: 1 + (at % 7),
  }));
  const panels = [{ id: "long", length: 100_000, width: 2000, cost: 1, quantity: 1 }];
  const lengthUnder = (rules, ticks) =>
    runOn({ objective: "length", rules, panels, pieces }, planByDefault, ticks).value;
  expect(lengthUnder({ layout: "guillotine" }, 100_000)).toBeLessThanOrEqual(lengthUnder({ firstCut: "width" }, 2000));
});
