import { dive } from "../columns/dive.ts";
import { ColumnGeneration } from "../columns/generation.ts";
import { lowestScore, orInfeasible } from "../columns/lagrangian.ts";
import { wholeScope } from "../columns/scope.ts";
import { CountTree, type Node } from "../columns/tree.ts";
import { finishLeaves } from "../exact/finish-leaves.ts";
import { branchOnStrips } from "../exact/strip-tree.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import type { Pricer } from "../pricing/pricer.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import { wholeBound } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { ruinAndRecreate } from "../stages/ruin-and-recreate.ts";
import { boundByArea } from "./first-bound.ts";
import { firstPlan, scopeWithLots } from "./first-plan.ts";
import { replanNeighbourhoods } from "./neighbourhoods.ts";
import { sharesFor } from "./shares.ts";
import { forTicks, inTurns, type Task } from "./tasks.ts";
import { ValueCorrection } from "./value-correction.ts";

/** The root is solved when its bound is within this share of the master's score. */
const ROOT_SLACK = 1e-4;

/** About the work of column generation on the whole problem. Most of a large stock is priced but never used. */
function ticksForColumns({ pieces, panels }: Problem): number {
  return 0.13 * (pieces.length + Math.min(panels.length, pieces.length)) ** 3 + 800 * panels.length;
}

/** Dives in the tree's likeliest leaves by turns, or in its open nodes while it has none. */
function* diveAgain(generation: ColumnGeneration, tree: CountTree, ticks: number): Task {
  const { search, problem } = generation;
  const floor = lowestScore(problem);
  const hope = (leaf: Node): number => (leaf.estimate - Math.max(search.bestScore(), floor)) / (1 + leaf.dives);
  for (;;) {
    const hopeful = tree.liveLeaves().filter(({ estimate }) => wholeBound(estimate) > search.bestScore());
    const [leaf] = (hopeful.length > 0 ? hopeful : tree.openNodes()).toSorted((a, b) => hope(b) - hope(a));
    const noise = leaf && leaf.dives++ === 0 ? 0 : 0.5 * search.random();
    const scope = leaf?.scope ?? wholeScope(problem);
    // Under `cost`, least counts would leave the master nothing to optimise, and the dive nothing to follow.
    const least = problem.objective === "cost" ? scope.least.map(() => 0) : scope.least;
    const care = search.random() < 0.75 ? "careful" : "quick";
    const room = Math.min(ticks * (1 + 3 * search.random()), search.ticksLeft() / 2);
    dive(generation, { ...scope, least }, { noise, discrepancies: 2, ticks: room, care });
    yield;
  }
}

function* planByColumns(problem: Problem, search: Search, pricer: Pricer, guess: Float64Array, isWeak: boolean): Task {
  const generation = new ColumnGeneration(problem, search, pricer);
  const { master } = generation;
  try {
    const started = search.spent();
    master.add((search.best() ?? []).map(patternOf));
    const onBound = (bound: number): void => search.proveBound(bound, isWeak);
    const slack = ROOT_SLACK * Math.abs(search.bound());
    generation.relax(
      { care: "proving", slack, cutoff: search.bestScore(), ticks: 0.3 * search.ticksLeft(), onBound },
      guess,
    );
    const guide = { values: master.values.slice(), thresholds: master.thresholds.slice() };
    const diveTicks = Math.min(3 * (search.spent() - started) + 5e4, 0.3 * search.ticksLeft());
    yield;
    dive(generation, wholeScope(problem), {
      noise: search.thread === 0 ? 0 : 0.2,
      discrepancies: 0,
      ticks: diveTicks,
      care: "quick",
    });
    const shares = sharesFor(problem, search);
    const tree = new CountTree(generation, isWeak);
    yield* inTurns(search, [
      { task: tree.grow(), share: shares.counts },
      { task: branchOnStrips(problem, search), share: shares.strips },
      { task: finishLeaves(generation, tree), share: shares.leaves },
      { task: diveAgain(generation, tree, diveTicks), share: shares.dives },
      { task: replanNeighbourhoods(problem, search, guide), share: shares.neighbourhoods },
      { task: ruinAndRecreate(problem, search), share: shares.moves },
    ]);
  } finally {
    master.dispose();
  }
}

/** The default method on a problem that does not split any further. A richer saw brings a pricer with its own bounds. */
export function* planPart(problem: Problem, search: Search, ownPricer?: Pricer): Task {
  const first = firstPlan(problem, search);
  if (first.isComplete) search.offer(first.solution);
  const byArea = boundByArea(problem);
  search.proveBound(orInfeasible(problem, byArea.bound), true);
  yield;
  const pricer = ownPricer ?? new StripPricer(problem, search);
  const correction = new ValueCorrection(problem, search, pricer, byArea.rate);
  const corrections = correction.run(scopeWithLots(problem));
  const rootTicks = ticksForColumns(problem);
  const affordsColumns = rootTicks < 0.5 * search.ticksLeft();
  yield* forTicks(search, corrections, affordsColumns ? rootTicks / 10 : 0.4 * search.ticksLeft());
  if (affordsColumns)
    return yield* planByColumns(problem, search, pricer, byArea.values, stageLimit(problem) > 2 && !ownPricer);
  yield* inTurns(search, [
    { task: corrections, share: 1 },
    { task: replanNeighbourhoods(problem, search, correction.guide), share: 10 },
    { task: ruinAndRecreate(problem, search), share: sharesFor(problem, search).moves * 4 },
  ]);
}
