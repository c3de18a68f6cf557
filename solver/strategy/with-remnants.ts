import type { Problem } from "../model/problem.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { orderedCount } from "../model/traits.ts";
import { REMNANT_SHARES as SHARES, REMNANT_SPELLS } from "../parameters.ts";
import { annealForRemnants } from "../remnants/annealing/anneal.ts";
import { boundByAreaAndWorth } from "../remnants/bounds/by-area.ts";
import { boundByLayouts } from "../remnants/bounds/by-layouts.ts";
import { prospectsOfSets, proveBySets } from "../remnants/proof/prove-by-sets.ts";
import { planWholePanels } from "../remnants/whole-panels.ts";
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
  planWholePanels(problem, search, whole, SHARES.firstPlanTicks);
  const unlimited = search.child(loose, {
    keepsThread: true,
    ticks: SHARES.withoutLimit * search.ticksLeft(),
    onBound: (bound, weak) => search.proveBound(bound, weak),
  });
  inAnyOrder(loose, unlimited);
  if (unlimited.best()) offerWithinLimit(problem, search, unlimited.best()!, -1);
  if (search.isOver()) return;
  finish(startWithWholePanels(problem, search, whole, annealForRemnants(problem, search)));
  finish(inTurns(search, [1], [annealForRemnants(problem, search)]));
}

/** Whole panels are the better guide to a large job, where most are filled, and to stock that is hardly enough. */
function* startWithWholePanels(problem: Problem, search: Search, whole: Planner, moves: Task): Task {
  const isLarge = orderedCount(problem) > REMNANT_SPELLS.mostPieces;
  if (!isLarge) yield* forTicks(search, moves, REMNANT_SPELLS.ticksAPiece[0] * orderedCount(problem));
  if (isLarge || !search.best()) planWholePanels(problem, search, whole, SHARES.wholePanels * search.ticksLeft());
}

/** One material. */
function* planPart(problem: Problem, search: Search, whole: Planner): Task {
  const byArea = boundByAreaAndWorth(problem);
  search.proveBound(byArea.bound, true);
  planWholePanels(problem, search, whole, SHARES.firstPlanTicks);
  yield;
  const prospects = search.isProver && prospectsOfSets(problem, search);
  if (prospects && (prospects !== "quick" || problem.layout === "free")) {
    using bounding = boundByLayouts(problem, search, byArea.values);
    yield* forTicks(search, bounding, SHARES.layouts * search.ticksLeft());
  }
  const moves = annealForRemnants(problem, search);
  yield* startWithWholePanels(problem, search, whole, moves);
  yield* inTurns(search, search.threads > 1 ? SHARES.inTeam : SHARES.alone, {
    moves,
    proof: prospects !== false && prospects !== "none" && proveBySets(problem, search),
  });
}
