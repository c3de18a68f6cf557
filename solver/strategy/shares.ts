import { lotChoiceCount } from "../colgen/lots.ts";
import { suitsStripTree } from "../exact/strip-tree/strip-tree.ts";
import { mixesPanels } from "../heuristics/neighbourhoods.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { panelCount, pieceCount } from "../model/solution.ts";
import { stackCount } from "../model/stack-limit.ts";
import { hasMatchGroups, isPlainTwoStage, kindCount, orderedCount, stageLimit, stockCount } from "../model/traits.ts";
import {
  ELASTIC,
  FREE,
  LAST_PANELS,
  LOTS,
  MASTER,
  REFILL,
  RICHER_SAW,
  ROOT,
  RUIN,
  SHARES,
  STACKS,
  STRIP_TREE,
} from "../parameters.ts";
import { suitsPiles } from "../pricing/multi-stage/piled-layouts.ts";
import { suitsRefills } from "../refill/refill.ts";
import type { Search } from "../runtime/search.ts";

// How a thread divides its work among the steps that take turns on it. A share of 0 leaves a step out.

/** About the work of column generation on the whole problem. Most of a large stock is priced but never used. */
export function ticksForColumns({ pieces, panels }: Problem): number {
  const rows = pieces.length + Math.min(panels.length, pieces.length);
  return ROOT.ticksACubedRow * rows ** 3 + ROOT.ticksAPanel * panels.length;
}

/** Too many pieces to move all at once, on more than a few panels, and no lots to choose. */
function isBulk(problem: Problem): boolean {
  const hasPanels = stockCount(problem) > REFILL.mostPanels && !suitsRefills(problem);
  return hasPanels && orderedCount(problem) > RUIN.mostPieces && !hasMatchGroups(problem);
}

/** On a richer saw, a simplex over many kinds of piece and panel needs more rounds of bundles than it can afford. */
export function suitsRicherTables(problem: Problem): boolean {
  const isSlow = problem.objective === "profit" && isBulk(problem) && !suitsPiles(problem);
  return kindCount(problem) <= RICHER_SAW.mostKindsForTables && !isSlow;
}

/** Beyond the dense simplex an elastic master does better, but only the count tree weighs the choice of lots. */
export function suitsSimplex(problem: Problem, search: Search): boolean {
  if (stageLimit(problem) > 2 && !suitsRicherTables(problem) && !hasMatchGroups(problem)) return false;
  const isAffordable = ticksForColumns(problem) < ROOT.mostOfTheWork * search.ticksLeft();
  const rows = problem.pieces.length + Math.min(problem.panels.length, problem.pieces.length);
  // With every slab its own kind, the count tree hardly moves the bound, and elastic dives lose less.
  const isMeasured = isPlainTwoStage(problem) && problem.panels.length > STRIP_TREE.mostPanels;
  return isAffordable && (rows < (isMeasured ? ELASTIC.leastRows : MASTER.mostDenseRows) || hasMatchGroups(problem));
}

export function isProvable(problem: Problem): boolean {
  return suitsStripTree(problem) && kindCount(problem) <= STRIP_TREE.provableRows;
}

/** Every other thread of a team leaves plans to its twins. It so has no master to solve, and far less code to compile. */
export function provesAlone(problem: Problem, search: Search): boolean {
  return search.hasTwins() && search.thread % 2 === 0 && isProvable(problem);
}

export function columnShares(problem: Problem, search: Search): typeof SHARES.profit {
  const byStrips = (search.isProver || search.hasTwins()) && suitsStripTree(problem);

  const forFew = problem.panels.length > 1 ? SHARES.cost : SHARES.costOfOnePanel;
  const forCost = mixesPanels(problem, search) ? SHARES.costOfMany : forFew;
  const forLots = lotChoiceCount(problem) > LOTS.mostChoicesForTree ? SHARES.manyLots : SHARES.lots;
  const shares = hasMatchGroups(problem) ? forLots : problem.objective === "cost" ? forCost : SHARES.profit;
  return {
    ...shares,
    strips: !byStrips ? 0 : isProvable(problem) ? SHARES.provableStrips : shares.strips,
    // Richer saws move pieces by their own plan.
    moves: problem.layout === "two-stage" ? shares.moves : 0,
  };
}

export function largeJobShares(problem: Problem, search: Search): typeof SHARES.largeJob {
  return { ...SHARES.largeJob, moves: SHARES.largeJob.moves * columnShares(problem, search).moves };
}

/** How large a job is for the work that is left. Two stages are quicker, so they get more of a job with more strain. */
export function strainOf(problem: Problem, search: Search): number {
  const kinds = orderedCount(problem) > RUIN.mostPieces ? kindCount(problem) : 0;
  return (RICHER_SAW.ticksACubedKind * kinds ** 3) / search.ticksLeft();
}

export function richerSawShares(problem: Problem, search: Search): typeof SHARES.richerSaw {
  const suitsMoves = orderedCount(problem) <= Math.min(RUIN.mostPieces, RICHER_SAW.manyCopies * problem.pieces.length);
  const { whereLayoutsRepeat, onOddThreads } = RICHER_SAW.movesFactor;
  const plan = search.best() ?? [];
  const isCrowded = pieceCount(plan) > LAST_PANELS.leastOnAPanel * panelCount(plan);
  return {
    ...SHARES.richerSaw,
    moves: !suitsMoves ? whereLayoutsRepeat : search.thread % 2 === 1 ? onOddThreads : 1,
    dives: isBulk(problem) && suitsPiles(problem) && isCrowded ? SHARES.richerSaw.dives : 0,
  };
}

/** Free moves take a small plan whole, and need no good start. */
export function sawnShareOf(problem: Problem): number {
  return FREE.sawnShare[orderedCount(problem) <= RUIN.mostPieces && !suitsRefills(problem) ? "small" : "large"];
}

export function freeShares(problem: Problem, search: Search, start: Solution | undefined): typeof SHARES.free {
  const known = search.best() ?? start;
  const hasPanels = !known || panelCount(known) >= FREE.leastPanelsForMaster;
  if (hasPanels && kindCount(problem) <= FREE.mostMasterRows) return SHARES.free;
  return search.threads > 1 ? SHARES.freeWithoutMaster : { ...SHARES.free, patterns: 0 };
}

export function suitsSchedules(problem: Problem): boolean {
  return kindCount(problem) <= STACKS.mostMasterRows && stackCount(problem) <= STACKS.mostForMaster;
}

export function stackShares(problem: Problem, search: Search): typeof SHARES.fewStacks {
  const { fewStacks, manyStacks, stacksWithNoPlan } = SHARES;
  const byMaster = kindCount(problem) <= STACKS.provableRows ? fewStacks : SHARES.fewStacksOfManyPieces;
  const shares = { ...(suitsSchedules(problem) ? byMaster : manyStacks), ...(!search.best() && stacksWithNoPlan) };
  return { ...shares, pairs: shares.pairs * (search.threads > 1 ? STACKS.pairsFactorInTeam : 1) };
}
