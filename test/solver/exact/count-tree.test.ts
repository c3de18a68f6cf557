import fc from "fast-check";
import { expect, test } from "vitest";
import { ColumnGeneration } from "../../../solver/colgen/generation.ts";
import { CountTree } from "../../../solver/exact/count-tree.ts";
import { finishLeaves } from "../../../solver/exact/finish-leaves.ts";
import { listPatterns } from "../../../solver/exact/listing.ts";
import { startSearch } from "../../../solver/heuristics/first-plan.ts";
import { wholeScope } from "../../../solver/model/scope.ts";
import { pricerFor } from "../../../solver/pricing/pricer-for.ts";
import { finish, inTurns } from "../../../solver/runtime/tasks.ts";
import { everyPattern, judgeOnTinyJobs, runOn, searchOn, soundJob, tinyJobs } from "../brute-force.ts";

const RUNS = 60;
const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] });
const plainJobs = jobs
  .map(soundJob)
  .map((job) => ({ ...job, pieces: job.pieces.map((piece) => ({ ...piece, match: undefined })) }));

function byCountTree(problem, search) {
  startSearch(problem, search);
  using generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
  const tree = new CountTree(generation);
  finish(inTurns(search, [1, 1], [tree.grow(), finishLeaves(generation, tree)]));
}

test("from a first-fit plan, the count tree and the integer master find the optimum and prove it", () => {
  const withFirstPlan = plainJobs.filter((job) => runOn(job, startSearch, 1e5).value !== undefined);
  expect(judgeOnTinyJobs(withFirstPlan, byCountTree, { runs: RUNS, ticks: 500_000 })).toEqual({
    best: RUNS,
    proven: RUNS,
  });
});

test("with defects and lots their bounds still hold", () => {
  expect(judgeOnTinyJobs(jobs, byCountTree, { runs: RUNS, ticks: 100_000 }).proven).toBeGreaterThan(RUNS / 2);
});

test("with no target to meet, the listing holds every pattern that there is, once", () => {
  const property = fc.property(plainJobs, (job) => {
    const { problem, search } = searchOn(job);
    const values = Float64Array.from(problem.pieces, () => 1);
    const certificate = { values, worths: Float64Array.from(problem.panels, () => 20) };
    const listed = listPatterns(problem, wholeScope(problem), certificate, -1e6, { patterns: 1e4, ticks: 1e6 }, search);
    const named = listed.map(
      ({ panel, pieces, counts }) =>
        `${panel}: ${problem.pieces.map((_, piece) => counts[pieces.indexOf(piece)] ?? 0).join()}`,
    );
    const expected = problem.panels.flatMap((panel, at) =>
      everyPattern(problem, panel).map(({ counts }) => `${at}: ${counts.join()}`),
    );
    expect(named.toSorted()).toEqual(expected.toSorted());
  });
  fc.assert(property, { seed: 8, numRuns: RUNS });
});
