import { sumBy } from "../../../measure/sum.ts";
import type { Objective } from "../../format/job.ts";
import type { Refusal } from "../../format/refusals.ts";
import { maxBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { mayBeOpen } from "../../model/stack-limit.ts";
import { usablePanels } from "./items.ts";

const MOST_PIECE_LINES = 500;
const MOST_PIECES_ON_A_PANEL = 100_000;
const MOST_GRID_STEPS = 10_000_000;

/** One condition that a method puts on a job. */
export type Condition = (problem: Problem) => Refusal | undefined;

function refusedWhen(isOutside: (problem: Problem) => boolean, refusal: Refusal): Condition {
  return (problem) => (isOutside(problem) ? refusal : undefined);
}

export function objectiveOnly(objective: Objective): Condition {
  return refusedWhen((problem) => problem.objective !== objective, `${objective}Only`);
}

export const profitOrCost = refusedWhen(({ objective }) => objective === "length", "notLength");
export const freeLayout = refusedWhen(({ layout }) => layout !== "free", "freeOnly");
export const nothingPromised = refusedWhen(({ pieces }) => pieces.some(({ min }) => min > 0), "promised");
export const onePanel = refusedWhen((problem) => usablePanels(problem).length > 1, "onePanel");

export const twoStages: Condition = ({ layout, firstCut }) => {
  if (layout !== "two-stage" && layout !== "two-stage-exact") return "twoStageOnly";
  return firstCut === "either" ? "oneFirstCut" : undefined;
};

export function stacksInUse({ pieces }: Problem): number[] {
  return [...new Set(pieces.filter(({ max }) => max > 0).map(({ stack }) => stack))];
}

export const unlimitedStacks = refusedWhen((problem) => !mayBeOpen(problem, stacksInUse(problem).length), "openStacks");

export function longestSide({ panels }: Problem): number {
  return maxBy(panels, ({ length, width }) => Math.max(length, width), 1);
}

function isCrowded({ pieces, panels }: Problem): boolean {
  const area = maxBy(panels, ({ length, width }) => length * width);
  return sumBy(pieces, ({ length, width, max }) => Math.min(max, area / (length * width))) > MOST_PIECES_ON_A_PANEL;
}

function mixesLots(problem: Problem): boolean {
  const lots = new Set(usablePanels(problem).map((index) => problem.panels[index].lot));
  return lots.size > 1 && problem.pieces.some(({ match, max }) => match >= 0 && max > 0);
}

/** What none of the papers covers. */
export const EVERY_METHOD: Condition[] = [
  refusedWhen((problem) => problem.pieces.length > MOST_PIECE_LINES || isCrowded(problem), "tooLarge"),
  refusedWhen((problem) => usablePanels(problem).some((index) => problem.panels[index].defects.length > 0), "defects"),
  refusedWhen(mixesLots, "lots"),
  refusedWhen(({ remnants }) => remnants !== undefined, "remnants"),
  refusedWhen((problem) => longestSide(problem) > MOST_GRID_STEPS, "tooFine"),
];
