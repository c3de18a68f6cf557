import { sumBy } from "../../../measure/sum.ts";
import { areaOf } from "../../model/geometry.ts";
import type { Problem } from "../../model/problem.ts";
import { usefulArea } from "../../model/remnant-rule.ts";
import { stageLimit, stripDirections } from "../../model/traits.ts";
import { REMNANT_BOUND as BOUND, REMNANT_SHARES } from "../../parameters.ts";
import { byDensity } from "../../pricing/area-bound.ts";
import type { Search } from "../../runtime/search.ts";
import type { RebatedLayout, RebatedPricer } from "./rebated-pricer.ts";
import { RebatedStrips } from "./rebated-strips.ts";
import { listedSets } from "./listed-sets.ts";

/** The pieces as a liquid, where they are worth more than the stone would be as one remnant. */
function liquidOn(problem: Problem, at: number, values: Float64Array, densest: number[]): RebatedLayout {
  const panel = problem.panels[at];
  const rate = (panel.remnantRate! * usefulArea(problem.remnants!, panel.length, panel.width)) / areaOf(panel);
  const copies = new Map<number, number>();
  let [room, worth] = [areaOf(panel), 0];
  for (const piece of densest) {
    const area = areaOf(problem.pieces[piece]);
    if (room <= 0 || values[piece] <= rate * area) break;
    if (!panel.accepts[piece]) continue;
    const count = Math.min(problem.pieces[piece].max, room / area);
    copies.set(piece, count);
    room -= count * area;
    worth += count * values[piece];
  }
  return { panel: at, worth: worth + rate * Math.max(0, room), copies: () => copies };
}

/** The panels, in sets whose remnants are worth about the same for their area. */
function byRate({ panels }: Problem, some: number[]): number[][] {
  const sets: number[][] = [];
  for (const panel of some.toSorted((a, b) => panels[b].remnantRate! - panels[a].remnantRate!)) {
    const last = sets.at(-1);
    if (last && panels[panel].remnantRate! * BOUND.rateStep >= panels[last[0]].remnantRate!) last.push(panel);
    else sets.push([panel]);
  }
  return sets;
}

/** For each panel the tightest limit that the work allows: from its list of sets, from strips, or from areas. */
export function pricersFor(problem: Problem, search: Search): { pricers: RebatedPricer[]; isWeak: boolean } {
  const { panels, pieces } = problem;
  const pricers: RebatedPricer[] = [];
  const others: number[] = [];
  let misses = 0;
  for (const panel of [...panels.keys()].sort((a, b) => areaOf(panels[a]) - areaOf(panels[b]))) {
    const listed = misses < BOUND.mostUnlisted && !search.isOver() && listedSets(problem, search, panel);
    if (listed) pricers.push(listed);
    else misses = others.push(panel);
  }
  for (const { cells, rounds } of stageLimit(problem) === 2 ? BOUND.tables : []) {
    const tables = byRate(problem, others).flatMap((alike) =>
      stripDirections(problem).map((turned) => new RebatedStrips(problem, alike, turned, cells)),
    );
    if (rounds * sumBy(tables, ({ ticks }) => ticks) > REMNANT_SHARES.layouts * search.ticksLeft()) continue;
    return {
      pricers: [
        ...pricers,
        ...tables.map(
          (table): RebatedPricer =>
            (values) =>
              table.price(values, search),
        ),
      ],
      isWeak: false,
    };
  }
  const liquid: RebatedPricer = (values) => {
    const densest = byDensity(pieces, values);
    search.spend((1 + others.length) * (1 + pieces.length / 10));
    return others.map((panel) => liquidOn(problem, panel, values, densest));
  };
  return { pricers: [...pricers, liquid], isWeak: others.length > 0 };
}
