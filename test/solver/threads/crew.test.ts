import { expect, test } from "vitest";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { Crew } from "../../../solver/threads/crew.ts";
import { glance } from "../../../solver/threads/glance.ts";
import { PlanKeeper } from "../../../solver/threads/plan-keeper.ts";
import { newClocks } from "../../../solver/threads/team.ts";

const panels = [{ id: "slab", length: 2850, width: 1620, cost: 240, quantity: 30 }];
const lineOf = (_, at) => {
  const [length, width] = [400 + ((at * 577) % 1400), 120 + ((at * 331) % 580)];
  return { id: `L${at}`, length, width, quantity: 1 + (at % 5), price: Math.round((length * width) / 9000) };
};

function solving(job, method = "default") {
  const problem = buildProblem(job);
  const settings = { options: {}, seed: 0, threads: 1, ticks: 6e6, deadline: Infinity };
  const task = { problem, method, ...settings, channel: method, clocks: newClocks(1) };
  return { task, keeper: new PlanKeeper(job, problem, () => {}) };
}

test("a small job is proven at a glance, with no worker and no HiGHS", () => {
  const { task, keeper } = solving({
    panels,
    pieces: [{ id: "tile", length: 600, width: 600, quantity: 16, price: 40 }],
  });
  expect(glance(task, keeper, () => expect.unreachable())).toBe(true);
  expect(keeper.close()).toMatchObject({ status: "optimal", value: 160 });
});

test("a larger one starts the workers, and if they fail, its first plan says so", async () => {
  const { task, keeper } = solving({ panels, pieces: Array.from({ length: 50 }, lineOf) }, "one that throws");
  using crew = new Crew(task, keeper);
  let isStarted = false;
  expect(glance(task, keeper, () => (isStarted = true))).toBe(false);
  expect(isStarted).toBe(true);
  await crew.run(undefined);
  const { status, value, warnings } = keeper.close();
  expect([status, value > 0]).toEqual(["feasible", true]);
  expect(warnings).toEqual([{ code: "search-failed", message: expect.stringContaining("one that throws") }]);
});
