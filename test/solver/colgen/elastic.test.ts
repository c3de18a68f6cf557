import { expect, test } from "vitest";
import { boundByArea } from "../../../solver/bounds/by-area.ts";
import { boundElastically, relaxElastically, startElastically } from "../../../solver/colgen/elastic-generation.ts";
import { ColumnGeneration } from "../../../solver/colgen/generation.ts";
import { LargeDives } from "../../../solver/heuristics/large-dives.ts";
import { StripPricer } from "../../../solver/pricing/strips/strip-pricer.ts";
import { seededRandom } from "../../../solver/runtime/random.ts";
import { finish, forTicks } from "../../../solver/runtime/tasks.ts";
import { judgeOnTinyJobs, searchOn, tinyJobs } from "../brute-force.ts";

function planElastically(problem, search) {
  const pricer = new StripPricer(problem, search);
  const master = startElastically(problem, search, boundByArea(problem));
  finish(relaxElastically(master, pricer, Math.min(20_000, search.ticksLeft() / 4)));
  finish(forTicks(search, boundElastically(master, pricer), Math.min(20_000, search.ticksLeft() / 4)));
  finish(forTicks(search, new LargeDives(master, pricer).run(), 40_000));
}

test("an elastic master's bound is true, and its dive keeps defects, lots and stock", () => {
  const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] });
  expect(judgeOnTinyJobs(jobs, planElastically, { runs: 30, ticks: 12_000 }).best).toBeGreaterThanOrEqual(18);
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
  const { problem, search } = searchOn({ pieces, panels }, 200_000);
  using generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  const { bound } = generation.relax({ care: "proving", cutoff: -Infinity });
  planElastically(problem, search);
  expect(boundByArea(problem).bound).toBeGreaterThan(1.02 * bound);
  expect(search.bound()).toBeGreaterThanOrEqual(Math.floor(generation.master.score));
  expect(search.bound()).toBeLessThan(1.002 * bound);
  expect(search.bestScore()).toBeGreaterThan(0.95 * bound);
});

test.each([50, 0])("a dive cuts the last required piece, though it fills little of a panel that costs %d", (cost) => {
  const { problem, search } = searchOn({
    objective: "cost",
    pieces: [{ id: "tile", length: 10, width: 10, quantity: 201 }],
    panels: [{ id: "slab", length: 100, width: 100, cost, quantity: 3 }],
  });
  const master = startElastically(problem, search, boundByArea(problem));
  const pricer = new StripPricer(problem, search);
  finish(relaxElastically(master, pricer, 5000));
  finish(new LargeDives(master, pricer).diveAfter([], 5000));
  expect(search.best().reduce((panels, { count }) => panels + count, 0)).toBe(3);
});
