import { improveFree } from "../free/improve-free.ts";
import type { Problem } from "../model/problem.ts";
import { childSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { planLayouts } from "./plan-layouts.ts";

/** The share of the work that a free job gives to guillotine layouts, which it then improves on. */
const GUILLOTINE_SHARE = 0.3;
/** Guillotine layouts of one panel are soon found. */
const ONE_PANEL_SHARE = 0.03;

/** The default method where any order of the layouts will do, for `profit` and `cost`. */
export function planInAnyOrder(problem: Problem, search: Search): void {
  if (problem.layout !== "free") return planLayouts(problem, search);
  const stock = problem.panels.reduce((sum, panel) => sum + panel.stock, 0);
  const guillotine = childSearch(search, problem, {
    ticks: (stock > 1 ? GUILLOTINE_SHARE : ONE_PANEL_SHARE) * search.ticksLeft(),
    thread: search.thread,
    threads: search.threads,
    onSolution: (solution) => search.offer(solution),
    onBound: (bound, weak) => search.proveBound(bound, weak),
  });
  planLayouts(problem, guillotine);
  if (!search.isOver()) improveFree(problem, search);
}
