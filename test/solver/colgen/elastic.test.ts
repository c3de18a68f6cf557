import { expect, test } from "vitest";
import { boundByArea } from "../../../solver/bounds/by-area.ts";
import { diveElastically } from "../../../solver/colgen/elastic-dive.ts";
import { boundElastically, relaxElastically, startElastically } from "../../../solver/colgen/elastic-generation.ts";
import { ColumnGeneration } from "../../../solver/colgen/generation.ts";
import { scopeWithLots } from "../../../solver/heuristics/first-plan.ts";
import { StripPricer } from "../../../solver/pricing/strips/strip-pricer.ts";
import { seededRandom } from "../../../solver/runtime/random.ts";
import { finish, forTicks } from "../../../solver/runtime/tasks.ts";
import { judgeOnTinyJobs, searchOn, tinyJobs } from "../brute-force.ts";

function planElastically(problem, search) {
  const pricer = new StripPricer(problem, search);
  const master = startElastically(problem, search, boundByArea(problem));
  finish(relaxElastically(master, pricer, 20_000));
  finish(diveElastically(master, pricer, 20_000, scopeWithLots(problem)));
  finish(forTicks(search, boundElastically(master, pricer), 20_000));
}

test("an elastic master's bound is true, and its dive keeps defects, lots and stock", () => {
  const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] });
  expect(judgeOnTinyJobs(jobs, planElastically, { runs: 30, ticks: 3000 }).best).toBeGreaterThanOrEqual(18);
});

test("where every slab has its own size, its bound comes within 0.2% of the simplex's", () => {
  const random = seededRandom(3);
  const between = (low, high) => low + Math.floor(random() * (high - low));
  const pieces = Array.from({ length: 15 }, (_, at) => {
    const [length, width] = [between(40, 160), between(15, 70)];
    return { id: `p${at}`, length, width, quantity: between(1, 9), price: Math.round((length * width) / 80) };
  });
  const panels = Array.from({ length: 15 }, (_, at) => {
    return { id: `s${at}`, length: between(240, 260), width: between(130, 150), cost: between(170, 200), quantity: 1 };
  });
  const { problem, search } = searchOn({ pieces, panels });
  using generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  const { bound } = generation.relax({ care: "proving", cutoff: -Infinity });
  planElastically(problem, search);
  expect(boundByArea(problem).bound).toBeGreaterThan(1.02 * bound);
  expect(search.bound()).toBeGreaterThanOrEqual(Math.floor(generation.master.score));
  expect(search.bound()).toBeLessThan(1.002 * bound);
  expect(search.bestScore()).toBeGreaterThan(0.9 * bound);
});
