import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "./geometry.ts";
import type { Problem } from "./problem.ts";

/** How many times the saw may change direction on the way to a piece, the first cuts included. */
export function stageLimit({ layout }: Pick<Problem, "layout">): number {
  return { "two-stage": 2, "two-stage-exact": 2, "three-stage": 3, guillotine: Infinity, free: Infinity }[layout];
}

/** The ways that the strips may run: `true` is along the panel's width. */
export function stripDirections(problem: Problem): boolean[] {
  if (problem.firstCut === "either" || stageLimit(problem) === Infinity) return [false, true];
  return [problem.firstCut === "width"];
}

/** The kinds of piece and of panel together: the rows of a master, and so the usual measure of a problem's size. */
export function kindCount({ pieces, panels }: Problem): number {
  return pieces.length + panels.length;
}

export function orderedCount({ pieces }: Problem): number {
  return sumBy(pieces, ({ max }) => max);
}

export function stockCount({ panels }: Problem): number {
  return sumBy(panels, ({ stock }) => stock);
}

export function isCuttable({ panels }: Problem, piece: number): boolean {
  return panels.some(({ stock, accepts }) => stock > 0 && accepts[piece] === 1);
}

export function requiresUncuttable(problem: Problem): boolean {
  return problem.pieces.some(({ min }, piece) => min > 0 && !isCuttable(problem, piece));
}

/** Two stages and no defect: strips of pieces are then all the layouts that there are. */
export function isPlainTwoStage(problem: Problem): boolean {
  return stageLimit(problem) === 2 && problem.panels.every(({ defects }) => defects.length === 0);
}

/** The panels' numbers, by rising cost for their area. */
export function cheapestFirst({ panels }: Problem): number[] {
  const rates = panels.map((panel) => panel.cost / (areaOf(panel) || 1));
  return [...panels.keys()].sort((a, b) => rates[a] - rates[b]);
}

/** No solution scores less, so a bound below this proves that there is none. */
export function lowestScore({ panels }: Problem): number {
  return -sumBy(panels, (panel) => panel.cost * panel.stock);
}

export function hasMatchGroups({ pieces }: Problem): boolean {
  return pieces.some(({ match }) => match >= 0);
}
