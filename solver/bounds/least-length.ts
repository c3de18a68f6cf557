import { sumBy } from "../../measure/sum.ts";
import { scalesFor } from "../fit/scales.ts";
import type { Size } from "../model/geometry.ts";
import { panelPitch } from "../model/length-ruler.ts";
import { maxBy } from "../model/lists.ts";
import type { Piece, Problem } from "../model/problem.ts";
import { WEAK_MARGIN } from "../parameters.ts";

/** The least of a measure over the ways in which a piece can lie on a panel of this size. */
function leastOver(piece: Piece, { length, width }: Size, measure: (along: number, across: number) => number): number {
  const straight = piece.length <= length && piece.width <= width;
  const turned = piece.rotate && piece.width <= length && piece.length <= width;
  return Math.min(
    straight ? measure(piece.length, piece.width) : Infinity,
    turned ? measure(piece.width, piece.length) : Infinity,
  );
}

/** The fewest marks that hold so many steps of usable stone, were each panel the longest and the last the least trimmed. */
function inMarks(problem: Problem, steps: number, longest: number): number {
  if (steps === 0 || steps === Infinity) return steps;
  const whole = Math.ceil(steps / longest) - 1;
  return whole * panelPitch(problem) + (steps - whole * longest) * (problem.marksAStep ?? 1);
}

/**
 * The least length of any plan, were its panels one unbroken strip: no less than the longest piece, nor than the
 * pieces' lengths weighed by their share of the width. `weak` when plain areas say as much.
 */
export function leastLength(problem: Problem): { length: number; weak: boolean } {
  const pieces = problem.pieces.filter(({ min }) => min > 0);

  const width = maxBy(problem.panels, (panel) => panel.width);
  const panel = { length: maxBy(problem.panels, ({ stock, length }) => (stock > 0 ? length : 0), 1), width };
  const sizes = pieces.flatMap((piece) => (piece.rotate ? [piece.width, piece.length] : [piece.width]));
  const lengths = scalesFor(width, sizes).map((scale) => {
    const measure = (along: number, across: number): number => along * scale(across);
    return sumBy(pieces, (piece) => piece.min * leastOver(piece, panel, measure));
  });
  const longest = maxBy(pieces, (piece) => leastOver(piece, panel, (along) => along));
  const length = Math.max(longest, ...lengths);
  const steps = Math.ceil(length * (1 - 1e-9));
  return { length: inMarks(problem, steps, panel.length), weak: length <= lengths[0] * (1 + WEAK_MARGIN) };
}
