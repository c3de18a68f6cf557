import { improveFree } from "../free/improve-free.ts";
import type { Problem } from "../model/problem.ts";
import { LocalSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { planLayouts } from "./plan-layouts.ts";

/** Runs a method on the same problem for a share of the work that is left. Plans and bounds pass both ways. */
function runFor(share: number, method: typeof planLayouts, problem: Problem, search: Search): void {
  if (search.isOver()) return;
  const hear = (): void => {
    phase.hearSolution(search.best() ?? [], search.bestScore());
    phase.hearBound(search.bound());
  };
  const phase: LocalSearch = new LocalSearch(problem, {
    highs: search.highs,
    thread: search.thread,
    threads: search.threads,
    seed: Math.floor(search.random() * 2 ** 24),
    ticks: share * search.ticksLeft(),
    ticksLeft: () => (search.isOver() ? 0 : search.ticksLeft()),
    onSpend: (ticks) => {
      search.spend(ticks);
      hear();
    },
    onSolution: (solution) => search.offer(solution),
    onBound: (bound, weak) => search.proveBound(bound, weak),
  });
  hear();
  method(problem, phase);
}

/** The default method where any order of the layouts will do, for `profit` and `cost`. */
export function planInAnyOrder(problem: Problem, search: Search): void {
  if (problem.layout !== "free") return planLayouts(problem, search);
  runFor(0.03, planLayouts, problem, search);
  // A small job is soon proven by the free search. A large one gains most from a good guillotine plan.
  if (problem.panels.reduce((sum, panel) => sum + panel.stock, 0) > 1) {
    runFor(0.08, improveFree, problem, search);
    runFor(0.45, planLayouts, problem, search);
  }
  if (!search.isOver()) improveFree(problem, search);
}
