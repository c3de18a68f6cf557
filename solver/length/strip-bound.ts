import { scalesFor } from "../free/scales.ts";
import { panelPitch, type Piece, type Problem } from "../model/problem.ts";

/** The least of a measure over the ways in which a piece can lie on a panel of this size. */
function leastOver(
  piece: Piece,
  length: number,
  width: number,
  measure: (along: number, across: number) => number,
): number {
  const straight = piece.length <= length && piece.width <= width;
  const turned = piece.rotate && piece.width <= length && piece.length <= width;
  return Math.min(
    straight ? measure(piece.length, piece.width) : Infinity,
    turned ? measure(piece.width, piece.length) : Infinity,
  );
}

/**
 * The least length of any plan, were its panels one unbroken strip: no less than the longest piece, nor than the
 * pieces' lengths weighed by their share of the width. `weak` when plain areas say as much.
 */
export function leastLength(problem: Problem): { length: number; weak: boolean } {
  const pieces = problem.pieces.filter(({ min }) => min > 0);
  const pitch = panelPitch(problem);
  const width = problem.panels.reduce((widest, panel) => Math.max(widest, panel.width), 0);
  const sizes = pieces.flatMap((piece) => (piece.rotate ? [piece.width, piece.length] : [piece.width]));
  const lengths = scalesFor(width, sizes).map((scale) => {
    const measure = (along: number, across: number): number => along * scale(across);
    return pieces.reduce((sum, piece) => sum + piece.min * leastOver(piece, pitch, width, measure), 0);
  });
  const longest = pieces.reduce(
    (most, piece) =>
      Math.max(
        most,
        leastOver(piece, pitch, width, (along) => along),
      ),
    0,
  );
  const length = Math.max(longest, ...lengths);
  return { length: Math.ceil(length * (1 - 1e-9)), weak: length <= lengths[0] * 1.005 };
}
