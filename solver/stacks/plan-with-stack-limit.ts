import { firstPlan } from "../default/first-plan.ts";
import { planInAnyOrder } from "../default/plan-in-any-order.ts";
import { finish, forTicks, inTurns, type Task } from "../default/tasks.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import { childSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { planInBatches } from "./in-batches.ts";
import { mostOpenStacks, stackCount } from "./open-stacks.ts";
import { orderLayouts } from "./order-layouts.ts";
import { branchOnPairs } from "./pair-tree.ts";
import { PanelByPanel } from "./panel-by-panel.ts";
import { scopeAfter } from "./remainder.ts";
import { replanWindows } from "./replan-windows.ts";
import { searchSchedules } from "./schedule-search.ts";
import { StackMaster } from "./stack-master.ts";

const FIRST_UNLIMITED_TICKS = 20_000;
/** Above this many pieces and panels, a master for the whole job is too slow to judge schedules by. */
const MOST_MASTER_ROWS = 120;
const MOST_STACKS_FOR_MASTER = 20;

/** Offers a plan that ignored the limit if it can be ordered within it, and else a plain plan that follows it. */
function offerNear(problem: Problem, search: Search, unlimited: Solution, lastPanel: number): void {
  const lastAtEnd = unlimited.toSorted((a, b) => Number(a.panel === lastPanel) - Number(b.panel === lastPanel));
  const pieces = problem.pieces.map((piece) => ({ ...piece, priority: Infinity }));
  const ordered = orderLayouts({ ...problem, pieces, objective: lastPanel < 0 ? "cost" : "length" }, lastAtEnd);
  search.spend(Math.min(10_000, 5 * ordered.length ** 3));
  const keepsLimit = mostOpenStacks(problem, ordered) <= problem.maxOpenStacks;
  const solution = keepsLimit ? ordered : planInBatches(problem, search, ordered, lastPanel);
  if (scopeAfter(problem, solution).musts.every((must) => must === 0)) search.offer(solution);
}

/** Plans with no limit, for ever longer. The bounds hold with the limit too, and a loose limit may be kept anyway. */
function* planUnlimited(problem: Problem, search: Search, lastPanel: number): Task {
  let best: Solution | undefined;
  for (let ticks = FIRST_UNLIMITED_TICKS; ; ticks *= 4) {
    const unlimited = childSearch(search, problem, {
      ticks: Math.min(ticks, search.ticksLeft() / 4),
      onBound: (bound, weak) => search.proveBound(bound, weak),
    });
    if (best) unlimited.offer(best);
    planInAnyOrder(problem, unlimited);
    best = unlimited.best();
    if (best) offerNear(problem, search, best, lastPanel);
    if (unlimited.bestScore() >= unlimited.bound()) return;
    yield;
  }
}

function* withMaster(problem: Problem, search: Search, use: (planner: StackMaster) => Task): Task {
  const planner = new StackMaster(problem, search);
  try {
    planner.master.add((search.best() ?? []).map(patternOf));
    yield* use(planner);
  } finally {
    planner.master.dispose();
  }
}

/**
 * Chooses layouts and their order together, for `profit` or `cost`, so that no more than `maxOpenStacks` are ever
 * open. Solutions are offered in cutting order. `lastPanel`, if it is used, is cut last.
 */
export function planWithStackLimit(problem: Problem, search: Search, lastPanel = -1): void {
  offerNear(problem, search, firstPlan(problem, search).solution, lastPanel);
  const proves = search.thread === 0;
  const isSmall = problem.pieces.length + problem.panels.length <= MOST_MASTER_ROWS;
  const suitsMaster = isSmall && stackCount(problem) <= MOST_STACKS_FOR_MASTER;
  const tree = withMaster(problem, search, (planner) => branchOnPairs(planner, lastPanel));
  const schedules = withMaster(problem, search, (planner) => searchSchedules(planner, lastPanel));
  const builder = new PanelByPanel(problem, search, lastPanel);
  if (!suitsMaster) finish(forTicks(search, builder.buildOne(), 0.7 * search.ticksLeft()));
  finish(
    inTurns(search, [
      { task: planUnlimited(problem, search, lastPanel), share: proves ? (suitsMaster ? 0.7 : 2) : 0 },
      { task: tree, share: proves && suitsMaster ? (search.threads > 1 ? 12 : 4) : 0 },
      { task: schedules, share: suitsMaster || !search.best() ? 3 : 0 },
      { task: builder.run(), share: suitsMaster && search.best() ? 0.2 : 3 },
      { task: replanWindows(problem, search, lastPanel), share: suitsMaster ? 2 : 4 },
    ]),
  );
}
