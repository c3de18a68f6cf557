import type { Problem } from "../model/problem.ts";
import { stageLimit } from "../model/traits.ts";

/** Pieces that lie together, and the stages that part them if the present stage divides `x`, or divides `y`. */
export interface Staged {
  length: number;
  width: number;
  stagesOnX: number;
  stagesOnY: number;
}

/** The stages of two groups side by side, from a stage that divides the other axis. An exact saw needs them flush. */
export function stagesAfterTurning(isExact: boolean, one: Staged, other: Staged, onX: boolean): number {
  const stages = 1 + (onX ? Math.max(one.stagesOnX, other.stagesOnX) : Math.max(one.stagesOnY, other.stagesOnY));
  if (!isExact) return stages;
  const isFlush = onX
    ? one.width === other.width && Math.max(one.stagesOnY, other.stagesOnY) <= 2
    : one.length === other.length && Math.max(one.stagesOnX, other.stagesOnX) <= 2;
  return isFlush ? stages : Infinity;
}

/** Makes the test of whether the saw can cut a group as a whole panel's layout. */
export function sawTest({ layout, firstCut }: Problem): (group: Staged) => boolean {
  const most = stageLimit({ layout });
  const onX = firstCut === "length" && most < Infinity ? 0 : most;
  const onY = firstCut === "width" && most < Infinity ? 0 : most;
  return (group) => group.stagesOnX <= onX || group.stagesOnY <= onY;
}
