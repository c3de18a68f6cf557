import { expect, test } from "vitest";
import { boundByLots } from "../../../solver/bounds/by-lots.ts";
import { ColumnGeneration } from "../../../solver/colgen/generation.ts";
import { startSearch } from "../../../solver/heuristics/first-plan.ts";
import { pricerFor } from "../../../solver/pricing/pricer-for.ts";
import { judgeOnTinyJobs, runOn, tinyJobs } from "../brute-force.ts";

function byLots(problem, search) {
  startSearch(problem, search);
  using generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
  const { bound } = generation.relax({ care: "proving", cutoff: -Infinity });
  boundByLots(generation, 1e5);
  return bound;
}

test("no plan beats the bound with orders from every lot", () => {
  const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] })
    .filter(({ panels }) => panels.length === 2)
    .map((job) => ({
      ...job,
      panels: job.panels.map((panel) => ({ ...panel, lot: panel.id })),
      pieces: job.pieces.map((piece, at) => ({ ...piece, match: at < 2 ? "floor" : piece.match })),
    }));
  expect(judgeOnTinyJobs(jobs, byLots, { runs: 20, ticks: 200_000 }).proven).toBeGreaterThan(5);
});

test("it sees that two matched pieces cannot each come from the lot that suits it", () => {
  const job = {
    panels: [
      { id: "long", length: 6, width: 2, cost: 5, lot: "A" },
      { id: "square", length: 4, width: 4, cost: 5, lot: "B" },
    ],
    pieces: [
      { id: "tread", length: 6, width: 2, quantity: 1, price: 12, match: "stairs" },
      { id: "landing", length: 4, width: 4, quantity: 1, price: 14, match: "stairs" },
    ],
  };
  let plain;
  const { bound } = runOn(job, (problem, search) => (plain = byLots(problem, search)), 1e6);
  expect(plain).toBeCloseTo(16);
  expect(bound).toBe(9);
});
