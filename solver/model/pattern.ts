import type { Layout, Placement, Solution } from "./problem.ts";
import { copiesIn } from "./solution.ts";

/** Distinct pieces, and how many of each. */
export interface Holding {
  pieces: number[];
  counts: number[];
}

/** One way to cut one panel, as the master sees it, with its pieces in rising order. Positions come on demand. */
export interface Pattern extends Holding {
  panel: number;
  /** May hold more of a piece than `counts` says; `layoutOf` drops those. */
  place(): Placement[];
}

/** A pattern and how many panels are cut to it, which in a linear program need not be a whole number. */
export interface Use<Kind extends Pattern = Pattern> {
  pattern: Kind;
  amount: number;
}

export function patternFrom(panel: number, copies: Map<number, number>, place: () => Placement[]): Pattern {
  const pieces = [...copies.keys()].sort((a, b) => a - b);
  return { panel, pieces, counts: pieces.map((piece) => copies.get(piece)!), place };
}

export function patternOf({ panel, placements }: Pick<Layout, "panel" | "placements">): Pattern {
  return patternFrom(panel, copiesIn([{ panel, count: 1, placements }]), () => placements);
}

const knownPatterns = new WeakMap<Placement[], Pattern>();

/** For searches that come back to the layouts of a large solution over and over. */
export function cachedPatternOf(layout: Layout): Pattern {
  if (knownPatterns.get(layout.placements)?.panel !== layout.panel)
    knownPatterns.set(layout.placements, patternOf(layout));
  return knownPatterns.get(layout.placements)!;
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

export function layoutsOf(uses: Use[]): Solution {
  return uses.map(({ pattern, amount }) => layoutOf(pattern, amount));
}

export function patternKey({ panel, pieces, counts }: Pattern): string {
  return `${panel}:${pieces.join()}:${counts.join()}`;
}

export function worthAt({ pieces, counts }: Holding, values: ArrayLike<number>): number {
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
  const pieces: number[] = [];
  const counts: number[] = [];
  pattern.pieces.forEach((piece, index) => {
    if (limits[piece] <= 0) return;
    pieces.push(piece);
    counts.push(Math.min(pattern.counts[index], limits[piece]));
  });
  return { ...pattern, pieces, counts };
}

/** How many times these pieces can be cut within the limits. */
export function mostRepeats({ pieces, counts }: Holding, limits: ArrayLike<number>): number {
  let repeats = Infinity;
  for (let at = 0; at < pieces.length; at++) repeats = Math.min(repeats, Math.floor(limits[pieces[at]] / counts[at]));
  return repeats;
}

/** Cuts each pattern a whole number of times, leaving out the pieces that are not needed any more. */
export function withoutSurplus(uses: Use[], needs: Float64Array): Solution {
  const left = needs.slice();
  const solution: Solution = [];
  for (const use of uses) {
    for (let amount = use.amount; amount > 0;) {
      const pattern = trimmedTo(use.pattern, left);
      if (pattern.pieces.length === 0) break;
      const count = Math.min(amount, mostRepeats(pattern, left));
      pattern.pieces.forEach((piece, at) => (left[piece] -= count * pattern.counts[at]));
      solution.push(layoutOf(pattern, count));
      amount -= count;
    }
  }
  return solution;
}
