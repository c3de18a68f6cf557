import { trimmedTo, worthAt } from "../../model/pattern.ts";
import type { Problem } from "../../model/problem.ts";
import { orderedCount, stageLimit } from "../../model/traits.ts";
import { RICHER_SAW } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import type { PricePanel, Pricer } from "../pricer.ts";
import { StripPricer } from "../strips/strip-pricer.ts";
import { RelaxedLayouts, type RelaxedLayout } from "./relaxed-layouts.ts";

/** For a three-stage or guillotine saw: strips of bundles, and for a proof, the relaxation's bound and layout too. */
export function multiStagePricer(problem: Problem, search: Search): Pricer {
  const strips = new StripPricer(problem, search);
  const relaxation = new RelaxedLayouts(problem, search);
  const kinds = problem.pieces.length;
  // The relaxation is then quick, and its layout is mostly the best real one, so it is worth asking every time.
  const leads =
    stageLimit(problem) === 3 && orderedCount(problem) > RICHER_SAW.manyCopies * kinds && kinds <= RICHER_SAW.fewKinds;

  function at(values: Float64Array, limits: Float64Array): PricePanel {
    const priceStrips = strips.at(values, limits);
    let relaxed: RelaxedLayout[] | undefined;
    return (panel, threshold, care) => {
      if (care !== "proving" && !leads) return priceStrips(panel, threshold, care);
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
