import fc from "fast-check";
import { expect, test } from "vitest";
import { planByDefault } from "../../../solver/strategy/default-method.ts";
import { runOn, soundJob } from "../brute-force.ts";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { solve } from "../../../solver/index.ts";

const LAYOUTS = ["two-stage-exact", "two-stage", "three-stage", "guillotine", "free"];
const between = (min, max) => fc.integer({ min, max });

/** Whole, in millionths, near the limit, and both at once. */
const MONEY = [
  (amount) => amount,
  (amount, fine) => Number((amount + fine / 1e6).toFixed(6)),
  (amount, fine) => amount * 1e6 + fine,
  (amount, fine) => Number((amount * 1e5 + fine / 1e6).toFixed(6)),
];

const jobs = fc
  .record({
    objective: fc.constantFrom("profit", "profit", "cost"),
    layout: fc.constantFrom(...LAYOUTS),
    kerf: fc.constantFrom(0, 0.4, 1),
    money: between(0, MONEY.length - 1),
    pieces: fc.array(
      fc.record({
        length: between(15, 70),
        width: between(10, 50),
        quantity: between(1, 3),
        rotate: fc.boolean(),
        price: fc.tuple(between(20, 300), between(0, 999_999)),
      }),
      { minLength: 3, maxLength: 6 },
    ),
    panels: fc.array(
      fc.record({
        length: between(80, 130),
        width: between(55, 90),
        quantity: between(1, 2),
        cost: fc.tuple(between(100, 500), between(0, 999_999)),
        defects: fc.array(
          fc.record({ x: between(0, 70), y: between(0, 45), length: between(2, 9), width: between(2, 9) }),
          {
            maxLength: 1,
          },
        ),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(({ objective, layout, kerf, money, pieces, panels }) => ({
    objective,
    rules: { layout, kerf },
    pieces: pieces.map((piece, at) => ({ ...piece, id: `p${at}`, price: MONEY[money](...piece.price) })),
    panels: panels.map((panel, at) => ({ ...panel, id: `P${at}`, cost: MONEY[money](...panel.cost) })),
  }));

function relaxationsOf(job) {
  const { rules, panels } = job;
  const richer = LAYOUTS[LAYOUTS.indexOf(rules.layout) + 1];
  return [
    richer && { ...job, rules: { ...rules, layout: richer } },
    rules.kerf > 0 && { ...job, rules: { ...rules, kerf: rules.kerf / 2 } },
    { ...job, panels: panels.map((panel) => ({ ...panel, quantity: panel.quantity + 1 })) },
    panels.some(({ defects }) => defects.length > 0) && soundJob(job),
  ].filter(Boolean);
}

/** As earnings: `-Infinity` stands for no plan, and for the bound of a job that has none. */
function earnings(job, value, otherwise) {
  return value === null || value === undefined ? otherwise : job.objective === "cost" ? -value : value;
}

function inThisThread(job) {
  const { problem, value, bound } = runOn(job, planByDefault, Number(process.env.PROPERTY_TICKS ?? 30_000));
  const limit = earnings(job, new PlanWriter(job, problem).bound(bound), bound);
  return { value: earnings(job, value, -Infinity), bound: limit };
}

async function onTwoThreads(job) {
  const plan = await solve(job, { effort: 1, threads: 2 });
  expect(plan.warnings).toBeUndefined();
  const bound = earnings(job, plan.bound, plan.status === "infeasible" ? -Infinity : Infinity);
  return { value: earnings(job, plan.value, -Infinity), bound };
}

async function expectRelaxationsToHold(solved, seed, numRuns) {
  const property = fc.asyncProperty(jobs, async (job) => {
    const { value, bound } = await solved(job);
    expect(bound).toBeGreaterThanOrEqual(value);
    for (const other of relaxationsOf(job)) {
      const relaxed = await solved(other);
      expect(relaxed.bound).toBeGreaterThanOrEqual(Math.max(value, relaxed.value));
    }
  });
  await fc.assert(property, { seed, numRuns, endOnFailure: true });
}

test("with fine and large money, no plan beats the bound of a relaxation of its job", async () => {
  await expectRelaxationsToHold(
    inThisThread,
    Number(process.env.PROPERTY_SEED ?? 1),
    Number(process.env.PROPERTY_RUNS ?? 10),
  );
});

test("the same holds on two threads, and none of them fails", async () => {
  await expectRelaxationsToHold(onTwoThreads, 2, 1);
});
