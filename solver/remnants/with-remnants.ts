import { boxOf } from "../model/geometry.ts";
import type { Layout, Problem } from "../model/problem.ts";
import type { Search } from "../runtime/search.ts";
import { bestRemnants } from "./best-remnants.ts";

const TICKS_A_STEP = 0.5;
const MOST_STEPS = 40_000;

/** The layout, with the best remnants that its pieces leave where they lie. */
export function withRemnants(problem: Problem, search: Search, layout: Layout): Layout {
  const { layout: kind, firstCut, pieces, panels } = problem;
  const boxes = layout.placements.map((placement) => boxOf(pieces, placement));
  const { remnants, steps } = bestRemnants(
    { layout: kind, firstCut, remnants: problem.remnants!, mostSteps: MOST_STEPS },
    panels[layout.panel],
    boxes,
  );
  search.spend(TICKS_A_STEP * steps);
  return { ...layout, remnants };
}
