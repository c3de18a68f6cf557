import type { JobPiece, JobRules } from "../format/job.ts";
import type { Box } from "../verify/box.ts";
import type { Spot } from "./arrangement.ts";
import { sawFault } from "./sawable.ts";
import { extentOf, spotAt, type Surface } from "./surface.ts";

export function widened({ left, right, bottom, top }: Box, by: number): Box {
  return { left: left - by, right: right + by, bottom: bottom - by, top: top + by };
}

export function risingOnce(values: number[], least: number, most: number): number[] {
  return [...new Set(values)].filter((value) => value >= least && value <= most).sort((a, b) => a - b);
}

/**
 * Places where a piece can lie and be sawn, from the corner outwards. Each rests against an edge, a defect or a
 * neighbour, or lines up with one. There is one for each stretch of free stone in each row.
 */
export function* freePlaces(rules: JobRules, surface: Surface, piece: JobPiece, rotated: boolean): Generator<Spot> {
  const { usable, kerf, pieces } = surface;
  const [length, width] = extentOf(piece, rotated);
  const obstacles = [...surface.defects, ...pieces.map((box) => widened(box, kerf))].sort((a, b) => a.left - b.left);
  const rows = [usable.bottom, ...obstacles.map(({ top }) => top), ...pieces.map(({ bottom }) => bottom)];
  const columns = risingOnce(
    pieces.flatMap(({ left, right }) => [left, right + kerf]),
    usable.left,
    usable.right - length,
  );
  for (const bottom of risingOnce(rows, usable.bottom, usable.top - width)) {
    const top = bottom + width;
    const inRow = obstacles.filter((box) => box.bottom < top && bottom < box.top);
    let start = usable.left;
    for (const next of [...inRow, { left: usable.right, right: usable.right }]) {
      const last = Math.min(next.left, usable.right) - length;
      if (start <= last) {
        const left = [start, ...columns.filter((column) => column > start && column <= last)].find(
          (at) => !sawFault(rules, [...pieces, { left: at, right: at + length, bottom, top }], kerf),
        );
        if (left !== undefined) yield spotAt(left, bottom, rotated);
      }
      start = Math.max(start, next.right);
    }
  }
}

/** The first free place, turned only if it must be. */
export function firstFreePlace(rules: JobRules, surface: Surface, piece: JobPiece, rotated = false): Spot | undefined {
  for (const lying of piece.rotate ? [rotated, !rotated] : [false]) {
    for (const spot of freePlaces(rules, surface, piece, lying)) return spot;
  }
  return undefined;
}
