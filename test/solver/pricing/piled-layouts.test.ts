import fc from "fast-check";
import { expect, test } from "vitest";
import { isWithin, layoutOf, worthAt } from "../../../solver/model/pattern.ts";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { PiledLayouts } from "../../../solver/pricing/multi-stage/piled-layouts.ts";
import { RelaxedLayouts } from "../../../solver/pricing/multi-stage/relaxed-layouts.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { searchOn } from "../brute-force.ts";

const between = (min, max) => fc.integer({ min, max });

const jobsWith = (quantity, kerf) =>
  fc.record({
    rules: fc.record({
      layout: fc.constant("three-stage"),
      firstCut: fc.constantFrom("length", "width", "either"),
      kerf,
    }),
    panels: fc.tuple(
      fc.record({ id: fc.constant("P"), length: between(150, 300), width: between(100, 160), cost: fc.constant(1) }),
    ),
    pieces: fc
      .array(fc.record({ length: between(15, 90), width: between(10, 60), rotate: fc.boolean(), quantity }), {
        minLength: 3,
        maxLength: 9,
      })
      .map((all) => all.map((one, at) => ({ ...one, id: `p${at}`, price: one.length * one.width + 50 * at }))),
  });

function price(job) {
  const { problem, search } = searchOn(job);
  const values = Float64Array.from(problem.pieces, (piece) => piece.price);
  const limits = Float64Array.from(problem.pieces, (piece) => piece.max);
  return { problem, search, values, limits, patterns: new PiledLayouts(problem, search).above(0, 0, values, limits) };
}

test("every layout of piles can be cut in three stages within the quantities, however fine the sizes", () => {
  const property = fc.property(jobsWith(fc.constantFrom(1, 3, 40), fc.constantFrom(0, 0.317)), (job) => {
    const { problem, limits, patterns } = price(job);
    expect(patterns.length).toBeGreaterThan(0);
    for (const pattern of patterns.slice(0, 3)) {
      expect(isWithin(pattern, limits)).toBe(true);
      expect(verify(job, new PlanWriter(job, problem).write([layoutOf(pattern, 1)])).faults).toEqual([]);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 15 });
});

test("with copies to spare, the best comes within 1% of the best there is", () => {
  const property = fc.property(jobsWith(fc.constant(400), fc.constant(0)), (job) => {
    const { problem, search, values, limits, patterns } = price(job);
    const [{ bound }] = new RelaxedLayouts(problem, search).at(values, limits);
    expect(worthAt(patterns[0], values)).toBeGreaterThan(0.99 * bound);
  });
  fc.assert(property, { seed: 2, numRuns: 15 });
});
