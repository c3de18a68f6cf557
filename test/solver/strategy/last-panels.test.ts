import { expect, test } from "vitest";
import { startSearch } from "../../../solver/heuristics/first-plan.ts";
import { seededRandom } from "../../../solver/runtime/random.ts";
import { finish, forTicks } from "../../../solver/runtime/tasks.ts";
import { diveAndMend } from "../../../solver/strategy/last-panels.ts";
import { runOn } from "../brute-force.ts";

test("mended dives cut a repeating order from as few panels as its area allows, 97% full", () => {
  const random = seededRandom(3);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const job = {
    objective: "cost",
    rules: { layout: "three-stage", firstCut: "either" },
    panels: [{ id: "board", length: 280, width: 140, cost: 1 }],
    pieces: Array.from({ length: 10 }, (_, at) => ({
      id: `p${at}`,
      length: between(15, 95),
      width: between(8, 50),
      quantity: between(40, 90),
    })),
  };
  let first;
  const method = (problem, search) => {
    startSearch(problem, search);
    first = search.bestScore();
    finish(forTicks(search, diveAndMend(problem, search), Infinity));
  };
  const { score, bound } = runOn(job, method, 300_000);
  expect(first).toBeLessThan(bound);
  expect(score).toBe(bound);
});
