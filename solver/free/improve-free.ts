import { dive } from "../columns/dive.ts";
import { ColumnGeneration } from "../columns/generation.ts";
import { wholeScope } from "../columns/scope.ts";
import { boundByArea } from "../default/first-bound.ts";
import { finish, inTurns, type Task } from "../default/tasks.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";
import { Exhaustive } from "./exhaustive.ts";
import { pricerFor } from "./free-pricer.ts";
import { Repacker } from "./repack.ts";
import { proveScaledBound } from "./scaled-bound.ts";

const FIRST_TURN = 1000;
const TURN = 10_000;
const MOST_FOR_BOUND = 500_000;
const WEAK_GAP = 0.005;
const MOST_MASTER_ROWS = 130;
/** With fewer panels than this, repacking them comes to the same as choosing among patterns. */
const LEAST_PANELS_FOR_MASTER = 4;

function* repack(problem: Problem, search: Search, start?: Solution): Task {
  const repacker = new Repacker(problem, search, start);
  yield repacker.run(FIRST_TURN);
  for (;;) yield repacker.run(TURN);
}

function* prove(problem: Problem, search: Search): Task {
  const exhaustive = Exhaustive.suits(problem) ? new Exhaustive(problem, search) : undefined;
  yield exhaustive?.run(3 * FIRST_TURN);
  yield proveScaledBound(problem, search, Math.min(MOST_FOR_BOUND, search.ticksLeft() / 10));
  if (exhaustive) for (let ticks = TURN; ; ticks *= 2) yield exhaustive.run(ticks);
}

/** Column generation and diving with free patterns, which weighs many panels and prices against each other. */
function* combinePatterns(problem: Problem, search: Search): Task {
  const generation = new ColumnGeneration(problem, search, pricerFor(problem, search));
  // Where pricing cannot be finished it falls back on areas, and the bound stays well above the master's score.
  const onBound = (bound: number): void =>
    search.proveBound(bound, bound - generation.master.score > WEAK_GAP * Math.abs(bound));
  try {
    generation.master.add((search.best() ?? []).map(patternOf));
    let guess: Float64Array | undefined = boundByArea(problem).values;
    for (let round = 1; ; round++) {
      const ticks = Math.min(round * 20 * TURN, search.ticksLeft() / 4);
      const care = search.thread === 0 && round % 4 === 2 ? "proving" : "careful";
      generation.master.setScope(wholeScope(problem));
      generation.relax({ care, cutoff: search.bestScore(), ticks, onBound }, guess);
      guess = undefined;
      yield;
      yield dive(generation, wholeScope(problem), {
        noise: 0.3 * search.random(),
        discrepancies: 1,
        ticks,
        care: "quick",
      });
    }
  } finally {
    generation.master.dispose();
  }
}

/**
 * Searches free layouts for `profit` or `cost`, from the best plan so far, or from a `start` that may lack pieces.
 * The first thread leans to the proof, and the others to plans.
 */
export function improveFree(problem: Problem, search: Search, start?: Solution): void {
  const panels = (search.best() ?? start)?.reduce((sum, { count }) => sum + count, 0) ?? Infinity;
  const suitsMaster =
    panels >= LEAST_PANELS_FOR_MASTER && problem.pieces.length + problem.panels.length <= MOST_MASTER_ROWS;
  finish(
    inTurns(search, [
      { task: repack(problem, search, start), share: 1 },
      { task: prove(problem, search), share: search.thread > 0 ? 0 : search.threads > 1 && !suitsMaster ? 3 : 1 },
      { task: combinePatterns(problem, search), share: suitsMaster ? 2 : 0 },
    ]),
  );
}
