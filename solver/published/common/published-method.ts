import type { Refusal } from "../../format/refusals.ts";
import type { Meter } from "../../lp/work.ts";
import type { Problem, Solution } from "../../model/problem.ts";
import { scoreOf } from "../../model/solution.ts";
import { requiresUncuttable } from "../../model/traits.ts";
import type { Method, MethodOptions } from "../../runtime/method.ts";
import type { Search } from "../../runtime/search.ts";
import { usablePanels } from "./items.ts";
import { EVERY_METHOD, type Condition } from "./scope.ts";
import { transposeProblem, transposeSolution } from "./transpose.ts";

/** A `Search` without `best`, whose `offer` takes what a method made of HiGHS's values, even if that was nothing. */
export interface MethodSearch extends Meter, Pick<Search, "bestScore" | "proveBound" | "reportModel"> {
  offer(solution: Solution | undefined): void;
  /** For a solution that is wholly or partly a first fit, so that the plan says so if nothing better follows. */
  offerFirstFit(solution: Solution | undefined): void;
}

export interface Publication extends Pick<Method, "name" | "summary" | "options"> {
  scope: Condition[];
  /** Called only on a problem within the scope. */
  refuseSize(problem: Problem, options: MethodOptions): Refusal | undefined;
  /** The first cuts run along the length, a panel is usable, and every required piece fits one. */
  run(problem: Problem, search: MethodSearch, options: MethodOptions): void;
}

function cutsAcrossFirst(problem: Problem): boolean {
  return problem.firstCut === "width" && problem.layout.startsWith("two-stage");
}

function lengthwise(problem: Problem): Problem {
  return cutsAcrossFirst(problem) ? transposeProblem(problem) : problem;
}

function methodSearch(problem: Problem, search: Search): MethodSearch {
  const offer = (found: Solution | undefined, isFirstFit: boolean): void => {
    if (!found) return;
    const solution = cutsAcrossFirst(problem) ? transposeSolution(found) : found;
    const score = scoreOf(problem, solution);
    if (isFirstFit && score > search.bestScore()) search.reportFirstFit(score);
    search.offer(solution);
  };
  return {
    highs: search.highs,
    bestScore: () => search.bestScore(),
    proveBound: (score) => search.proveBound(score),
    reportModel: (model) => search.reportModel(model),
    spend: (ticks) => search.spend(ticks),
    ticksLeft: () => search.ticksLeft(),
    isOver: () => search.isOver(),
    offer: (solution) => offer(solution, false),
    offerFirstFit: (solution) => offer(solution, true),
  };
}

/** The score of a problem that needs no model: 0 when nothing can be cut, `-Infinity` when a required piece cannot. */
function obviousScore(problem: Problem): number | undefined {
  if (requiresUncuttable(problem)) return -Infinity;
  return usablePanels(problem).length === 0 ? 0 : undefined;
}

/** Adds what every paper leaves out: the check of its scope, first cuts across the panel, and jobs with nothing to solve. */
export function publishedMethod(publication: Publication): Method {
  const { name, summary, options, scope } = publication;
  const refuse = (problem: Problem, chosen: MethodOptions): Refusal | undefined => {
    for (const condition of [...scope, ...EVERY_METHOD]) {
      const refusal = condition(problem);
      if (refusal) return refusal;
    }
    return obviousScore(problem) === undefined ? publication.refuseSize(lengthwise(problem), chosen) : undefined;
  };
  return {
    name,
    summary,
    options,
    refuse,
    run(problem, search, chosen) {
      const score = obviousScore(problem);
      if (score === undefined) return publication.run(lengthwise(problem), methodSearch(problem, search), chosen);
      if (score === 0) search.offer([]);
      search.proveBound(score);
    },
  };
}
