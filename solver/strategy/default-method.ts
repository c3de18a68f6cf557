import { leastLength } from "../bounds/least-length.ts";
import { boundElastically, relaxElastically, startElastically } from "../colgen/elastic-generation.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import { CountTree } from "../exact/count-tree.ts";
import { finishLeaves } from "../exact/finish-leaves.ts";
import { firstLookTicks, proveForRicherSaw, proveFree } from "../exact/proofs.ts";
import { branchOnStrips } from "../exact/strip-tree/strip-tree.ts";
import { combineFreePatterns, diveInTree, solveRoot } from "../heuristics/dives.ts";
import { chooseLots, planWithSketchedLots, suitsSketch } from "../heuristics/lot-search.ts";
import { firstPlan, startSearch } from "../heuristics/first-plan.ts";
import { LargeDives } from "../heuristics/large-dives.ts";
import { replanNeighbourhoods } from "../heuristics/neighbourhoods.ts";
import { repack } from "../heuristics/repacking/repack.ts";
import { moveFreely, ruinAndRecreate } from "../heuristics/ruin-and-recreate/ruin-and-recreate.ts";
import { ValueCorrection } from "../heuristics/value-correction.ts";
import { shortenTail, shortenWhole, startFromCrossStrips, useFewPanels } from "../length/shorten.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { panelCount } from "../model/solution.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { orderedCount, stageLimit, stockCount } from "../model/traits.ts";
import { CORRECTION, ELASTIC, FREE, LENGTH, RUIN, SHARES, STACKS, STRIP_TREE } from "../parameters.ts";
import { pricerFor } from "../pricing/pricer-for.ts";
import type { Pricer } from "../pricing/pricer.ts";
import { StripPricer } from "../pricing/strips/strip-pricer.ts";
import { suitsRefills } from "../refill/refill.ts";
import type { Search } from "../runtime/search.ts";
import { finish, forTicks, inTurns, type Task } from "../runtime/tasks.ts";
import { branchOnPairs } from "../stacks/pair-tree.ts";
import { replanWindows } from "../stacks/replan-windows.ts";
import { searchSchedules } from "../stacks/schedule-search.ts";
import { StackCorrection } from "../stacks/stack-correction.ts";
import { offerWithinLimit, planWithoutLimit } from "../stacks/without-limit.ts";
import { forSimplerSaw, partByPart, runFor } from "./children.ts";
import { diveAndMend } from "./last-panels.ts";
import { withRefills } from "./with-refills.ts";
import { planWithRemnants } from "./with-remnants.ts";
import {
  columnShares,
  freeShares,
  isProvable,
  largeJobShares,
  provesAlone,
  richerSawShares,
  sawnShareOf,
  stackShares,
  strainOf,
  suitsRicherTables,
  suitsSchedules,
  suitsSimplex,
  ticksForColumns,
} from "./shares.ts";

// The default method, from the whole job down to one material on a two-stage saw. Every thread runs all of this with
// its own random numbers, and hears of the others' plans and bounds as it goes. Steps marked `isProver` run on the
// first thread alone. Those given to `inTurns` share a thread, as shares.ts says.

export function planByDefault(problem: Problem, search: Search): void {
  if (problem.objective === "length") planLength(problem, search);
  else if (problem.remnants) planWithRemnants(problem, search, planForMoney);
  else planForMoney(problem, search);
}

/** Goes on from the finished plan of a simpler saw, which the search already holds. */
export function improveByDefault(problem: Problem, search: Search): void {
  if (problem.objective === "length" || limitsStacks(problem)) planByDefault(problem, search);
  else if (problem.layout === "free") placeFreely(problem, search);
  else partByPart(problem, search, withRefills(improveForSaw));
}

/** The fewest panels, and then an ever shorter last one. Each try is a problem of `cost`. */
function planLength(problem: Problem, search: Search): void {
  const { length, weak } = leastLength(problem);
  if (length === 0) search.offer([]);
  search.proveBound(-length, weak);
  if (!search.isOver()) useFewPanels(problem, search, planForMoney);
  const panels = panelCount(search.best() ?? []);
  if (panels === 0 || search.isOver()) return;
  const hasTail = panels >= LENGTH.severalPanels;
  if (!hasTail) startFromCrossStrips(problem, search, planLength);
  const planners = { forMoney: planForMoney, freely: placeFreely };
  const steps = {
    whole: shortenWhole(problem, search, planners),
    tail: hasTail && !limitsStacks(problem) && shortenTail(problem, search, planners),
  };
  finish(inTurns(search, SHARES.length, steps));
}

/** For `profit` or `cost`. A limit on open stacks makes the order part of the plan, and `lastPanel` then comes last. */
function planForMoney(problem: Problem, search: Search, lastPanel = -1): void {
  if (!limitsStacks(problem)) return planInAnyOrder(problem, search);
  offerWithinLimit(problem, search, firstPlan(problem, search).solution, lastPanel);
  const correction = new StackCorrection(problem, search, lastPanel);
  if (!suitsSchedules(problem))
    finish(forTicks(search, correction.buildOne(), STACKS.firstPlanShare * search.ticksLeft()));
  const steps = {
    noLimit: search.isProver && planWithoutLimit(problem, search, lastPanel, planInAnyOrder),
    pairs: search.isProver && branchOnPairs(problem, search, lastPanel),
    schedules: searchSchedules(problem, search, lastPanel),
    corrections: correction.run(),
    windows: replanWindows(problem, search, lastPanel),
  };
  finish(inTurns(search, stackShares(problem, search), steps));
}

/** Free layouts start from guillotine ones. A small job is soon proven freely; a large one gains most from the saw. */
function planInAnyOrder(problem: Problem, search: Search): void {
  if (problem.layout !== "free") return planSawn(problem, search);
  runFor(FREE.firstSawnShare, planSawn, problem, search);
  if (stockCount(problem) > 1 || suitsRefills(problem)) {
    runFor(FREE.firstFreeShare, placeFreely, problem, search);
    runFor(sawnShareOf(problem), planSawn, problem, search);
  }
  if (!search.isOver()) placeFreely(problem, search);
}

export function placeFreely(problem: Problem, search: Search, start?: Solution): void {
  const steps = {
    moves: moveFreely(problem, search),
    repacking: repack(problem, search, start),
    proofs: search.isProver && proveFree(problem, search),
    patterns: combineFreePatterns(problem, search),
  };
  finish(inTurns(search, freeShares(problem, search, start), steps));
}

function planSawn(problem: Problem, search: Search): void {
  partByPart(problem, search, withRefills(planForSaw));
}

/** A saw with more than two stages takes a first look, starts from the simpler saw's plan, and improves on that. */
function* planForSaw(problem: Problem, search: Search): Task {
  if (stageLimit(problem) === 2) return yield* planByPatterns(problem, search);
  startSearch(problem, search);
  yield;
  const ticks = firstLookTicks(search);
  using moves = ruinAndRecreate(problem, search);
  using proofs = proveForRicherSaw(problem, search);
  if (orderedCount(problem) <= RUIN.mostPieces) yield* forTicks(search, moves, ticks);
  if (problem.layout !== "free" && search.isProver) yield* forTicks(search, proofs, ticks);
  if (search.isOver()) return;
  yield* forSimplerSaw(problem, search, planForSaw, strainOf(problem, search));
  yield* improveForSaw(problem, search);
}

function* improveForSaw(problem: Problem, search: Search): Task {
  if (stageLimit(problem) === 2) return yield* planByPatterns(problem, search);
  // What holds for a guillotine does not hold for a free layout, which has proofs of its own.
  const isSawn = problem.layout !== "free";
  const hasTables = isSawn && suitsRicherTables(problem);
  const patterns = suitsSketch(problem)
    ? planWithSketchedLots(problem, search, planByPatterns)
    : planByPatterns(problem, search, hasTables ? pricerFor(problem, search) : undefined);
  const proofs = isSawn && search.isProver && proveForRicherSaw(problem, search);
  yield* inTurns(search, richerSawShares(problem, search), {
    dives: isSawn && diveAndMend(problem, search),
    moves: ruinAndRecreate(problem, search),
    proofs,
    patterns,
  });
}

/** A first plan, and then column generation: on an elastic master where a simplex would be too slow. */
function* planByPatterns(problem: Problem, search: Search, ownPricer?: Pricer): Task {
  const byArea = startSearch(problem, search);
  yield;
  using strips = branchOnStrips(problem, search);
  if (provesAlone(problem, search)) yield* strips;
  if (search.isOver()) return;
  const pricer = ownPricer ?? new StripPricer(problem, search);
  const correction = new ValueCorrection(problem, search, pricer, byArea.rate);
  const corrections = correction.run();
  if (!suitsSimplex(problem, search)) {
    const master = startElastically(problem, search, byArea);
    const { root, dive } = pricer.isWeak ? ELASTIC.sharesWithoutBound : ELASTIC.shares;
    yield* relaxElastically(master, pricer, root * search.ticksLeft());
    const dives = new LargeDives(master, pricer);
    yield* dives.diveAfter([], dive * search.ticksLeft());
    return yield* inTurns(search, largeJobShares(problem, search), {
      bound: search.isProver && !pricer.isWeak && boundElastically(master, pricer),
      dives: dives.run(),
      corrections: !search.best() && corrections,
      neighbourhoods: replanNeighbourhoods(problem, search, master.duals()),
      moves: ruinAndRecreate(problem, search),
    });
  }

  yield* forTicks(search, corrections, ticksForColumns(problem) / CORRECTION.rootTicksForOne);
  using generation = new ColumnGeneration(problem, search, pricer);
  const { guide, diveTicks } = yield* solveRoot(generation, byArea.values);
  const tree = new CountTree(generation);
  yield* chooseLots(generation, tree, diveTicks);
  yield* inTurns(search, columnShares(problem, search), {
    counts: tree.grow(),
    strips,
    leaves: finishLeaves(generation, tree),
    dives: diveInTree(generation, tree, isProvable(problem) ? STRIP_TREE.diveTicks : diveTicks),
    neighbourhoods: replanNeighbourhoods(problem, search, guide),
    moves: ruinAndRecreate(problem, search),
  });
}
