import { equallyGoodVariants } from "../heuristics/polish.ts";
import type { Problem } from "../model/problem.ts";
import { pack } from "../runtime/packed-solution.ts";
import type { Outcome } from "../runtime/round.ts";
import type { ThreadReport } from "./messages.ts";

/** A published method's plan is given as it was found, and so is one whose remnants are part of its value. */
export function lastReport(problem: Problem, { solution, score, bound }: Outcome, isDefault: boolean): ThreadReport {
  const variants = solution && isDefault && !problem.remnants ? equallyGoodVariants(problem, solution) : [];
  return { kind: "done", solutions: solution ? [solution, ...variants].map(pack) : [], score, bound };
}
