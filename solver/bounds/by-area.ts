import { scaledBound } from "../colgen/lagrangian.ts";
import { areaOf, type Size } from "../model/geometry.ts";
import { maxBy } from "../model/lists.ts";
import type { Panel, Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import { isCuttable, requiresUncuttable } from "../model/traits.ts";

export interface AreaBound {
  bound: number;
  /** What a unit of area and each piece are worth in the bound: a fair first guess at the duals. */
  rate: number;
  values: Float64Array;
}

/** As if all the stone were one pool, and the pieces liquid. `roomOn` may take off the area that no piece can cover. */
export function boundByArea(problem: Problem, roomOn: (panel: Panel) => number = areaOf): AreaBound {
  const { pieces, panels } = problem;
  const scope = wholeScope(problem);
  scope.needs = scope.needs.map((need, piece) => (isCuttable(problem, piece) ? need : 0));
  const rate = maxBy(panels, ({ cost }) => cost, 1) / maxBy(panels, areaOf, 1);
  const worthOf = ({ length, width }: Size): number => rate * length * width;
  const areas = Float64Array.from(pieces, worthOf);
  const { bound, factor } = scaledBound(
    problem,
    scope,
    areas,
    Float64Array.from(panels, (panel) => worthOf(panel) * (roomOn(panel) / (areaOf(panel) || 1))),
  );
  return {
    bound: requiresUncuttable(problem) ? -Infinity : bound,
    rate: (factor || 1) * rate,
    values: areas.map((area, piece) => Math.min(factor * area, pieces[piece].min > 0 ? Infinity : pieces[piece].price)),
  };
}
