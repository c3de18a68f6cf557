import { expect, test } from "vitest";
import { finish } from "../../../solver/runtime/tasks.ts";
import { scheduleFor, Windows } from "../../../solver/stacks/schedule.ts";
import { StackGeneration } from "../../../solver/stacks/stack-generation.ts";
import { planWindowByWindow } from "../../../solver/stacks/window-beam.ts";
import { judgeOnTinyJobs, tinyJobs } from "../brute-force.ts";

function byBeam(problem, search) {
  using generation = new StackGeneration(problem, search);
  finish(planWindowByWindow(generation, new Windows(scheduleFor(problem, [], search.random), -1), 3000));
}

test("window by window, plans keep every rule, and most are the best that there is", () => {
  const jobs = tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"], stacks: [1, 2] });
  expect(judgeOnTinyJobs(jobs, byBeam, { runs: 20, ticks: 100_000 }).best).toBeGreaterThan(14);
});
