import fc from "fast-check";
import { expect, test } from "vitest";
import { Frontier } from "../../../solver/exact/strip-tree/frontier.ts";
import { branchOnStrips } from "../../../solver/exact/strip-tree/strip-tree.ts";
import { seededRandom } from "../../../solver/runtime/random.ts";
import { Search } from "../../../solver/runtime/search.ts";
import { finish } from "../../../solver/runtime/tasks.ts";
import { runOn } from "../brute-force.ts";
import { expectProvenOptimum, twoStageJobs } from "../two-stage-oracle.ts";

test("the strip tree alone, with no solution to start from, finds the optimum and proves it", () => {
  const byStrips = (problem, search) => finish(branchOnStrips(problem, search));
  const property = fc.property(twoStageJobs, (job) => expectProvenOptimum(job, byStrips));
  fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 150), endOnFailure: true });
});

/** Three threads in one, each hearing each of the others at random moments, so often of a node's end before its beginning. */
function inTeam(problem, whole, seed, told) {
  const random = seededRandom(seed);
  const threads = [0, 1, 2];
  const inboxes = threads.map(() => new Map());
  const inboxOf = (thread, topic) => inboxes[thread].get(topic) ?? inboxes[thread].set(topic, []).get(topic);
  const mail = threads.flatMap((from) => threads.filter((to) => to !== from).map((to) => ({ from, to, notes: [] })));
  const searches = threads.map((thread) => {
    const line = (topic) => ({
      inbox: inboxOf(thread, topic),
      tell(note) {
        if (note.done !== undefined) told.add(thread);
        for (const { from, notes } of mail) if (from === thread) notes.push([topic, structuredClone(note)]);
      },
    });
    const [onSolution, onBound] = [(plan) => whole.offer(plan), (bound) => whole.proveBound(bound)];
    return new Search(problem, { line, thread, threads: 3, ticks: 5e5, onSolution, onBound });
  });
  const trees = searches.map((search) => branchOnStrips(problem, search));
  function deliver(chance) {
    for (const { to, notes } of mail.filter(() => random() < chance))
      for (const [topic, note] of notes.splice(0)) inboxOf(to, topic).push(note);
  }
  // The others have come before the first thread gives out the root's children.
  for (const tree of trees.slice(1)) tree.next();
  for (let running = threads, chance = 1; running.length > 0; chance = 0.4) {
    deliver(chance);
    running = running.filter((thread) => !trees[thread].next().done);
  }
}

test("three threads that share its nodes find and prove the same optimum, however late they hear of each other", () => {
  const told = new Set();
  const property = fc.property(twoStageJobs, fc.nat(), (job, seed) =>
    expectProvenOptimum(job, (problem, search) => inTeam(problem, search, seed, told)),
  );
  fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 60), endOnFailure: true });
  expect(told.size).toBe(3);
});

test("where all is cut from a fixed count of panels, the plan may use more of them than the program's fractions", () => {
  const panels = [{ id: "P", length: 38, width: 23, cost: 9, quantity: 2 }];
  const pieces = [
    { id: "a", length: 19, width: 5, quantity: 4, price: 8, minQuantity: 1, rotate: true },
    { id: "b", length: 17, width: 14, quantity: 1, price: 19, minQuantity: 0, rotate: false },
    { id: "c", length: 16, width: 10, quantity: 1, price: 10, minQuantity: 0, rotate: true },
  ];
  const job = {
    objective: "profit",
    rules: { layout: "two-stage", firstCut: "length", kerf: 0, trim: 0 },
    panels,
    pieces,
  };
  expect(runOn(job, (problem, search) => finish(branchOnStrips(problem, search)), 1e5)).toMatchObject({
    score: 43,
    bound: 43,
  });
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
