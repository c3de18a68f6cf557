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
  /** The copies that are required, each of which is worth `urgency` for its area on top of its price. */
  musts: Float64Array;
  urgency: number;
}

/** What one more copy of a piece is worth, after `laid` copies. The required ones count first. */
export function worthOfNext({ pieces, musts, urgency }: Wanted, piece: number, laid = 0): number {
  return pieces[piece].price + (laid < musts[piece] ? urgency * areaOf(pieces[piece]) : 0);
}

export function worthOfCopies({ pieces, musts, urgency }: Wanted, piece: number, copies: number): number {
  return copies * pieces[piece].price + Math.min(copies, musts[piece]) * urgency * areaOf(pieces[piece]);
}

/** What the pieces are worth beyond their shadow prices, in all. */
export function surplusAt(wanted: Wanted, prices: Float64Array): number {
  return sumBy(prices.keys(), (piece) => {
    const over = (copies: number): number => worthOfCopies(wanted, piece, copies) - copies * prices[piece];
    return Math.max(0, over(wanted.musts[piece]), over(wanted.limits[piece]));
  });
}
