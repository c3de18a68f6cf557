import { lowestScore } from "../columns/lagrangian.ts";
import { boundByArea } from "../default/first-bound.ts";
import { firstPlan } from "../default/first-plan.ts";
import { planPart } from "../default/plan-part.ts";
import { forTicks, inTurns, type Task } from "../default/tasks.ts";
import { Exhaustive } from "../free/exhaustive.ts";
import { proveScaledBound } from "../free/scaled-bound.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { childSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { boundByRepeats } from "./repeats-bound.ts";
import { RichPricer } from "./rich-pricer.ts";
import { ruinAndRecreate } from "./ruin-and-recreate.ts";
import { SawFitChecker } from "./saw-fit.ts";

/** Shares of the work: for a first look, and for the next simpler saw. */
const FIRST_LOOK = { share: 0.03, mostTicks: 100_000 };
const SIMPLER_SHARE = { "two-stage": 0.12, "three-stage": 0.3 };
const FIRST_EXHAUSTIVE_TURN = 5000;
const MOST_PIECES_FOR_EXHAUSTIVE = 25;
/** With more copies of each piece than this, layouts repeat, and column generation does better than moving pieces. */
const MANY_COPIES = 8;

/** The plans of a simpler saw can all be cut, but its bounds say nothing of this one. */
function* planSimpler(problem: Problem, search: Search): Task {
  const layout = stageLimit(problem) === 3 ? "two-stage" : "three-stage";
  const simpler: Problem = { ...problem, layout, firstCut: layout === "two-stage" ? problem.firstCut : "either" };
  const child = childSearch(search, simpler, {
    ticks: SIMPLER_SHARE[layout] * search.ticksLeft(),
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
  const { bound } = boundByArea(problem);
  search.proveBound(bound < lowestScore(problem) ? -Infinity : bound, true);
  yield;

  // What holds for a guillotine does not hold for a free layout, which has proofs of its own.
  const isSawn = problem.layout !== "free";
  const pieceCount = problem.pieces.reduce((sum, piece) => sum + piece.max, 0);
  const proves = isSawn && search.thread === 0;
  const moves = ruinAndRecreate(problem, search);
  const proofs = prove(problem, search, pieceCount);
  try {
    const firstLook = Math.min(FIRST_LOOK.mostTicks, FIRST_LOOK.share * search.ticksLeft());
    yield* forTicks(search, moves, firstLook);
    if (proves) yield* forTicks(search, proofs, firstLook);
    if (!search.isOver()) yield* planSimpler(problem, search);
    const repeats = pieceCount > MANY_COPIES * problem.pieces.length;
    const favoursMoves = search.threads > 1 && search.thread % 2 === 1;
    yield* inTurns(search, [
      { task: moves, share: (repeats ? 0.3 : 1) * (favoursMoves ? 5 : 1) },
      { task: proofs, share: proves ? 0.5 : 0 },
      { task: planPart(problem, search, isSawn ? { pricer: new RichPricer(problem, search) } : {}), share: 1 },
    ]);
  } finally {
    proofs.return();
  }
}
