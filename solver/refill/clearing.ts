import type { Rectangle } from "../format/job.ts";
import { boxOf, placedLength, placedWidth, splitAtGaps } from "../model/geometry.ts";
import { maxBy, minBy } from "../model/lists.ts";
import type { Layout, Piece, Placement, Problem } from "../model/problem.ts";
import { stageLimit } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { shuffled } from "../runtime/random.ts";

/** What stays of a layout when some of its strips are lifted, and the stone that they leave, in one piece. */
export interface Clearing {
  kept: Placement[];
  free: Rectangle;
}

type Axis = "x" | "y";

const OTHER = { x: "y", y: "x" } as const;
const SIDE = { x: "length", y: "width" } as const;

/**
 * Lifts about `share` of a layout, so that strips which run as `turned` says can be laid in its place. A layout whose
 * own strips run the other way is lifted whole, unless the saw takes any number of stages.
 */
export function clear(
  problem: Problem,
  layout: Layout,
  share: number,
  turned: boolean,
  random: () => number,
): Clearing {
  const { length, width } = problem.panels[layout.panel];
  const free = { x: 0, y: 0, length, width };
  const isStaged = stageLimit(problem) < Infinity;
  const axis = (isStaged ? turned : random() < 0.5) ? "x" : "y";
  if (share >= 1 || (isStaged && !isInStrips(problem, layout.placements, axis))) return { kept: [], free };

  const kept: Placement[] = [];
  /** Moves the parts that stay to the start of the free stone, and returns the others, closed up behind them. */
  function liftFrom(placements: Placement[], axis: Axis, share: number): Placement[] {
    const side = SIDE[axis];
    const lifted: Placement[] = [];
    const sizeOf = axis === "x" ? placedLength : placedWidth;
    let toLift = share * free[side];
    for (const { members } of shuffled(splitAtGaps(problem.pieces, placements, axis), random)) {
      const start = minBy(members, (placement) => placement[axis]);
      const size = maxBy(members, (one) => one[axis] + sizeOf(problem.pieces[one.piece], one.rotated)) - start;
      if (toLift > (lifted.length > 0 ? size / 2 : 0)) {
        const end = maxBy(lifted, (one) => one[axis] + sizeOf(problem.pieces[one.piece], one.rotated));
        for (const one of members) lifted.push({ ...one, [axis]: one[axis] - start + end });
        toLift -= size;
        continue;
      }
      for (const one of members) kept.push({ ...one, [axis]: one[axis] - start + free[axis] });
      free[axis] += size;
      free[side] -= size;
    }
    return lifted.map((one) => ({ ...one, [axis]: one[axis] + free[axis] }));
  }
  if (isStaged || random() >= REFILL.withinAStrip) liftFrom(layout.placements, axis, share);
  else liftFrom(liftFrom(layout.placements, axis, Number.MIN_VALUE), OTHER[axis], share);
  return { kept, free };
}

/** Whether the saw can cut a layout with first cuts that part it along this axis. */
function isInStrips(problem: Problem, placements: Placement[], axis: Axis): boolean {
  const { pieces } = problem;
  return splitAtGaps(pieces, placements, axis).every(
    ({ members }) =>
      comesApart(pieces, members, OTHER[axis], stageLimit(problem) - 1) &&
      (problem.layout !== "two-stage-exact" ||
        new Set(members.map((one) => `${one[axis]} ${boxOf(pieces, one)[SIDE[axis]]}`)).size === 1),
  );
}

function comesApart(pieces: Piece[], placements: Placement[], axis: Axis, stages: number): boolean {
  if (placements.length === 1 || stages === 0) return placements.length === 1;
  const parts = splitAtGaps(pieces, placements, axis);
  return parts.every(({ members }) => comesApart(pieces, members, OTHER[axis], stages - 1));
}
