import type { Layout, Placement } from "../model/problem.ts";

/** One way to cut one panel, as the master sees it: how many of each piece. Positions are worked out on demand. */
export interface Pattern {
  panel: number;
  /** Rising. */
  pieces: number[];
  counts: number[];
  /** May hold more of a piece than `counts` says; `layoutOf` drops those. */
  place(): Placement[];
}

export function patternFrom(panel: number, tally: Map<number, number>, place: () => Placement[]): Pattern {
  const pieces = [...tally.keys()].sort((a, b) => a - b);
  return { panel, pieces, counts: pieces.map((piece) => tally.get(piece)!), place };
}

export function patternOf({ panel, placements }: Pick<Layout, "panel" | "placements">): Pattern {
  const tally = new Map<number, number>();
  for (const { piece } of placements) tally.set(piece, (tally.get(piece) ?? 0) + 1);
  return patternFrom(panel, tally, () => placements);
}

export function layoutOf(pattern: Pattern, count: number): Layout {
  const left = new Map(pattern.pieces.map((piece, index) => [piece, pattern.counts[index]]));
  const placements = pattern.place().filter(({ piece }) => {
    const copies = left.get(piece) ?? 0;
    left.set(piece, copies - 1);
    return copies > 0;
  });
  return { panel: pattern.panel, count, placements };
}

export function patternKey({ panel, pieces, counts }: Pattern): string {
  return `${panel}:${pieces.join()}:${counts.join()}`;
}

export function patternValue({ pieces, counts }: Pattern, values: ArrayLike<number>): number {
  let value = 0;
  for (let index = 0; index < pieces.length; index++) value += counts[index] * values[pieces[index]];
  return value;
}

export function isWithin({ pieces, counts }: Pattern, limits: ArrayLike<number>): boolean {
  for (let index = 0; index < pieces.length; index++) if (counts[index] > limits[pieces[index]]) return false;
  return true;
}

/** The pattern less the pieces that exceed the limits. A layout with pieces left out can still be cut. */
export function trimmedTo(pattern: Pattern, limits: ArrayLike<number>): Pattern {
  if (isWithin(pattern, limits)) return pattern;
  const [pieces, counts]: number[][] = [[], []];
  pattern.pieces.forEach((piece, index) => {
    if (limits[piece] <= 0) return;
    pieces.push(piece);
    counts.push(Math.min(pattern.counts[index], limits[piece]));
  });
  return { ...pattern, pieces, counts };
}

/** How many times the pattern can be cut within the limits. */
export function mostRepeats({ pieces, counts }: Pattern, limits: ArrayLike<number>): number {
  return pieces.reduce((most, piece, index) => Math.min(most, Math.floor(limits[piece] / counts[index])), Infinity);
}
