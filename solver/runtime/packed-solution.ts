import { sumBy } from "../../measure/sum.ts";
import type { Layout, Placement, Solution } from "../model/problem.ts";

/** A solution as it crosses between threads. Copying a million objects would take seconds that cannot be cut short. */
export interface PackedSolution {
  layouts: (Omit<Layout, "placements"> & { size: number })[];
  /** For each placement in turn: its piece, `x`, `y`, and 1 if it is rotated. */
  numbers: Float64Array;
}

export function pack(solution: Solution): PackedSolution {
  const layouts = solution.map(({ placements, ...rest }) => ({ ...rest, size: placements.length }));
  const numbers = new Float64Array(4 * sumBy(layouts, ({ size }) => size));
  let at = 0;
  for (const { placements } of solution) {
    for (const { piece, x, y, rotated } of placements) numbers.set([piece, x, y, Number(rotated)], 4 * at++);
  }
  return { layouts, numbers };
}

export function unpack({ layouts, numbers }: PackedSolution): Solution {
  let at = 0;
  const next = (): Placement => ({
    piece: numbers[at++],
    x: numbers[at++],
    y: numbers[at++],
    rotated: numbers[at++] === 1,
  });
  return layouts.map(({ size, ...rest }) => ({ ...rest, placements: Array.from({ length: size }, next) }));
}
