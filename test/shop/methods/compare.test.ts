import { expect, test } from "vitest";
import { lengthFromNumber } from "../../../measure/length.ts";
import { compareMethods } from "../../../shop/methods/compare.ts";
import { warningOf } from "../../../solver/format/warnings.ts";
import { solve } from "../../../solver/index.ts";
import { DECOMPOSITION_EXAMPLE } from "../../solver/published/examples.ts";

async function compare(choices, { language = "en", controller = new AbortController(), solver = solve } = {}) {
  let runs;
  await compareMethods(
    choices.map(([name, options = {}]) => ({ name, options })),
    { job: DECOMPOSITION_EXAMPLE, minorUnits: 100, secondsEach: 60, solve: solver, language },
    { signal: controller.signal, report: (progress) => (runs = progress), seconds: () => performance.now() / 1000 },
  );
  return runs;
}

test("reports each method's profit, bound and model in minor units", async () => {
  const [heuristic, exact] = await compare([["panel-type"], ["arc-flow", { cuts: "off" }]]);
  expect(heuristic).toMatchObject({ flag: "panel-type", state: "feasible", value: 48_200, bound: null });
  expect(heuristic.history.at(-1).value).toBe(48_200);
  expect(exact).toMatchObject({ flag: "arc-flow:cuts=off", state: "optimal", value: 56_500, bound: 56_500 });
  expect(exact.model.rootBound).toBe(59_629);
});

/** Stands in for a solve that is not refused, and answers with the first panel's length. */
const atOnce = async (job, options) =>
  job === DECOMPOSITION_EXAMPLE && options.method !== "default"
    ? solve(job, options)
    : { status: "feasible", value: job.panels[0].length, bound: null, warnings: [warningOf("first-fit")] };

test("gives a refusal in the shop's language, and then runs the method on its example beside the default", async () => {
  const runs = await compare([["default"], ["stacks-1"], ["disjunctive"]], { language: "tr", solver: atOnce });
  expect(runs.map(({ flag, example, reason, value }) => [flag, example && example.name, reason ?? value])).toEqual([
    ["default", null, 10_000],
    ["stacks-1", null, "yalnızca en düşük maliyet için plan yapar"],
    ["disjunctive", null, "yalnızca en kısa boy için plan yapar"],
    ["default", "fewCrates", 240_000],
    ["stacks-1", "fewCrates", 240_000],
    ["default", "shortestLength", lengthFromNumber(1800)],
    ["disjunctive", "shortestLength", lengthFromNumber(1800)],
  ]);
  expect(runs.at(-1).warnings).toEqual(["first-fit"]);
});

test("keeps the running method's plan at Stop, and skips the rest", async () => {
  const controller = new AbortController();
  const stopAtFirstPlan = (job, options) =>
    solve(job, { ...options, onProgress: ({ value }) => value > 0 && controller.abort() });
  const [stopped, next] = await compare([["model-1"], ["model-2"]], { controller, solver: stopAtFirstPlan });
  expect(stopped.value).toBeGreaterThan(0);
  expect(next).toMatchObject({ state: "skipped", value: null });
});
