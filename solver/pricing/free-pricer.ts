import { Exhaustive } from "../fit/exhaustive.ts";
import { FitChecker } from "../fit/fit-checker.ts";
import { packPanel, type Wanted } from "../fit/pack-panel.ts";
import { FULL } from "../fit/scales.ts";
import { areaOf } from "../model/geometry.ts";
import { maxBy } from "../model/lists.ts";
import { layoutOf, patternOf, worthAt, type Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { FREE_PRICING } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import type { PricePanel, Pricer } from "./pricer.ts";
import { StripPricer } from "./strips/strip-pricer.ts";

/** Exhaustive search needs whole values: the threshold counts this many, and pieces are rounded up. */
const WHOLE_THRESHOLD = 1e8;

/** Prices free layouts: guillotine ones while they will do, then the skyline's, and for a bound, all of them. */
export function freePricer(problem: Problem, search: Search): Pricer {
  const { pieces, panels } = problem;
  const strips = new StripPricer(problem, search);
  const checker = new FitChecker(problem, search);

  /** Returns an upper bound, and adds to `found` the layouts that it meets above `toBeat`. */
  function prove(panel: number, wanted: Wanted[], toBeat: number, found: Pattern[]): number {
    const factor = WHOLE_THRESHOLD / toBeat;
    const onePanel: Problem = {
      ...problem,
      objective: "profit",
      pieces: wanted.map(({ piece, count, value }) => ({
        ...pieces[piece],
        min: 0,
        max: count,
        price: Math.ceil(value * factor),
        match: -1,
      })),
      panels: panels.map((other, at) => ({ ...other, cost: 0, stock: at === panel ? 1 : 0 })),
    };
    if (toBeat <= 0 || !Exhaustive.suits(onePanel)) return Infinity;
    const child = search.child(onePanel, { onSolution: ([layout]) => found.push(patternOf(layout)) });
    // The margin covers the rounding up, so that layouts which only tie are not searched out.
    child.hearSolution([], WHOLE_THRESHOLD + 100);
    new Exhaustive(onePanel, child, checker).run(FREE_PRICING.provingTicks);
    return child.bound() / factor;
  }

  function at(values: Float64Array, limits: Float64Array): PricePanel {
    const priceStrips = strips.at(values, limits);
    const worth = (pattern: Pattern): number => worthAt(pattern, values);
    return (panel, threshold, care) => {
      const above = (patterns: Pattern[]): Pattern[] => patterns.filter((pattern) => worth(pattern) > threshold);
      const { patterns, upperBound } = priceStrips(panel, FREE_PRICING.nearMiss * threshold, "quick");
      const [guillotine] = patterns;
      const willDo = guillotine && worth(guillotine) > threshold && care !== "proving";
      if (upperBound <= threshold || willDo) return { patterns: above(patterns), upperBound };

      const all = Array.from(values, (value, piece) => {
        const fitting = Math.floor((FULL * areaOf(panels[panel])) / areaOf(pieces[piece]));
        return {
          piece,
          value,
          count: value > 0 && panels[panel].accepts[piece] ? Math.min(limits[piece], fitting) : 0,
        };
      });
      const start = guillotine && search.random() < 0.6 ? layoutOf(guillotine, 1).placements : undefined;
      const task = { pieces, panel: panels[panel], wanted: all.filter(({ count }) => count > 0), start };
      patterns.push(patternOf({ panel, placements: packPanel(task, search, FREE_PRICING.packingTicks[care]) }));
      const proven = care === "proving" ? prove(panel, all, maxBy(patterns, worth, threshold), patterns) : Infinity;
      return {
        patterns: above(patterns).sort((a, b) => worth(b) - worth(a)),
        upperBound: Math.min(upperBound, proven),
      };
    };
  }

  return { at };
}
