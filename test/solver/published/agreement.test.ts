import fc from "fast-check";
import { expect, test } from "vitest";
import { runMethod } from "./run-method.ts";

/** A longer hunt: METHOD_RUNS=500 METHOD_SEED=2 vitest run agreement */
const seed = Number(process.env.METHOD_SEED ?? 8);
const runs = (usual) => ({ seed, numRuns: Number(process.env.METHOD_RUNS ?? usual) });

const between = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });
const named = (line, minLength, maxLength) =>
  fc.array(line, { minLength, maxLength }).map((lines) => lines.map((each, index) => ({ id: `${index}`, ...each })));

const piece = { length: between(3, 9), width: between(3, 9), quantity: between(1, 3), rotate: fc.boolean() };
const panel = { length: between(7, 15), width: between(7, 15), cost: between(0, 20), quantity: between(1, 4) };
const rules = {
  layout: fc.constantFrom("two-stage", "two-stage-exact"),
  firstCut: fc.constantFrom("length", "width"),
  kerf: fc.constantFrom(0, 0.5),
  trim: fc.constantFrom(0, 0.25),
};

function profitJob(minQuantity) {
  const panels = sometimes(fc.constant(["0"]));
  return fc.record({
    rules: fc.record(rules),
    panels: named(fc.record(panel), 1, 3),
    pieces: named(fc.record({ ...piece, price: between(0, 15), minQuantity, panels }), 2, 3),
  });
}

function costJob(moreRules = {}, morePiece = {}) {
  return fc.record({
    objective: fc.constant("cost"),
    rules: fc.record({ ...rules, ...moreRules }),
    panels: named(fc.record({ ...panel, quantity: sometimes(between(1, 4)) }), 1, 2),
    pieces: named(fc.record({ ...piece, ...morePiece }), 2, 4),
  });
}

/** Every method must prove the same value, or that there is no plan, and the default must neither beat nor deny it. */
async function expectAgreement(job, flags) {
  const { value } = await runMethod(job, flags[0]);
  for (const flag of flags) expect(await runMethod(job, flag), flag).toMatchObject({ value, proven: true });
  expect((await runMethod(job, "default", 3e6)).value, "default").toBe(value);
}

test("the exact methods agree on profit, and no reduction or dominance rule changes the optimum", async () => {
  const models = ["model-1", "model-2"].flatMap((name) => [`${name}:reductions=off`, name]);
  const flags = ["arc-flow", "branch-and-price", ...models, "model-1:dominance=weak", "model-2:dominance=strong"];
  const agree = (job) => expectAgreement(job, flags);
  await fc.assert(fc.asyncProperty(profitJob(sometimes(fc.constant(1))), agree), runs(12));
});

test("the exact methods agree on cost", async () => {
  const flags = ["arc-flow:cuts=off", "arc-flow", "branch-and-price", "model-1", "model-2", "stacks-1", "stacks-2"];
  await fc.assert(
    fc.asyncProperty(costJob(), (job) => expectAgreement(job, flags)),
    runs(12),
  );
});

test("both formulations agree under a limit on open stacks", async () => {
  const jobs = costJob({ maxOpenStacks: between(1, 2) }, { stack: sometimes(fc.constant("shared")) });
  const agree = (job) => expectAgreement(job, ["stacks-1", "stacks-2"]);
  await fc.assert(fc.asyncProperty(jobs, agree), runs(12));
});

test("every pairing of Lassiter's gives the same length", async () => {
  const jobs = fc.record({
    objective: fc.constant("length"),
    rules: fc.record({ ...rules, layout: fc.constant("free") }),
    panels: named(fc.record({ ...panel, length: between(10, 15), width: between(10, 12) }), 1, 1),
    pieces: named(fc.record({ ...piece, quantity: fc.constant(1) }), 3, 3),
  });
  const pairings = [1, 2, 3, 4].flatMap((overlap) =>
    [1, 2, 3, 4, 5, 6].map((sheets) => `disjunctive:overlap=${overlap},sheets=${sheets}`),
  );
  const flags = [...pairings, "disjunctive:expansion=base-2"];
  // Each job takes five of them, which keeps the test short and still reaches every one.
  for (const [index, job] of fc.sample(jobs, runs(5)).entries()) {
    await expectAgreement(
      job,
      flags.filter((_, flag) => flag % 5 === index % 5),
    );
  }
});

test("a heuristic never loses money, beats the optimum or claims a bound that is not obvious", async () => {
  const stayBelow = async (job) => {
    const optimum = (await runMethod(job, "arc-flow")).value;
    for (const flag of ["panel-type", "panel-unit", "panel-unit-modified"]) {
      const { value, bound } = await runMethod(job, flag);
      expect(value).toBeGreaterThanOrEqual(0);
      expect(value).toBeLessThanOrEqual(optimum);
      expect([null, optimum]).toContain(bound);
    }
  };
  await fc.assert(fc.asyncProperty(profitJob(fc.constant(0)), stayBelow), runs(10));
});

test("column generation brackets the optimum in one dimension", async () => {
  const jobs = fc.record({
    objective: fc.constant("cost"),
    panels: fc.constant([{ id: "bar", length: 40, width: 2, cost: 3 }]),
    pieces: named(fc.record({ length: between(5, 30), width: fc.constant(2), quantity: between(1, 6) }), 1, 5),
  });
  const bracket = async (job) => {
    const optimum = (await runMethod(job, "arc-flow")).value;
    const { value, bound } = await runMethod(job, "column-generation");
    expect(bound).toBeLessThanOrEqual(optimum);
    expect(value).toBeGreaterThanOrEqual(optimum);
  };
  await fc.assert(fc.asyncProperty(jobs, bracket), runs(20));
});
