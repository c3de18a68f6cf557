import { boundByArea } from "../bounds/by-area.ts";
import { dive } from "../colgen/dive.ts";
import { relaxElastically, startElastically } from "../colgen/elastic-generation.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import type { Duals } from "../colgen/master.ts";
import type { CountNode, CountTree } from "../exact/count-tree.ts";
import type { Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import { isPlainTwoStage, kindCount, lowestScore } from "../model/traits.ts";
import { ELASTIC, FREE, ROOT, WEAK_MARGIN } from "../parameters.ts";
import { pricerFor } from "../pricing/pricer-for.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";

/** An elastic master comes near the answer in less time than a large simplex. Hands on its patterns, and returns its values. */
function* warmUp({ problem, search, pricer, columns }: ColumnGeneration): Generator<"idle" | void, Float64Array> {
  const master = startElastically(problem, search, boundByArea(problem));
  yield* relaxElastically(master, pricer, ELASTIC.shares.root * search.ticksLeft());
  columns.add(master.uses().flatMap(({ pattern, amount }) => (amount > 0 ? [pattern] : [])));
  return master.duals().values;
}

/** Solves the master for the whole problem, and dives once. Returns its duals, and the work that a dive should get. */
export function* solveRoot(
  generation: ColumnGeneration,
  guess: Float64Array,
): Generator<"idle" | void, { guide: Duals; diveTicks: number }> {
  const { problem, search, master, pricer } = generation;
  const started = search.spent();
  if (isPlainTwoStage(problem) && kindCount(problem) >= ELASTIC.leastRows) guess = yield* warmUp(generation);
  generation.columns.addLayouts(search.best());
  const onBound = (bound: number): void => search.proveBound(bound, pricer.isWeak);
  const slack = ROOT.slack * Math.abs(search.bound());
  const ticks = ROOT.share * search.ticksLeft();
  generation.relax({ care: "proving", slack, cutoff: search.bestScore(), ticks, onBound }, guess);
  const guide = { values: master.values.slice(), thresholds: master.thresholds.slice() };
  const diveTicks = Math.min(
    ROOT.diveTimes * (search.spent() - started) + ROOT.leastDiveTicks,
    ROOT.share * search.ticksLeft(),
  );
  yield;
  dive(generation, { noise: search.isProver ? 0 : 0.2, discrepancies: 0, ticks: diveTicks });
  return { guide, diveTicks };
}

/** Dives in the tree's likeliest leaves by turns, or in its open nodes while it has none. */
export function* diveInTree(generation: ColumnGeneration, tree: CountTree, ticks: number): Task {
  const { search, problem } = generation;
  const tolerance = 1e4 * generation.master.tolerance;
  const floor = lowestScore(problem);
  const hope = (leaf: CountNode): number => (leaf.estimate - Math.max(search.bestScore(), floor)) / (1 + leaf.dives);
  for (;;) {
    const hopeful = tree.liveLeaves().filter(({ estimate }) => wholeBound(estimate) > search.bestScore());
    const [leaf] = (hopeful.length > 0 ? hopeful : tree.openNodes()).toSorted((a, b) => hope(b) - hope(a));
    const noise = leaf && leaf.dives++ === 0 ? 0 : 0.5 * search.random();
    const scope = leaf?.scope ?? wholeScope(problem);
    // Where every piece fits, least counts would leave the master nothing to optimise, and the dive nothing to follow.
    const fitsAll = problem.objective === "cost" || leaf?.certificate?.values.every((value) => value <= tolerance);
    const least = fitsAll ? scope.least.map(() => 0) : scope.least;
    const care = search.random() < 0.75 ? "careful" : "quick";
    const room = Math.min(ticks * (1 + 3 * search.random()), search.ticksLeft() / 2);
    yield dive(generation, { noise, discrepancies: 2, ticks: room, care }, { ...scope, least });
  }
}

/** Column generation and diving with free patterns, which weighs many panels and prices against each other. */
export function* combineFreePatterns(problem: Problem, search: Search): Task {
  using generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
  // Where pricing cannot be finished it falls back on areas, and the bound stays well above the master's score.
  const onBound = (bound: number): void =>
    search.proveBound(bound, bound - generation.master.score > WEAK_MARGIN * Math.abs(bound));
  generation.columns.addLayouts(search.best());
  const guess = boundByArea(problem).values;
  for (let round = 1; ; round++) {
    const ticks = Math.min(round * 20 * FREE.turn, search.ticksLeft() / 4);
    const care = search.isProver && round % 4 === 2 ? "proving" : "careful";
    generation.columns.setScope(wholeScope(problem));
    generation.relax({ care, cutoff: search.bestScore(), ticks, onBound }, round === 1 ? guess : undefined);
    yield;
    yield dive(generation, { noise: 0.3 * search.random(), discrepancies: 1, ticks });
  }
}
