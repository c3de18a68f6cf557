import type { Problem } from "../model/problem.ts";
import { layoutOf, patternOf, patternValue, type Pattern } from "../pricing/pattern.ts";
import type { Care, Priced, Pricer } from "../pricing/pricer.ts";
import { StripPricer } from "../pricing/strip-pricer.ts";
import { childSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { Exhaustive } from "./exhaustive.ts";
import { FitChecker } from "./fit-checker.ts";
import { packPanel } from "./pack-panel.ts";
import { FULL } from "./scales.ts";
import { areaOf } from "./shapes.ts";

const PACKING_TICKS = { quick: 300, careful: 4000, proving: 2000 };
/** A guillotine layout worth this share of the threshold is a good start for a free one. */
const NEAR_MISS = 0.97;
const PROVING_TICKS = 30_000;
/** Exhaustive search needs whole values: the threshold counts this many, and pieces are rounded up. */
const WHOLE_THRESHOLD = 1e8;

/** Prices free layouts: guillotine ones while they will do, then the skyline's, and for a bound, all of them. */
class FreePricer implements Pricer {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly strips: Pricer;
  private readonly checker: FitChecker;
  private values: Float64Array = new Float64Array(0);
  private limits: Float64Array = new Float64Array(0);

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
    this.strips = new StripPricer(problem, search);
    this.checker = new FitChecker(problem, search);
  }

  prepare(values: Float64Array, limits: Float64Array): void {
    [this.values, this.limits] = [values, limits];
    this.strips.prepare(values, limits);
  }

  price(panel: number, threshold: number, care: Care): Priced {
    const { problem, values } = this;
    const worth = (pattern: Pattern): number => patternValue(pattern, values);
    const priced = this.strips.price(panel, NEAR_MISS * threshold, "quick");
    const [guillotine] = priced.patterns;
    const willDo = guillotine && worth(guillotine) > threshold && care !== "proving";
    if (priced.upperBound <= threshold || willDo) {
      return { ...priced, patterns: priced.patterns.filter((pattern) => worth(pattern) > threshold) };
    }

    const wanted = Array.from(values, (value, piece) => ({ piece, value, count: this.copiesOn(panel, piece) })).filter(
      ({ count }) => count > 0,
    );
    const start = guillotine && this.search.random() < 0.6 ? layoutOf(guillotine, 1).placements : undefined;
    const packed = packPanel(
      { pieces: problem.pieces, panel: problem.panels[panel], wanted, start },
      this.search,
      PACKING_TICKS[care],
    );
    const patterns = [...priced.patterns, patternOf({ panel, placements: packed.placements })];
    let { upperBound } = priced;
    if (care === "proving") upperBound = Math.min(upperBound, this.prove(panel, threshold, patterns));
    return {
      patterns: patterns.filter((pattern) => worth(pattern) > threshold).sort((a, b) => worth(b) - worth(a)),
      upperBound,
    };
  }

  private copiesOn(panel: number, piece: number): number {
    const { pieces, panels } = this.problem;
    if (this.values[piece] <= 0 || !panels[panel].accepts[piece]) return 0;
    return Math.min(this.limits[piece], Math.floor((FULL * areaOf(panels[panel])) / areaOf(pieces[piece])));
  }

  /** Returns an upper bound, and adds any better pattern that it meets. */
  private prove(panel: number, threshold: number, patterns: Pattern[]): number {
    const { problem, values } = this;
    const toBeat = Math.max(threshold, ...patterns.map((pattern) => patternValue(pattern, values)));
    const factor = WHOLE_THRESHOLD / toBeat;
    const onePanel: Problem = {
      ...problem,
      objective: "profit",
      pieces: problem.pieces.map((piece, at) => {
        return { ...piece, min: 0, max: this.copiesOn(panel, at), price: Math.ceil(values[at] * factor), match: -1 };
      }),
      panels: problem.panels.map((other, at) => ({ ...other, cost: 0, stock: at === panel ? 1 : 0 })),
    };
    if (toBeat <= 0 || !Exhaustive.suits(onePanel)) return Infinity;
    const search = childSearch(this.search, onePanel, {
      ticks: Infinity,
      onSolution: ([layout]) => patterns.push(patternOf(layout)),
    });
    // The margin covers the rounding up, so that layouts which only tie are not searched out.
    search.hearSolution([], WHOLE_THRESHOLD + 100);
    new Exhaustive(onePanel, search, this.checker).run(PROVING_TICKS);
    return search.bound() / factor;
  }
}

export function pricerFor(problem: Problem, search: Search): Pricer {
  return problem.layout === "free" ? new FreePricer(problem, search) : new StripPricer(problem, search);
}
