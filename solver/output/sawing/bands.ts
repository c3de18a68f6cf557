import { across, spanning, type Axis, type Box } from "./box.ts";
import type { Keeping } from "./keeping.ts";

/** Pieces that no cut on one axis can part, such as a strip: their extent on that axis, and across it. */
export interface Band {
  low: number;
  high: number;
  start: number;
  end: number;
  /** False when it is all remnants. */
  holdsPiece: boolean;
}

/** The cuts, all on one axis, that come next in a part. */
export interface Split {
  axis: Axis;
  /** Rising. */
  at: number[];
}

export interface Leftover {
  worth: number;
  /** The first step towards having it whole. */
  split: Split;
}

/** `pieces` are sorted by their low edge on the axis. */
export function bandsOf(pieces: Box[], axis: Axis, kerf: number): Band[] {
  const other = across(axis);
  const bands: Band[] = [];
  let band: Band | undefined;
  for (const { low, high, isRemnant } of pieces) {
    if (band && low[axis] < band.high + kerf) {
      band.high = Math.max(band.high, high[axis]);
      band.start = Math.min(band.start, low[other]);
      band.end = Math.max(band.end, high[other]);
      band.holdsPiece ||= !isRemnant;
    } else {
      band = { low: low[axis], high: high[axis], start: low[other], end: high[other], holdsPiece: !isRemnant };
      bands.push(band);
    }
  }
  return bands;
}

/**
 * Calls `visit` with each longest run of neighbours in which none reaches further than some member does:
 * the rectangles under a histogram.
 */
function eachRun(reaches: number[], visit: (first: number, last: number, reach: number) => void): void {
  const open: number[] = [];
  for (let next = 0; next <= reaches.length; next++) {
    const reach = next < reaches.length ? reaches[next] : Infinity;
    while (open.length > 0 && reaches[open[open.length - 1]] <= reach) {
      const furthest = reaches[open.pop()!];
      if (furthest < reach) visit((open.at(-1) ?? -1) + 1, next - 1, furthest);
    }
    open.push(next);
  }
}

/** The best remnant that lies between two bands, or beyond either end of a run of them. */
export function bestLeftover(
  part: Box,
  bands: Band[],
  axis: Axis,
  kerf: number,
  keeping: Keeping,
): Leftover | undefined {
  const other = across(axis);
  let best: Leftover | undefined;
  let bestOffCentre = Infinity;

  /** The stone from band `first` to band `last`, with the gaps on both sides. With `last < first`, one gap. */
  function consider(first: number, last: number, start: number, end: number, trimAt?: number): void {
    const before = bands[first - 1] as Band | undefined;
    const after = bands[last + 1] as Band | undefined;
    const range = spanning(
      part,
      axis,
      before ? before.high + kerf : part.low[axis],
      after ? after.low - kerf : part.high[axis],
    );
    const worth = keeping.worth(spanning(range, other, start, end));
    // Among equals the middle one halves the part, which keeps a long row of them from taking quadratic time.
    const offCentre = Math.abs(first + last + 1 - bands.length);
    if (worth === 0 || (best && (worth < best.worth || (worth === best.worth && offCentre >= bestOffCentre)))) return;
    const at = [...(before ? [before.high] : []), ...(after ? [after.low - kerf] : [])];
    best = { worth, split: at.length === 0 && trimAt !== undefined ? { axis: other, at: [trimAt] } : { axis, at } };
    bestOffCentre = offCentre;
  }

  for (let gap = 0; gap <= bands.length; gap++) consider(gap, gap - 1, part.low[other], part.high[other]);
  eachRun(
    bands.map((band) => band.end),
    (first, last, end) => consider(first, last, end + kerf, part.high[other], end),
  );
  eachRun(
    bands.map((band) => -band.start),
    (first, last, reach) => consider(first, last, part.low[other], -reach - kerf, -reach - kerf),
  );
  return best;
}
