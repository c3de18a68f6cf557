import { scaledBound } from "../columns/lagrangian.ts";
import { wholeScope } from "../columns/scope.ts";
import type { Problem } from "../model/problem.ts";

/** The bound from areas alone, with what a unit of area and each piece are worth in it: a fair first guess at the duals. */
export function boundByArea(problem: Problem): { bound: number; values: Float64Array; rate: number } {
  const { pieces, panels } = problem;
  const isCuttable = pieces.map((_, piece) => panels.some((panel) => panel.stock > 0 && panel.accepts[piece]));
  const scope = wholeScope(problem);
  scope.needs = scope.needs.map((need, piece) => (isCuttable[piece] ? need : 0));
  const largest = panels.reduce((most, panel) => Math.max(most, panel.length * panel.width), 1);
  const rate = panels.reduce((most, panel) => Math.max(most, panel.cost), 1) / largest;
  const areas = Float64Array.from(pieces, (piece) => rate * piece.length * piece.width);
  const { bound, factor } = scaledBound(
    problem,
    scope,
    areas,
    Float64Array.from(panels, (p) => rate * p.length * p.width),
  );
  return {
    bound: pieces.some((piece, index) => piece.min > 0 && !isCuttable[index]) ? -Infinity : bound,
    rate: (factor || 1) * rate,
    values: areas.map((area, piece) => Math.min(factor * area, pieces[piece].min > 0 ? Infinity : pieces[piece].price)),
  };
}
