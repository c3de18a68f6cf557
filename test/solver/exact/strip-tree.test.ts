import fc from "fast-check";
import { expect, test } from "vitest";
import { Frontier } from "../../../solver/exact/strip-tree/frontier.ts";
import { branchOnStrips } from "../../../solver/exact/strip-tree/strip-tree.ts";
import { finish } from "../../../solver/runtime/tasks.ts";
import { expectProvenOptimum, twoStageJobs } from "../two-stage-oracle.ts";

test("the strip tree alone, with no solution to start from, finds the optimum and proves it", () => {
  const byStrips = (problem, search) => finish(branchOnStrips(problem, search));
  const property = fc.property(twoStageJobs, (job) => expectProvenOptimum(job, byStrips));
  fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 150), endOnFailure: true });
});

test("its knapsack gives the best of all choices, and traces one that is worth as much", () => {
  const frontier = new Frontier();
  const item = fc.record({ weight: fc.integer({ min: 1, max: 30 }), value: fc.nat(20), limit: fc.nat(4) });
  const bestOf = ([first, ...rest], room) => {
    if (!first) return 0;
    const counts = [0, 1, 2, 3, 4].filter((count) => count <= first.limit && count * first.weight <= room);
    return Math.max(...counts.map((count) => count * first.value + bestOf(rest, room - count * first.weight)));
  };
  const property = fc.property(fc.array(item, { maxLength: 5 }), fc.nat(80), (items, room) => {
    frontier.reset();
    frontier.begin(80);
    items.forEach(({ weight, value, limit }, at) => frontier.add(at, weight, value, limit));
    const state = frontier.bestWithin(room);
    const traced = { weight: 0, value: 0 };
    frontier.trace(state, (at, copies) => {
      traced.weight += copies * items[at].weight;
      traced.value += copies * items[at].value;
    });
    expect([frontier.valueOf(state), traced.value]).toEqual([bestOf(items, room), bestOf(items, room)]);
    expect(traced.weight).toBeLessThanOrEqual(room);
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});
