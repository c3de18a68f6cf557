import { improveFree } from "../free/improve-free.ts";
import type { Problem } from "../model/problem.ts";
import { childSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { planLayouts } from "./plan-layouts.ts";

/** The share of the work that a free job gives to guillotine layouts, which it then improves on. */
const GUILLOTINE_SHARE = 0.3;

/** The default method where any order of the layouts will do, for `profit` and `cost`. */
export function planInAnyOrder(problem: Problem, search: Search): void {
  if (problem.layout !== "free") return planLayouts(problem, search);
  const guillotine = childSearch(search, problem, {
    ticks: GUILLOTINE_SHARE * search.ticksLeft(),
    onSolution: (solution) => search.offer(solution),
    onBound: (bound, weak) => search.proveBound(bound, weak),
  });
  planLayouts(problem, guillotine);
  if (!search.isOver()) improveFree(problem, search);
}

export function planByDefault(problem: Problem, search: Search): void {
  planInAnyOrder(problem, search);
}
