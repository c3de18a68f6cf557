import type { Highs } from "highs";
import type { Problem, Solution } from "../model/problem.ts";

export function equallyGoodVariants(_problem: Problem, _best: Solution, _highs: Highs): Solution[] {
  return [];
}
