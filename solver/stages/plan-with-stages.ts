import { orInfeasible } from "../columns/lagrangian.ts";
import { boundByArea } from "../default/first-bound.ts";
import { firstPlan } from "../default/first-plan.ts";
import { replanNeighbourhoods } from "../default/neighbourhoods.ts";
import { planPart } from "../default/plan-part.ts";
import { forTicks, inTurns, type Task } from "../default/tasks.ts";
import { Exhaustive } from "../free/exhaustive.ts";
import { proveScaledBound } from "../free/scaled-bound.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { childSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { boundByRepeats } from "./repeats-bound.ts";
import { MANY_COPIES, RichPricer } from "./rich-pricer.ts";
import { MOST_PIECES, ruinAndRecreate } from "./ruin-and-recreate.ts";
import { SawFitChecker } from "./saw-fit.ts";

/** Shares of the work: for a first look, and for the next simpler saw. */
const FIRST_LOOK = { share: 0.03, mostTicks: 100_000 };
const SIMPLER_SHARE = { "two-stage": { least: 0.12, most: 0.85 }, "three-stage": { least: 0.4, most: 0.95 } };
/** Two stages take about this many ticks, times the cube of the kinds of pieces and panels, to come near their best. */
const TICKS_A_CUBED_KIND = 0.4;
const FIRST_EXHAUSTIVE_TURN = 5000;
const MOST_PIECES_FOR_EXHAUSTIVE = 25;

/**
 * The plans of a simpler saw can all be cut, but its bounds say nothing of this one. It is quicker, so the larger the
 * job is for the work allowed (`strain`), the more of the work it gets.
 */
function* planSimpler(problem: Problem, search: Search, strain: number): Task {
  const layout = stageLimit(problem) === 3 ? "two-stage" : "three-stage";
  const { least, most } = SIMPLER_SHARE[layout];
  const simpler: Problem = { ...problem, layout, firstCut: layout === "two-stage" ? problem.firstCut : "either" };
  const child = childSearch(search, simpler, {
    ticks: Math.min(most, least + strain) * search.ticksLeft(),
    thread: search.thread,
    threads: search.threads,
    onSolution: (solution) => search.offer(solution),
  });
  yield* planWithStages(simpler, child);
}

/** Tries every plan, in ever longer turns. */
function* proveExhaustively(problem: Problem, search: Search): Task {
  const exhaustive = new Exhaustive(problem, search, new SawFitChecker(problem, search));
  for (let turn = FIRST_EXHAUSTIVE_TURN; ; turn *= 2) {
    exhaustive.run(Math.min(turn, search.ticksLeft()));
    yield;
  }
}

function* prove(problem: Problem, search: Search, pieceCount: number): Task {
  proveScaledBound(problem, search, Math.min(FIRST_LOOK.mostTicks, FIRST_LOOK.share * search.ticksLeft()));
  yield;
  const isTiny = pieceCount <= MOST_PIECES_FOR_EXHAUSTIVE && Exhaustive.suits(problem);
  yield* inTurns(search, [
    { task: boundByRepeats(problem, search), share: 1 },
    { task: proveExhaustively(problem, search), share: isTiny ? 1 : 0 },
  ]);
}

/** The default method on a problem that does not split any further, for any saw. */
export function* planWithStages(problem: Problem, search: Search): Task {
  if (stageLimit(problem) === 2) return yield* planPart(problem, search);
  const first = firstPlan(problem, search);
  if (first.isComplete) search.offer(first.solution);
  const byArea = boundByArea(problem);
  search.proveBound(orInfeasible(problem, byArea.bound), true);
  yield;

  // What holds for a guillotine does not hold for a free layout, which has proofs of its own.
  const isSawn = problem.layout !== "free";
  const pieceCount = problem.pieces.reduce((sum, piece) => sum + piece.max, 0);
  const proves = isSawn && search.thread === 0;
  const moves = ruinAndRecreate(problem, search);
  const proofs = prove(problem, search, pieceCount);
  try {
    const firstLook = Math.min(FIRST_LOOK.mostTicks, FIRST_LOOK.share * search.ticksLeft());
    if (pieceCount <= MOST_PIECES) yield* forTicks(search, moves, firstLook);
    if (proves) yield* forTicks(search, proofs, firstLook);
    if (search.isOver()) return;
    const kinds = pieceCount > MOST_PIECES ? problem.pieces.length + problem.panels.length : 0;
    const strain = (TICKS_A_CUBED_KIND * kinds ** 3) / search.ticksLeft();
    yield* planSimpler(problem, search, strain);
    // With no time to solve a master for the whole job again, the simpler plan is reworked a few panels at a time.
    const guide = { values: byArea.values, thresholds: Float64Array.from(problem.panels, (panel) => panel.cost) };
    const columns =
      strain > 0.5 && search.best()
        ? replanNeighbourhoods(problem, search, guide)
        : planPart(problem, search, isSawn ? new RichPricer(problem, search) : undefined);
    // Where layouts repeat, column generation does better than moving pieces.
    const suitsMoves = pieceCount <= Math.min(MOST_PIECES, MANY_COPIES * problem.pieces.length);
    const favoursMoves = search.threads > 1 && search.thread % 2 === 1;
    yield* inTurns(search, [
      { task: moves, share: (suitsMoves ? 1 : 0.3) * (favoursMoves ? 5 : 1) },
      { task: proofs, share: proves ? 0.5 : 0 },
      { task: columns, share: 1 },
    ]);
  } finally {
    proofs.return();
  }
}
