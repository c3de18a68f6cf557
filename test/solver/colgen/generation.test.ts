import fc from "fast-check";
import { expect, test } from "vitest";
import { dive } from "../../../solver/colgen/dive.ts";
import { ColumnGeneration } from "../../../solver/colgen/generation.ts";
import { lagrangianBound, orInfeasible } from "../../../solver/colgen/lagrangian.ts";
import { MipModel } from "../../../solver/lp/mip-model.ts";
import { solveRelaxation } from "../../../solver/lp/solve-mip.ts";
import { wholeScope } from "../../../solver/model/scope.ts";
import { pricerFor } from "../../../solver/pricing/pricer-for.ts";
import { bestScore, everyPattern, judgeOnTinyJobs, searchOn, soundJob, tinyJobs } from "../brute-force.ts";

const RUNS = 80;
const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] });

/** The linear program over every pattern that there is, written out in full. */
function fullRelaxation(problem, search) {
  const model = new MipModel();
  const covers = problem.pieces.map(({ min, max, price }) => [
    [-1, model.continuous(max, { lower: min, score: price })],
  ]);
  for (const panel of problem.panels) {
    const uses = everyPattern(problem, panel).map(({ counts }) => {
      const use = model.continuous(panel.stock, { score: -panel.cost });
      counts.forEach((count, piece) => covers[piece].push([count, use]));
      return [1, use];
    });
    model.atMost(uses, panel.stock);
  }
  for (const terms of covers) model.atLeast(terms, 0);
  return solveRelaxation(model, search);
}

test("generating columns reaches the linear program over every pattern, or shows that there is no plan", () => {
  const property = fc.property(jobs.map(soundJob), (job) => {
    const { problem, search } = searchOn(job);
    using generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
    const { bound } = generation.relax({ care: "proving", cutoff: -Infinity });
    const expected = fullRelaxation(problem, search);
    if (expected === -Infinity) expect(orInfeasible(problem, bound)).toBe(-Infinity);
    else for (const score of [bound, generation.master.score]) expect(score).toBeCloseTo(expected, 4);
  });
  fc.assert(property, { seed: 5, numRuns: RUNS });
});

test("Lagrange's bound holds at any piece values", () => {
  const property = fc.property(jobs, fc.array(fc.nat(15), { minLength: 4, maxLength: 4 }), (job, someValues) => {
    const { problem } = searchOn(job);
    const values = Float64Array.from(problem.pieces, (_, piece) => someValues[piece] / 2);
    const worthOf = ({ counts }) => counts.reduce((sum, count, piece) => sum + count * values[piece], 0);
    const worths = Float64Array.from(problem.panels, (panel) =>
      Math.max(0, ...everyPattern(problem, panel).map(worthOf)),
    );
    expect(lagrangianBound(problem, wholeScope(problem), values, worths)).toBeGreaterThanOrEqual(bestScore(problem));
  });
  fc.assert(property, { seed: 6, numRuns: RUNS });
});

test("one dive keeps defects, lots and stock, and mostly ends at the best plan", () => {
  function diveOnce(problem, search) {
    using generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
    dive(generation, { noise: 0, discrepancies: 2, ticks: 50_000, care: "careful" });
  }
  expect(judgeOnTinyJobs(jobs, diveOnce, { runs: RUNS, ticks: 100_000 }).best).toBeGreaterThanOrEqual(0.8 * RUNS);
});
