import { sumBy } from "../../../measure/sum.ts";
import { boundByArea, type AreaBound } from "../../bounds/by-area.ts";
import { orInfeasible } from "../../colgen/lagrangian.ts";
import type { Problem } from "../../model/problem.ts";
import { usefulArea } from "../../model/remnant-rule.ts";

/**
 * No remnant is worth more for its area than the whole panel would be as one. So a panel does best either full of
 * pieces, as when it is charged whole, or all but empty, which gains only where it cost less than it is worth.
 */
export function boundByAreaAndWorth(problem: Problem): AreaBound {
  const panels = problem.panels.map((panel) => ({
    ...panel,
    cost: Math.max(
      panel.cost,
      Math.ceil(panel.remnantRate! * usefulArea(problem.remnants!, panel.length, panel.width)),
    ),
  }));
  const gained = sumBy(panels, ({ cost, stock }, at) => stock * (cost - problem.panels[at].cost));
  const whole = boundByArea({ ...problem, panels });
  return { ...whole, bound: orInfeasible({ ...problem, panels }, whole.bound) + gained };
}
