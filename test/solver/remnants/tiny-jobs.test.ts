import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { REMNANT_BOUND } from "../../../solver/parameters.ts";
import { boundByAreaAndWorth } from "../../../solver/remnants/bounds/by-area.ts";
import { boundByLayouts } from "../../../solver/remnants/bounds/by-layouts.ts";
import { proveBySets } from "../../../solver/remnants/proof/prove-by-sets.ts";
import { annealForRemnants } from "../../../solver/remnants/annealing/anneal.ts";
import { forTicks } from "../../../solver/runtime/tasks.ts";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { partByPart } from "../../../solver/strategy/children.ts";
import { bestScore, runOn, soundJob, tinyJobs } from "../brute-force.ts";
import { everyPatternWithRemnants } from "./oracle.ts";

const SAWN = ["two-stage", "two-stage-exact", "three-stage", "guillotine"];
const RUNS = Number(process.env.PROPERTY_RUNS ?? 50);
/** In millionths: each layout's worth is rounded. */
const ROUNDING = 30;
const between = (min, max) => fc.integer({ min, max });

function jobsOf(layouts, stacks = [undefined]) {
  const stone = fc.record({
    longer: between(0, 5),
    wider: between(0, 3),
    dearer: between(-1, 9),
    left: between(0, 1),
    top: between(0, 1),
  });
  const rules = fc.record({
    firstCut: fc.constantFrom("length", "width", "either"),
    kerf: fc.constantFrom(0, 0, 1),
    minRemnant: fc.record({ length: between(0, 4), width: between(0, 3) }),
    remnantValue: fc.record({ lengthMargin: between(0, 2), widthMargin: between(0, 1) }),
  });
  return fc
    .tuple(tinyJobs({ objectives: ["profit", "cost"], layouts, stacks }), rules, fc.tuple(stone, stone))
    .map(([job, more, stones]) => {
      const isFree = job.rules.layout === "free";
      return {
        ...job,
        rules: { ...job.rules, ...more, ...(isFree && { kerf: 0 }) },
        pieces: job.pieces.slice(0, 3),
        panels: job.panels.map((panel, at) => {
          const { longer, wider, dearer, left, top } = stones[at];
          const size = isFree ? {} : { length: panel.length + longer, width: panel.width + wider };
          return { ...panel, ...size, fullCost: panel.cost + dearer, trims: { left, top } };
        }),
      };
    });
}

/** Plans must verify and bounds be true. Gives the shares of the jobs on which the method was best, proved it, and had a bound within 1. */
function judge(jobs, method, ticks = 30_000) {
  const shares = { best: 0, proven: 0, close: 0 };
  const property = fc.property(jobs, (job) => {
    const { problem, value, score, bound } = runOn(job, method, ticks);
    const optimum = bestScore(problem, (_, panel) =>
      everyPatternWithRemnants(job, job.panels[problem.panels.indexOf(panel)]),
    );
    const written = value === undefined ? -Infinity : (job.objective === "cost" ? -1e6 : 1e6) * value;
    expect(written).toBeLessThanOrEqual(optimum + ROUNDING);
    expect(written).toBeGreaterThanOrEqual(score - ROUNDING);
    expect(bound).toBeGreaterThanOrEqual(optimum - ROUNDING);
    if (written >= optimum - ROUNDING) shares.best += 1 / RUNS;
    if (bound <= optimum + 1e6) shares.close += 1 / RUNS;
    if (score >= bound) shares.proven += 1 / RUNS;
  });
  fc.assert(property, { seed: 13, numRuns: RUNS });
  if (process.env.PROPERTY_RUNS) console.log(shares);
  return shares;
}

const alone = (step) => (problem, search) =>
  partByPart(problem, search, (part, own) => {
    const { bound, values } = boundByAreaAndWorth(part);
    own.proveBound(bound);
    return forTicks(own, step(part, own, values), Infinity);
  });

test.each(SAWN)("on sound %s panels, the proof alone finds the best plan and proves it", (layout) => {
  const { best, proven } = judge(jobsOf([layout]).map(soundJob), alone(proveBySets), 1e7);
  expect(best).toBeCloseTo(1);
  expect(proven).toBeCloseTo(1);
});

test("annealing alone mostly finds the best plan, around defects too", () => {
  expect(judge(jobsOf(SAWN), alone(annealForRemnants), 10_000).best).toBeGreaterThan(0.7);
});

test.each([0, 400])("the master's bound is true, where panels of up to %i sets are listed", (most) => {
  const usual = REMNANT_BOUND.mostSetsOnAPanel;
  onTestFinished(() => void (REMNANT_BOUND.mostSetsOnAPanel = usual));
  REMNANT_BOUND.mostSetsOnAPanel = most;
  const jobs = jobsOf([...SAWN, "two-stage", "two-stage", "free"]);
  const toItsEnd = (problem, search) => {
    alone(boundByLayouts)(problem, search);
    expect(search.ticksLeft()).toBeGreaterThan(5e5);
  };
  expect(judge(jobs, toItsEnd, 1e6).close).toBeGreaterThan(0.3);
});

test("the default method is never wrong, under every rule", () => {
  const { best, proven } = judge(jobsOf([...SAWN, "free"], [undefined, undefined, 1]), planByDefault);
  expect(best).toBeGreaterThan(0.8);
  expect(proven).toBeGreaterThan(0.5);
});
