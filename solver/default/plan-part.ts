import { dive } from "../columns/dive.ts";
import { ColumnGeneration } from "../columns/generation.ts";
import { lowestScore } from "../columns/lagrangian.ts";
import { wholeScope } from "../columns/scope.ts";
import { CountTree } from "../columns/tree.ts";
import { finishLeaves } from "../exact/finish-leaves.ts";
import { branchOnStrips, suitsStripTree } from "../exact/strip-tree.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import { wholeBound } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { boundByArea } from "./first-bound.ts";
import { firstPlan } from "./first-plan.ts";
import { replanNeighbourhoods, type Guide } from "./neighbourhoods.ts";
import { inTurns, type Task } from "./tasks.ts";

/** Dives in the tree's likeliest leaves by turns, or in the whole problem while there is none. */
function* diveAgain(generation: ColumnGeneration, tree: CountTree, ticks: number): Task {
  const { search, problem } = generation;
  for (;;) {
    const hope = (leaf: { estimate: number; dives: number }): number => (leaf.estimate - Math.max(search.bestScore(), lowestScore(problem))) / (1 + leaf.dives);
    const [leaf] = tree.liveLeaves().filter(({ estimate }) => wholeBound(estimate) > search.bestScore()).sort((a, b) => hope(b) - hope(a));
    const noise = leaf && leaf.dives++ === 0 ? 0 : 0.6 * search.random();
    dive(generation, leaf?.scope ?? wholeScope(problem), { noise, discrepancies: 2, ticks, care: search.random() < 0.3 ? "careful" : "quick" });
    yield;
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
  const trace = (what: string): void => { if (process.env.TRACE) console.log(what, "lp", master.score.toFixed(2), "best", search.bestScore(), "bound", search.bound(), "ticks", (search.spent() / 1e3).toFixed(0), "cpu", (process.cpuUsage().user / 1e3).toFixed(0)); }; //DBG
  try {
    trace("first"); //DBG
    master.add(first.solution.map(patternOf));
    generation.relax({ care: "quick", cutoff: search.bestScore(), ticks: 0.35 * search.ticksLeft(), onBound: (bound) => search.proveBound(bound, weak) }, byArea.values);
    trace("root"); //DBG
    const guide: Guide = { values: master.values.slice(), thresholds: master.thresholds.slice() };
    const diveTicks = 4 * search.spent() + 5e4;
    yield;
    dive(generation, wholeScope(problem), { noise: search.thread === 0 ? 0 : 0.2, discrepancies: 0, ticks: Math.min(diveTicks, 0.4 * search.ticksLeft()), care: "quick" });
    trace("dive"); //DBG
    const proves = search.thread === 0;
    const improves = search.thread > 0 || search.threads === 1;
    const byStrips = proves && suitsStripTree(problem);
    const tree = new CountTree(generation, weak);
    yield* inTurns(search, [
      { task: tree.grow(), share: 2 },
      { task: branchOnStrips(problem, search), share: byStrips ? 12 : 0 },
      { task: finishLeaves(generation, tree), share: improves ? 2 : 0 },
      { task: diveAgain(generation, tree, diveTicks), share: improves || !byStrips ? 1.5 : 0 },
      { task: replanNeighbourhoods(problem, search, guide), share: improves || !byStrips ? 4 : 0.1 },
    ]);
  } finally {
    master.dispose();
  }
}
