import { firstPlan } from "../heuristics/first-plan.ts";
import type { Problem } from "../model/problem.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { orderedCount } from "../model/traits.ts";
import { REMNANT_SHARES as SHARES, REMNANT_SPELLS, ROOT } from "../parameters.ts";
import { annealForRemnants } from "../remnants/annealing/anneal.ts";
import { boundByAreaAndWorth } from "../remnants/bounds/by-area.ts";
import { boundByLayouts } from "../remnants/bounds/by-layouts.ts";
import { gatherWaste } from "../remnants/gather.ts";
import { prospectsOfSets, proveBySets } from "../remnants/proof/prove-by-sets.ts";
import { offerFirstPlan, planWholePanels } from "../remnants/whole-panels.ts";
import type { Planner } from "../runtime/method.ts";
import type { Search } from "../runtime/search.ts";
import { finish, forTicks, inTurns, type Task } from "../runtime/tasks.ts";
import { offerWithinLimit } from "../stacks/without-limit.ts";
import { partByPart } from "./children.ts";
import { ticksForColumns } from "./shares.ts";

// The default method where remnants count. `whole` plans with whole panels charged.

export function planWithRemnants(problem: Problem, search: Search, whole: Planner): void {
  const inAnyOrder: Planner = (loose, own) => partByPart(loose, own, (part, ofPart) => planPart(part, ofPart, whole));
  if (!limitsStacks(problem)) return inAnyOrder(problem, search);

  // The bounds without the limit hold with it too, and a few orders' best plan mostly keeps it anyway.
  const loose = { ...problem, maxOpenStacks: Infinity };
  offerWithinLimit(problem, search, firstPlan(problem, search).solution, -1);
  const unlimited = search.child(loose, {
    keepsThread: true,
    ticks: SHARES.withoutLimit * search.ticksLeft(),
    onBound: (bound, weak) => search.proveBound(bound, weak),
  });
  inAnyOrder(loose, unlimited);
  if (unlimited.best()) offerWithinLimit(problem, search, unlimited.best()!, -1);
  if (search.isOver()) return;
  startWithWholePanels(problem, search, whole);
  finish(inTurns(search, [1], [annealForRemnants(problem, search)]));
}

/**
 * Annealing opens a further slab easily, but seldom packs tight enough to save one. So it starts from whole panels,
 * which are also the better guide to a large job, and to stock that is hardly enough.
 */
function startWithWholePanels(problem: Problem, search: Search, whole: Planner): void {
  const pieces = orderedCount(problem);
  const share =
    SHARES.wholePanels[!search.best() ? "withNoPlan" : pieces > REMNANT_SPELLS.mostPieces ? "large" : "small"];
  const ticks = share * search.ticksLeft();
  // Given only this much, the search leaves out a master that would take most of its work.
  const withoutMaster = ticksForColumns(problem) / ROOT.mostOfTheWork;
  const isMasterSlow = search.best() && ticks < SHARES.timesASlowMaster * withoutMaster;
  if (pieces > SHARES.fewPieces || !search.best())
    planWholePanels(problem, search, whole, isMasterSlow ? Math.min(ticks, withoutMaster) : ticks);
}

/** One material. */
function* planPart(problem: Problem, search: Search, whole: Planner): Task {
  const byArea = boundByAreaAndWorth(problem);
  search.proveBound(byArea.bound, true);
  offerFirstPlan(problem, search);
  yield;
  const prospects = search.isProver && prospectsOfSets(problem, search);
  if (prospects && (prospects !== "quick" || problem.layout === "free")) {
    using bounding = boundByLayouts(problem, search, byArea.values);
    yield* forTicks(search, bounding, SHARES.layouts * search.ticksLeft());
  }
  if (orderedCount(problem) > REMNANT_SPELLS.mostPieces) yield* startAfresh(problem, search, whole);
  else startWithWholePanels(problem, search, whole);
  yield* improve(problem, search, whole, prospects !== false && prospects !== "none" && proveBySets(problem, search));
}

function improve(problem: Problem, search: Search, whole: Planner, proof: Task | false = false): Task {
  return inTurns(search, search.threads > 1 ? SHARES.inTeam : SHARES.alone, {
    moves: annealForRemnants(problem, search),
    gathering: orderedCount(problem) > REMNANT_SPELLS.mostPieces && gatherWaste(problem, search, whole),
    proof,
  });
}

/**
 * The panels that a plan starts with mostly stay, and whole panels cannot tell which choice will leave the best remnants.
 * So where the work allows, several plans are made and improved apart.
 */
function* startAfresh(problem: Problem, search: Search, whole: Planner): Task {
  const ticks = SHARES.ticksAPieceOfAStart * orderedCount(problem);
  const starts = Math.min(SHARES.mostStarts, Math.floor((SHARES.starts * search.ticksLeft()) / ticks));
  if (starts < 2 || !search.best()) return startWithWholePanels(problem, search, whole);
  for (let start = 0; start < starts && !search.isOver(); start++) {
    const own = search.child(problem, { ticks, onSolution: (solution) => search.offer(solution) });
    offerFirstPlan(problem, own);
    planWholePanels(problem, own, whole, SHARES.wholePanelsOfAStart * own.random() * ticks);
    yield* improve(problem, own, whole);
  }
}
