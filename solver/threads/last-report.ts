import { equallyGoodVariants } from "../heuristics/polish.ts";
import type { Problem } from "../model/problem.ts";
import { pack } from "../runtime/packed-solution.ts";
import type { Search } from "../runtime/search.ts";
import type { ThreadReport } from "./messages.ts";

/** A published method's plan is given as it was found, and so is one whose remnants are part of its value. */
export function lastReport(problem: Problem, search: Search, isDefaultMethod: boolean): ThreadReport {
  const best = search.best();
  const variants = best && isDefaultMethod && !problem.remnants ? equallyGoodVariants(problem, best) : [];
  const solutions = best ? [best, ...variants].map(pack) : [];
  return { kind: "done", solutions, score: search.bestScore(), bound: search.bound() };
}
