import { sumBy } from "../../measure/sum.ts";
import { areaOf, type Size } from "../model/geometry.ts";
import type { Piece } from "../model/problem.ts";

/** Free stone on one panel, in the strips' frame. */
export interface Room extends Size {
  accepts: Uint8Array;
}

/** The pieces that some rooms may be filled with, and by piece, how many. */
export interface Wanted {
  pieces: Piece[];
  limits: Float64Array;
  /** The copies that are required, and what each of those is worth on top of its price. */
  musts: Float64Array;
  urgency: Float64Array;
}

export function withLimits(wanted: Wanted, changed: (copies: number, piece: number) => number): Wanted {
  return { ...wanted, limits: wanted.limits.map(changed), musts: wanted.musts.map(changed) };
}

export function wantedArea({ pieces, limits }: Wanted): number {
  return sumBy(pieces.keys(), (piece) => limits[piece] * areaOf(pieces[piece]));
}

/** What one more copy of a piece is worth, after `laid` copies. The required ones count first. */
export function worthOfNext({ pieces, musts, urgency }: Wanted, piece: number, laid = 0): number {
  return pieces[piece].price + (laid < musts[piece] ? urgency[piece] : 0);
}

export function worthOfCopies({ pieces, musts, urgency }: Wanted, piece: number, copies: number): number {
  return copies * pieces[piece].price + Math.min(copies, musts[piece]) * urgency[piece];
}

/** What the pieces are worth beyond their shadow prices, in all. */
export function surplusAt(wanted: Wanted, prices: Float64Array): number {
  return sumBy(prices.keys(), (piece) => {
    const over = (copies: number): number => worthOfCopies(wanted, piece, copies) - copies * prices[piece];
    return Math.max(0, over(wanted.musts[piece]), over(wanted.limits[piece]));
  });
}
