import fc from "fast-check";
import { expect, test } from "vitest";
import { buildProblem } from "../../../solver/model/build-problem.ts";
import { withoutTurning } from "../../../solver/model/simpler-saws.ts";
import { PlanWriter } from "../../../solver/output/plan-writer.ts";
import { seededRandom } from "../../../solver/runtime/random.ts";
import { outcomeOf } from "../../../solver/runtime/round.ts";
import { Search } from "../../../solver/runtime/search.ts";
import { planByEffort } from "../../../solver/strategy/ladder.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { searchOn, tinyJobs } from "../brute-force.ts";

/** Far too little for these jobs, so that a richer saw on its own would often end behind. */
const TICKS = 4000;

function shopJob(seed) {
  const random = seededRandom(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pieces = Array.from({ length: 14 }, (_, at) => {
    const [length, width] = [between(25, 130), between(15, 70)];
    const price = Math.round((length * width) / between(40, 60));
    return { id: `p${at}`, length, width, price, quantity: between(1, 6), rotate: at === 0 };
  });
  const panels = ["A", "B"].map((id) => ({ id, length: between(200, 280), width: between(120, 160), cost: 500 }));
  return { pieces, panels };
}

const unturned = (job) => ({ ...job, pieces: job.pieces.map((piece) => ({ ...piece, rotate: false })) });

function climb(plain, rules) {
  const job = { ...plain, rules };
  const {
    problem,
    search: { highs },
  } = searchOn(job);
  const rounds = [];
  const outcome = planByEffort(problem, TICKS, ({ problem: own, ticks, planner, isMoot }) => {
    const search = new Search(own, { highs, ticks, ticksLeft: () => (isMoot?.(search) ? 0 : Infinity) });
    planner(own, search);
    rounds.push({ layout: own.layout, score: search.bestScore(), spent: search.spent() });
    return outcomeOf(search);
  });
  expect(verify(job, new PlanWriter(job, problem).write(outcome.solution)).faults).toEqual([]);
  return { ...outcome, rounds };
}

test("each richer layout runs the very rounds of the simpler one, and earns no less", () => {
  const runs = ["two-stage", "three-stage", "guillotine", "free"].map((layout) => climb(shopJob(2), { layout }));
  for (let at = 1; at < runs.length; at++) {
    expect(runs[at].rounds.slice(1, -1)).toEqual(runs[at - 1].rounds);
    expect(runs[at].score).toBeGreaterThanOrEqual(runs[at - 1].score);
  }
});

test.each([3, 4])("in two stages, either first cut and turning earn no less (seed %i)", (seed) => {
  const job = shopJob(seed);
  const either = climb(job, { firstCut: "either" }).score;
  for (const firstCut of ["length", "width"]) {
    const { score } = climb(job, { firstCut });
    expect(either).toBeGreaterThanOrEqual(score);
    expect(score).toBeGreaterThanOrEqual(climb(unturned(job), { firstCut }).score);
  }
});

test("an easy job is proven at the first look, and no simpler saw is tried", () => {
  const job = {
    objective: "cost",
    panels: [{ id: "slab", length: 100, width: 100, cost: 1 }],
    pieces: [{ id: "tile", length: 50, width: 25, quantity: 16, rotate: true }],
  };
  expect(climb(job, { layout: "guillotine" })).toMatchObject({
    score: -2,
    bound: -2,
    rounds: [{ layout: "guillotine" }],
  });
});

test("a problem without turning is that of the job without it", () => {
  const upright = { id: "upright", length: 2, width: 5, quantity: 3, rotate: true };
  const property = fc.property(tinyJobs({ objectives: ["profit", "cost"], layouts: ["two-stage"] }), (tiny) => {
    const job = { ...tiny, pieces: [...tiny.pieces, upright] };
    expect(withoutTurning(buildProblem(job))).toEqual(buildProblem(unturned(job)));
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});
