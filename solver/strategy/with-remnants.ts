import { firstPlan } from "../heuristics/first-plan.ts";
import type { Problem } from "../model/problem.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { orderedCount } from "../model/traits.ts";
import { REMNANT_SHARES as SHARES, REMNANT_SPELLS } from "../parameters.ts";
import { annealForRemnants } from "../remnants/annealing/anneal.ts";
import { boundByAreaAndWorth } from "../remnants/bounds/by-area.ts";
import { boundByLayouts } from "../remnants/bounds/by-layouts.ts";
import { prospectsOfSets, proveBySets } from "../remnants/proof/prove-by-sets.ts";
import { offerFirstPlan, planWholePanels } from "../remnants/whole-panels.ts";
import type { Planner } from "../runtime/method.ts";
import type { Search } from "../runtime/search.ts";
import { finish, forTicks, inTurns, type Task } from "../runtime/tasks.ts";
import { offerWithinLimit } from "../stacks/without-limit.ts";
import { partByPart } from "./children.ts";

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
    pieces > REMNANT_SPELLS.mostPieces || !search.best() ? SHARES.wholePanels.large : SHARES.wholePanels.small;
  if (pieces > SHARES.fewPieces || !search.best()) planWholePanels(problem, search, whole, share * search.ticksLeft());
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
  startWithWholePanels(problem, search, whole);
  yield* inTurns(search, search.threads > 1 ? SHARES.inTeam : SHARES.alone, {
    moves: annealForRemnants(problem, search),
    proof: prospects !== false && prospects !== "none" && proveBySets(problem, search),
  });
}
