import { trimmedTo, worthAt } from "../../model/pattern.ts";
import type { Problem } from "../../model/problem.ts";
import type { Search } from "../../runtime/search.ts";
import { areaBound, byDensity } from "../area-bound.ts";
import type { PricePanel, Pricer } from "../pricer.ts";
import { StripPricer } from "../strips/strip-pricer.ts";
import { PiledLayouts, suitsPiles } from "./piled-layouts.ts";
import { RelaxedLayouts, type RelaxedLayout } from "./relaxed-layouts.ts";

/**
 * For a three-stage or guillotine saw. Layouts of piles come first where pieces repeat, then strips of bundles, and for
 * a proof, the relaxation's bound and layout too.
 */
export function multiStagePricer(problem: Problem, search: Search): Pricer {
  const { pieces, panels } = problem;
  const strips = new StripPricer(problem, search);
  const relaxation = new RelaxedLayouts(problem, search);
  const piled = suitsPiles(problem) && new PiledLayouts(problem, search);

  function at(values: Float64Array, limits: Float64Array): PricePanel {
    const priceStrips = strips.at(values, limits);
    const densest = byDensity(pieces, values);
    let relaxed: RelaxedLayout[] | undefined;
    return (panel, threshold, care) => {
      if (care !== "proving") {
        if (!piled || !piled.suits(panel)) return priceStrips(panel, threshold, care);
        const upperBound = areaBound(pieces, densest, panels[panel], values, limits);
        const patterns = upperBound > threshold ? piled.above(threshold, panel, values, limits) : [];
        return patterns.length > 0 || care === "quick" ? { patterns, upperBound } : priceStrips(panel, threshold, care);
      }
      const { bound, pattern, isReal } = (relaxed ??= relaxation.at(values, limits))[panel];
      const trimmed = pattern && isReal ? trimmedTo(pattern, limits) : undefined;
      const value = trimmed ? worthAt(trimmed, values) : 0;
      const own = trimmed && value > threshold ? [trimmed] : [];
      const toBeat = Math.max(threshold, value);
      const better = bound > toBeat * (1 + 1e-9) ? priceStrips(panel, toBeat, care).patterns : [];
      return { patterns: [...better, ...own], upperBound: bound };
    };
  }

  return { at };
}
