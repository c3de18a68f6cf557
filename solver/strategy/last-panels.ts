import { boundByArea } from "../bounds/by-area.ts";
import { dive } from "../colgen/dive.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import { ruinAndRecreate } from "../heuristics/ruin-and-recreate/ruin-and-recreate.ts";
import { indicesWhere } from "../model/lists.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { scopeAfter } from "../model/scope.ts";
import { scoreOf } from "../model/solution.ts";
import { remainderOf } from "../model/subproblem.ts";
import { LAST_PANELS } from "../parameters.ts";
import { pricerFor } from "../pricing/pricer-for.ts";
import type { Search } from "../runtime/search.ts";
import { finish, forTicks, type Task } from "../runtime/tasks.ts";

/** A solution's last panels, which hold about so many pieces, and the rest. */
function splitOffEnd(solution: Solution, pieces: number): { kept: Solution; freed: Solution } {
  const kept = solution.map((layout) => ({ ...layout }));
  const freed: Solution = [];
  for (let last; (last = kept.at(-1)) && freed.length < LAST_PANELS.mostPanels;) {
    if ((pieces -= last.placements.length) < 0) break;
    freed.push({ ...last, count: 1 });
    if (--last.count === 0) kept.pop();
  }
  return { kept, freed };
}

/** Ruin and recreate on the panels that a dive fixed last. */
function mendEnd(problem: Problem, search: Search, solution: Solution, ticks: number): void {
  const { least, most } = LAST_PANELS.pieces;
  const { kept, freed } = splitOffEnd(solution, least + (most - least) * search.random());
  const scope = scopeAfter(problem, kept);
  const wanted = indicesWhere(problem.pieces, (piece) => scope.needs[piece] > 0);
  const part = remainderOf(problem, scope, wanted, problem.panels.keys());
  const mending = search.child(part.problem, { onSolution: (end) => search.offer([...kept, ...part.toWhole(end)]) });
  mending.offer(part.fromWhole(freed));
  mending.hearBound(Math.floor(boundByArea(part.problem).bound + 1e-6));
  if (mending.bound() + scoreOf(problem, kept) <= search.bestScore()) return;
  using moves = ruinAndRecreate(part.problem, mending);
  finish(forTicks(mending, moves, ticks));
}

/**
 * For a richer saw, where pieces repeat. A dive loses nearly all that it loses on its last few panels, when few copies
 * are left to choose from. So each dive runs to its end, however it fares, and ruin and recreate then packs those panels.
 */
export function* diveAndMend(problem: Problem, search: Search): Task {
  using root = new ColumnGeneration(problem, search, pricerFor(problem, search));
  const started = search.spent();
  const slack = LAST_PANELS.slack * root.master.unit;
  root.columns.addLayouts(search.best());
  const goal = { care: "quick", cutoff: -Infinity, slack, ticks: LAST_PANELS.mostShare * search.ticksLeft() } as const;
  root.relax(goal, boundByArea(problem).values);
  const usualTicks = LAST_PANELS.rootTimes * (search.spent() - started) + LAST_PANELS.leastTicks;
  for (let noise = search.isProver ? 0 : 0.1; ; noise = LAST_PANELS.noise * search.random()) {
    const ticks = Math.min(usualTicks, LAST_PANELS.mostShare * search.ticksLeft());
    const attempt = search.child(problem, { onSolution: (solution) => search.offer(solution) });
    using generation = new ColumnGeneration(problem, attempt, pricerFor(problem, attempt));
    generation.columns.add(root.columns.uses().map(({ pattern }) => pattern));
    dive(generation, { noise, discrepancies: 0, ticks });
    if (attempt.best()) mendEnd(problem, search, attempt.best()!, LAST_PANELS.mendingShare * ticks);
    // Only here, so that the first good plan does not wait for the other steps' masters.
    yield;
  }
}
