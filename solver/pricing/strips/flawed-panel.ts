import { alongStrips } from "../../model/geometry.ts";
import { placeItem } from "../../model/items.ts";
import { indicesWhere } from "../../model/lists.ts";
import { patternOf, type Pattern } from "../../model/pattern.ts";
import type { Panel, Placement } from "../../model/problem.ts";
import { AROUND_DEFECTS } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import type { Care } from "../pricer.ts";
import { worthsAbove } from "./flawed-bound.ts";
import { FlawedSearch, type Laid } from "./flawed-search.ts";
import { FlawedStrips } from "./flawed-strips.ts";
import type { StripFrame } from "./strip-frame.ts";
import type { StripQuery } from "./strip-search.ts";

export { clearHeight } from "./flawed-search.ts";

const STEPS_A_TICK = 450;

interface Found {
  laid?: Laid[];
  value: number;
  bound: number;
}

/** The first item of each width. Unless `every` one is wanted, only those that make a whole strip worth more. */
function leadsOf({ strips, length }: StripQuery, every: boolean): number[] {
  const leads = indicesWhere(strips.items, (item) => item === 0 || strips.widths[item] !== strips.widths[item - 1]);
  if (every || strips.exact) return leads;
  const worths = leads.map((lead) => strips.best(lead, length));
  return leads.filter((_, at) => worths[at] > (worths[at + 1] ?? 0));
}

function explore(query: StripQuery, panel: Panel, turned: boolean, care: Care, search: Search): Found {
  const { passes, grain, grainInStrip, slack, credit, mostSteps } = AROUND_DEFECTS[care];
  const whole = query.panel.best(0, query.width);
  const flawed = new FlawedStrips(query, alongStrips(panel, turned).defects, grainInStrip);
  const scrutiny = { leads: leadsOf(query, care === "proving"), passes, grain: grain * whole };
  flawed.mostSteps = mostSteps;
  const stairs = worthsAbove({ ...query, threshold: query.threshold - slack * whole }, flawed, scrutiny);
  if (flawed.steps > mostSteps) {
    search.spend(flawed.steps / STEPS_A_TICK);
    return explore(query, panel, turned, care === "proving" ? "careful" : "quick", search);
  }
  const tree = new FlawedSearch(query, flawed, scrutiny, (y) => stairs.from(y) + slack * whole);
  flawed.mostSteps = flawed.steps + AROUND_DEFECTS.mostSearchSteps;
  let bound = tree.run(credit);
  if (care !== "proving") bound = Infinity;
  else if (bound > tree.threshold) bound = Math.min(bound, tree.run(Infinity));
  search.spend(flawed.steps / STEPS_A_TICK);
  return { laid: tree.best, value: tree.threshold, bound };
}

/**
 * The best layout found that is worth more than the query's threshold, if any, and when `proving` a limit on every
 * layout of the query's items in strips.
 */
export function priceAroundDefects(
  { turned }: StripFrame,
  index: number,
  panel: Panel,
  query: StripQuery,
  care: Care,
  search: Search,
): { pattern?: Pattern; value: number; bound: number } {
  const { laid, value, bound } = explore(query, panel, turned, care, search);
  if (!laid) return { value, bound };
  const placements: Placement[] = [];
  for (const { item, x, y, copies } of laid) {
    for (let copy = 0; copy < copies; copy++)
      placeItem(query.strips.items[item], x + copy * query.strips.lengths[item], y, turned, placements);
  }
  return { pattern: patternOf({ panel: index, placements }), value, bound };
}
