import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { isWithin, layoutOf, worthAt } from "../../../solver/model/pattern.ts";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { PRICING } from "../../../solver/parameters.ts";
import { pricerFor } from "../../../solver/pricing/pricer-for.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { everyPattern, searchOn, soundJob, tinyJobs } from "../brute-force.ts";

const perPiece = (max) => fc.array(fc.nat(max), { minLength: 4, maxLength: 4 });
const CARES = ["quick", "careful", "proving"];

/** Prices every panel at random values and limits, and gives `judge` each answer beside the true best worth. */
function priceTinyJobs(jobs, cares, judge) {
  const property = fc.property(jobs, perPiece(20), perPiece(3), (tiny, someValues, someLimits) => {
    const job = { ...tiny, pieces: tiny.pieces.map((piece) => ({ ...piece, minQuantity: 0 })) };
    const { problem, search } = searchOn(job);
    const values = Float64Array.from(problem.pieces, (_, piece) => someValues[piece]);
    const limits = Float64Array.from(problem.pieces, ({ max }, piece) => Math.min(max, someLimits[piece]));
    const price = pricerFor(problem, search).at(values, limits);
    problem.panels.forEach((panel, at) => {
      const possible = everyPattern(problem, panel).filter(({ counts }) =>
        counts.every((count, piece) => count <= limits[piece]),
      );
      const best = Math.max(
        0,
        ...possible.map(({ counts }) => counts.reduce((sum, count, piece) => sum + count * values[piece], 0)),
      );
      for (const care of cares) {
        const { patterns, upperBound } = price(at, 0.5, care);
        for (const pattern of patterns) {
          expect(isWithin(pattern, limits)).toBe(true);
          expect(verify(job, new PlanWriter(job, problem).write([layoutOf(pattern, 1)])).faults).toEqual([]);
        }
        judge({ best, upperBound, found: patterns.length > 0 ? worthAt(patterns[0], values) : 0 });
      }
    });
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
}

test.each(["two-stage", "three-stage", "guillotine", "free"])(
  "%s patterns can be cut, and no layout beats the bound",
  (layout) => {
    priceTinyJobs(tinyJobs({ objectives: ["profit"], layouts: [layout] }), CARES, ({ best, upperBound, found }) => {
      expect(found).toBeLessThanOrEqual(best);
      expect(upperBound).toBeGreaterThanOrEqual(best - 1e-6);
    });
  },
);

test.each(["two-stage", "free"])(
  "on a sound panel, proving finds the best %s layout and shows that it is",
  (layout) => {
    const jobs = tinyJobs({ objectives: ["profit"], layouts: [layout] }).map(soundJob);
    priceTinyJobs(jobs, ["proving"], ({ best, upperBound, found }) => {
      expect(found).toBe(best);
      expect(upperBound).toBeLessThan(best + 1);
    });
  },
);

test("no two-stage layout beats the bound where the tables round sizes down", () => {
  const { mostCells } = PRICING;
  onTestFinished(() => void (PRICING.mostCells = mostCells));
  PRICING.mostCells = 4;
  priceTinyJobs(tinyJobs({ objectives: ["profit"], layouts: ["two-stage"] }), CARES, ({ best, upperBound }) => {
    expect(upperBound).toBeGreaterThanOrEqual(best - 1e-6);
  });
});
