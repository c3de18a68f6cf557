import { alongStrips } from "../../model/geometry.ts";
import type { Pattern } from "../../model/pattern.ts";
import type { Problem } from "../../model/problem.ts";
import { stageLimit, stripDirections } from "../../model/traits.ts";
import { PRICING } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import { areaBound, byDensity } from "../area-bound.ts";
import { groupPanels } from "../panel-groups.ts";
import type { Care, Priced, PricePanel, Pricer } from "../pricer.ts";
import { priceAroundDefects } from "./flawed-panel.ts";
import { withMultipliers } from "./multipliers.ts";
import { PanelTable } from "./panel-table.ts";
import { StripFrame } from "./strip-frame.ts";
import { StripSearch, type Run, type StripQuery } from "./strip-search.ts";
import { StripTable } from "./strip-table.ts";

const STEPS_A_TICK = 600;
/** A step of the search costs about this many cells of a table. */
const SEARCH_STEP = 6;

const panelTable = new PanelTable();
/** Tables are large, so pricers share one for each direction, and refill it when another has used it. */
const sharedTables = [false, false, true, true].map((exact) => ({ table: new StripTable(exact), stamp: {} }));

/** Prices guillotine layouts as strips of pieces, or of bundles of pieces where the saw has more than two stages. */
export class StripPricer implements Pricer {
  readonly isWeak: boolean;
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly framesOf: StripFrame[][] = [];
  private readonly stripSearch: StripSearch;
  private values: Float64Array = new Float64Array(0);
  private limits: Float64Array = new Float64Array(0);
  private densest: number[] | undefined;
  private stamps = new Map<StripFrame, object>();

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
    // Strips of bundles are only some of a richer saw's layouts, so they bound nothing.
    this.isWeak = stageLimit(problem) > 2;
    this.stripSearch = new StripSearch(problem.pieces.length);
    for (const group of groupPanels(problem)) {
      const frames = stripDirections(problem).map(
        (turned) => new StripFrame(problem, group, turned, this.sharedTable(turned).table),
      );
      for (const panel of group.panels) this.framesOf[panel] = frames;
    }
    search.spend(problem.pieces.length * (1 + problem.panels.length / 20));
  }

  at(values: Float64Array, limits: Float64Array): PricePanel {
    this.values = values;
    this.limits = limits;
    this.densest = undefined;
    this.stamps.clear();
    return (panel, threshold, care) => this.price(panel, threshold, care);
  }

  private price(panel: number, threshold: number, care: Care): Priced {
    const { problem, values, limits } = this;
    this.densest ??= byDensity(problem.pieces, values);
    const byArea = areaBound(problem.pieces, this.densest, problem.panels[panel], values, limits);
    if (byArea <= threshold) return { patterns: [], upperBound: byArea };

    const { defects } = problem.panels[panel];
    const found: { frame: StripFrame; runs: Run[] }[] = [];
    const flawed: Pattern[] = [];
    let best = threshold;
    let byStrips = 0;
    for (const frame of this.framesOf[panel]) {
      const query = this.queryFor(frame, panel, best, care, (layout, value) => {
        found.push({ frame, runs: layout.runs() });
        return (best = value * (1 + 1e-12));
      });
      const relaxed = query.panel.best(0, query.width);
      let bound = relaxed;
      if (relaxed > best && defects.length === 0) bound = this.explore(query, care, () => best);
      else if (relaxed > best) {
        const useful = this.isWeak && care === "proving" ? "careful" : care;
        const laid = priceAroundDefects(frame, panel, problem.panels[panel], query, useful, this.search);
        if (laid.pattern) flawed.push(laid.pattern);
        best = laid.value;
        bound = Math.min(relaxed, laid.bound);
      }
      byStrips = Math.max(byStrips, bound, query.panel.leftOut);
    }
    const patterns = [
      ...found.slice(-PRICING.patternsKept).map(({ frame, runs }) => frame.patternOf(panel, runs)),
      ...flawed,
    ];
    return { patterns: patterns.reverse(), upperBound: this.isWeak ? byArea : Math.min(byArea, byStrips) };
  }

  private sharedTable(turned: boolean): (typeof sharedTables)[number] {
    return sharedTables[2 * Number(this.problem.layout === "two-stage-exact") + Number(turned)];
  }

  private queryFor(
    frame: StripFrame,
    panel: number,
    threshold: number,
    care: Care,
    found: StripQuery["found"],
  ): StripQuery {
    const { values, limits } = this;
    const shared = this.sharedTable(frame.turned);
    if (this.stamps.get(frame) !== shared.stamp) {
      this.spend(frame.fill(values, limits));
      this.stamps.set(frame, (shared.stamp = {}));
    }
    const { length, width } = alongStrips(this.problem.panels[panel], frame.turned);
    const strips = frame.table;
    // On a flawed panel the table also ranks strips that are cut short, so it must hold them all.
    const least = this.problem.panels[panel].defects.length === 0 ? threshold : 0;
    this.spend(panelTable.fill(strips, length, width, frame.widthCell, false, least));
    return { strips, panel: panelTable, length, width, values, limits, threshold, credit: PRICING.credit[care], found };
  }

  /** Returns an upper bound on the query's layouts. */
  private explore(query: StripQuery, care: Care, bestSoFar: () => number): number {
    let bound = this.run(query);
    const foundOne = bestSoFar() > query.threshold;
    if (care === "quick" || bound <= bestSoFar() || this.isWeak || (foundOne && care === "careful")) return bound;
    const { items, steps } = query.panel.itemsAbove(bestSoFar(), query.strips, query.length, query.width);
    this.spend(steps);
    const tableSteps = (1 + items.length) * (query.strips.rows.size + query.panel.rows.size);
    const rounds = Math.min(PRICING.multiplierRounds[care], Math.floor(PRICING.mostMultiplierSteps[care] / tableSteps));
    if (rounds < 3) return bound;
    const tightened = withMultipliers({ ...query, threshold: bestSoFar() }, rounds, items);
    this.spend(tightened.steps);
    bound = Math.min(bound, Math.max(tightened.upperBound, bestSoFar()));
    if (bound > bestSoFar()) bound = Math.min(bound, this.run(tightened.query));
    if (care === "careful" || bound <= bestSoFar()) return bound;
    const exhaustive = {
      ...tightened.query,
      threshold: bestSoFar(),
      credit: Infinity,
      mostSteps: PRICING.mostProvingSteps,
    };
    return Math.min(bound, this.run(exhaustive));
  }

  private run(query: StripQuery): number {
    const bound = this.stripSearch.run(query);
    this.spend(SEARCH_STEP * this.stripSearch.steps);
    return bound;
  }

  private spend(steps: number): void {
    this.search.spend(steps / STEPS_A_TICK);
  }
}
