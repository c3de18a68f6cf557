import fc from "fast-check";
import { expect, test } from "vitest";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { worthAt } from "../../../solver/model/pattern.ts";
import { RelaxedLayouts } from "../../../solver/pricing/multi-stage/relaxed-layouts.ts";
import { everyPattern, tinyJobs } from "../brute-force.ts";

const idle = { spend() {} };
const jobs = tinyJobs({ objectives: ["profit"], layouts: ["three-stage", "guillotine"] });
const valueLists = fc.array(fc.integer({ min: 0, max: 40 }), { minLength: 4, maxLength: 4 });

function worthsOf(problem, values) {
  const limits = Float64Array.from(problem.pieces, (piece) => piece.max);
  return new RelaxedLayouts(problem, idle).at(Float64Array.from(values.slice(0, limits.length)), limits);
}

function bestWorth(problem, panel, values) {
  const worthOf = ({ counts }) => counts.reduce((sum, count, piece) => sum + count * values[piece], 0);
  return Math.max(0, ...everyPattern(problem, panel).map(worthOf));
}

/** The same problem in units so fine that the tables must round. */
function magnified(problem) {
  const grown = (one) => ({ ...one, length: one.length * 100_003, width: one.width * 77_773 });
  return { ...problem, pieces: problem.pieces.map(grown), panels: problem.panels.map(grown) };
}

test("no layout is worth more than the bound, also where sizes are rounded", () => {
  const property = fc.property(jobs, valueLists, (job, values) => {
    const problem = buildProblem(job);
    const upright = { ...problem, pieces: problem.pieces.map((piece) => ({ ...piece, rotate: false })) };
    problem.panels.forEach((panel, at) => {
      expect(worthsOf(problem, values)[at].bound + 1e-9).toBeGreaterThanOrEqual(bestWorth(problem, panel, values));
      const rounded = worthsOf(magnified(upright), values)[at];
      expect(rounded.bound + 1e-9).toBeGreaterThanOrEqual(bestWorth(upright, panel, values));
    });
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

test("with pieces to spare and no defects, the bound is the best layout's worth", () => {
  const property = fc.property(jobs, valueLists, (job, values) => {
    const pieces = job.pieces.slice(0, 3).map((piece) => ({ ...piece, quantity: 10, width: piece.width + 1 }));
    const problem = buildProblem({ ...job, pieces, panels: [{ ...job.panels[0], defects: [] }] });
    const [{ bound, pattern }] = worthsOf(problem, values);
    const best = bestWorth(problem, problem.panels[0], values);
    expect(bound).toBeCloseTo(best, 6);
    expect(pattern ? worthAt(pattern, values) : 0).toBe(best);
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});
