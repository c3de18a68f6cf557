import { dive } from "../columns/dive.ts";
import { ColumnGeneration } from "../columns/generation.ts";
import { lowestScore } from "../columns/lagrangian.ts";
import { wholeScope } from "../columns/scope.ts";
import { branchOnCounts } from "../columns/tree.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import type { Search } from "../search/search.ts";
import { boundByArea } from "./first-bound.ts";
import { firstPlan } from "./first-plan.ts";
import { replanNeighbourhoods, type Guide } from "./neighbourhoods.ts";
import { inTurns, type Task } from "./tasks.ts";

function* diveAgain(generation: ColumnGeneration, ticks: number): Task {
  const { search, problem } = generation;
  for (;;) {
    yield;
    dive(generation, wholeScope(problem), { noise: 0.6 * search.random(), discrepancies: 2, ticks, care: "quick" });
  }
}

export function* planPart(problem: Problem, search: Search): Task {
  const first = firstPlan(problem, search);
  if (first.isComplete) search.offer(first.solution);
  const byArea = boundByArea(problem);
  search.proveBound(byArea.bound < lowestScore(problem) ? -Infinity : byArea.bound, true);
  yield;
  const weak = stageLimit(problem) > 2;
  const generation = new ColumnGeneration(problem, search, new StripPricer(problem, search));
  const { master } = generation;
  const trace = (what: string): void => {
    if (process.env.TRACE)
      console.log(
        what,
        "lp",
        master.score.toFixed(2),
        "best",
        search.bestScore(),
        "bound",
        search.bound(),
        "ticks",
        (search.spent() / 1e3).toFixed(0),
        "cpu",
        (process.cpuUsage().user / 1e3).toFixed(0),
      );
  };
  try {
    trace("first");
    master.add(first.solution.map(patternOf));
    generation.relax(
      {
        care: "quick",
        cutoff: search.bestScore(),
        ticks: 0.35 * search.ticksLeft(),
        onBound: (bound) => search.proveBound(bound, weak),
      },
      byArea.values,
    );
    trace("root");
    const guide: Guide = { values: master.values.slice(), thresholds: master.thresholds.slice() };
    const rootTicks = search.spent();
    yield;
    dive(generation, wholeScope(problem), {
      noise: search.thread === 0 ? 0 : 0.2,
      discrepancies: 0,
      ticks: Math.min(4 * rootTicks + 1e5, 0.4 * search.ticksLeft()),
      care: "quick",
    });
    trace("dive");
    const proves = search.thread === 0;
    yield* inTurns(search, [
      { task: branchOnCounts(generation, weak), share: proves ? 4 : 0 },
      { task: diveAgain(generation, 4 * rootTicks + 1e5), share: Number(process.env.DS ?? 1) },
      { task: replanNeighbourhoods(problem, search, guide), share: 2 },
    ]);
  } finally {
    master.dispose();
  }
}
