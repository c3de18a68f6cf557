import { sumBy } from "../../measure/sum.ts";
import { endOf, panelPitch } from "./length-ruler.ts";
import { addTo } from "./lists.ts";
import type { Problem, Solution } from "./problem.ts";
import { worthOfRemnants } from "./remnant-rule.ts";

export function panelCount(solution: Solution): number {
  return sumBy(solution, ({ count }) => count);
}

export function pieceCount(solution: Solution): number {
  return sumBy(solution, ({ count, placements }) => count * placements.length);
}

/** By piece, how many the layouts give. */
export function copiesIn(solution: Solution): Map<number, number> {
  const copies = new Map<number, number>();
  for (const { count, placements } of solution) for (const { piece } of placements) addTo(copies, piece, count);
  return copies;
}

/** The same layouts, with those on one panel at the end. */
export function endingOn(panel: number, solution: Solution): Solution {
  return solution.toSorted((a, b) => Number(a.panel === panel) - Number(b.panel === panel));
}

/**
 * The objective as a whole number to be maximised: the profit, minus the cost, or minus the length. A length is
 * `panelPitch` for each panel before the last plus `endOf` the last, which ranks plans as the real length does.
 */
export function scoreOf(problem: Problem, solution: Solution): number {
  if (problem.objective === "length") {
    const last = solution.at(-1);
    return last ? -((panelCount(solution) - 1) * panelPitch(problem) + endOf(problem, last)) : 0;
  }
  let score = 0;
  for (const layout of solution) {
    const { panel, count, placements } = layout;
    score -= count * (problem.panels[panel].cost - worthOfRemnants(problem, layout));
    for (const { piece } of placements) score += count * problem.pieces[piece].price;
  }
  return score;
}
