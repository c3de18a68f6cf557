import { stageLimit, type Problem } from "../model/problem.ts";
import { patternValue, trimmedTo } from "../pricing/pattern.ts";
import type { Care, Priced, Pricer } from "../pricing/pricer.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import type { Search } from "../search/search.ts";
import { RichWorths, type RichWorth } from "./rich-worths.ts";

/** With more copies of each piece than this, layouts repeat, and the limits on copies seldom matter within one. */
export const MANY_COPIES = 8;
const FEW_KINDS = 50;

/** Strips of blocks, and when a proof is wanted, the bound and the layout of the relaxation too. */
export class RichPricer implements Pricer {
  private readonly strips: StripPricer;
  private readonly relaxation: RichWorths;
  /** The relaxation is quick, and its layout is mostly the best real one, so it is worth asking every time. */
  private readonly leads: boolean;
  private values: Float64Array = new Float64Array(0);
  private limits: Float64Array = new Float64Array(0);
  private worths: RichWorth[] | undefined;

  constructor(problem: Problem, search: Search) {
    this.strips = new StripPricer(problem, search);
    this.relaxation = new RichWorths(problem, search);
    const { pieces } = problem;
    const hasManyCopies = pieces.reduce((sum, piece) => sum + piece.max, 0) > MANY_COPIES * pieces.length;
    this.leads = stageLimit(problem) === 3 && hasManyCopies && pieces.length <= FEW_KINDS;
  }

  prepare(values: Float64Array, limits: Float64Array): void {
    [this.values, this.limits, this.worths] = [values, limits, undefined];
    this.strips.prepare(values, limits);
  }

  price(panel: number, threshold: number, care: Care): Priced {
    if (care !== "proving" && !this.leads) return this.strips.price(panel, threshold, care);
    const { bound, pattern, isReal } = (this.worths ??= this.relaxation.at(this.values, this.limits))[panel];
    const trimmed = pattern && isReal ? trimmedTo(pattern, this.limits) : undefined;
    const value = trimmed ? patternValue(trimmed, this.values) : 0;
    const own = trimmed && value > threshold ? [trimmed] : [];
    const toBeat = Math.max(threshold, value);
    const better = bound > toBeat * (1 + 1e-9) ? this.strips.price(panel, toBeat, care).patterns : [];
    return { patterns: [...better, ...own], upperBound: bound };
  }
}
