import { sumBy } from "../../measure/sum.ts";
import type { Duals } from "../colgen/master.ts";
import { areaOf } from "../model/geometry.ts";
import { layoutsOf, mostRepeats, worthAt, type Pattern, type Use } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { copyScope, hasAllRequired, limitsByLot, takeFrom, type Scope } from "../model/scope.ts";
import { cheapestFirst } from "../model/traits.ts";
import { CORRECTION } from "../parameters.ts";
import type { Pricer } from "../pricing/pricer.ts";
import { shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { scopeWithLots } from "./first-plan.ts";

/**
 * Sequential value correction (Mukhacheva and Zalgaller): fills one panel after another with the most valuable
 * pieces, then raises the values of those that ended on wasteful panels, and starts again. It needs no linear
 * program, so it serves jobs too large for one. A rule on the order of the layouts overrides `nextPattern`.
 */
export class ValueCorrection {
  readonly guide: Duals;
  protected readonly problem: Problem;
  protected readonly search: Search;
  protected readonly prices: number[];
  protected readonly panelsByRate: number[];
  protected readonly layoutsATurn: number = 20;
  private readonly pricer: Pricer;
  private readonly start: Scope;
  private readonly areas: Float64Array;
  /** What a unit of area is worth. */
  private readonly rate: number;

  constructor(problem: Problem, search: Search, pricer: Pricer, rate: number) {
    const { pieces, panels } = problem;
    this.problem = problem;
    this.search = search;
    this.pricer = pricer;
    this.rate = rate;
    this.start = scopeWithLots(problem);
    this.areas = Float64Array.from(pieces, areaOf);
    this.prices = pieces.map((piece) => piece.price);
    this.panelsByRate = cheapestFirst(problem);
    this.guide = {
      values: this.areas.map((area, piece) => this.capped(piece, rate * area)),
      thresholds: Float64Array.from(panels, (panel) => rate * panel.length * panel.width),
    };
  }

  *run(): Task {
    for (;;) yield* this.buildOne();
  }

  *buildOne(): Task {
    const scope = copyScope(this.start);
    const uses: Use[] = [];
    let score = 0;
    for (let pattern; (pattern = this.nextPattern(scope));) {
      const amount = Math.min(mostRepeats(pattern, scope.needs), scope.most[pattern.panel]);
      score += takeFrom(this.problem, scope, pattern, amount);
      if (uses.push({ pattern, amount }) % this.layoutsATurn === 0) yield;
    }
    if (score > this.search.bestScore() && hasAllRequired(scope)) this.search.offer(layoutsOf(uses));
    this.correct(uses);
    yield;
  }

  protected nextPattern(scope: Scope): Pattern | undefined {
    return this.bestOn(this.inView(scope), this.panelsToUse(scope)) ?? this.bestOn(scope, this.panelsByRate);
  }

  /** Of the layouts that pay or hold a required piece, the one that is worth most for its panel. */
  protected bestOn(scope: Scope, candidates: number[], { values, thresholds } = this.guide): Pattern | undefined {
    let best: Pattern | undefined;
    let bestShare = 0;
    for (const { limits, panels } of limitsByLot(this.problem, scope)) {
      const price = this.pricer.at(values, limits);
      for (const panel of candidates.filter((candidate) => panels.includes(candidate))) {
        const [pattern] = price(panel, bestShare * thresholds[panel], "quick").patterns;
        const pays = pattern && worthAt(pattern, this.prices) > this.problem.panels[panel].cost;
        if (!pattern || (!pays && worthAt(pattern, scope.musts) === 0)) continue;
        best = pattern;
        bestShare = worthAt(pattern, values) / thresholds[panel];
      }
    }
    return best;
  }

  private capped(piece: number, value: number): number {
    return this.problem.pieces[piece].min > 0 ? value : Math.min(value, this.prices[piece]);
  }

  /** The cheapest panels that would hold all that is still worth cutting. */
  private panelsToUse({ needs, musts, most }: Scope): number[] {
    const { areas, prices, rate } = this;
    let area = sumBy(
      needs,
      (need, piece) => areas[piece] * (prices[piece] >= rate * areas[piece] ? need : musts[piece]),
    );
    const chosen: number[] = [];
    for (const panel of this.panelsByRate) {
      if (most[panel] <= 0) continue;
      chosen.push(panel);
      area -= most[panel] * areaOf(this.problem.panels[panel]);
      if (area <= 0) break;
    }
    return shuffled(chosen, this.search.random).slice(0, CORRECTION.panelsInView);
  }

  /** The scope with only some of its pieces: most likely those that are worth most for their area. */
  private inView(scope: Scope): Scope {
    const { values } = this.guide;
    const merits = scope.needs.map((need, piece) =>
      need > 0 ? (values[piece] / this.areas[piece]) * (1 + 0.1 * this.search.random()) : 0,
    );
    const least = merits.toSorted().at(-CORRECTION.piecesInView) ?? 0;
    this.search.spend(merits.length / 5);
    return { ...scope, needs: scope.needs.map((need, piece) => (merits[piece] >= least ? need : 0)) };
  }

  private correct(uses: Use[]): void {
    const { values, thresholds } = this.guide;
    const uncut = this.start.needs.slice();
    for (const { pattern, amount } of uses)
      pattern.pieces.forEach((piece, at) => (uncut[piece] -= amount * pattern.counts[at]));
    const factors = uncut.map((copies) => CORRECTION.uncutFactor * copies);
    for (const { pattern, amount } of uses) {
      const factor = Math.min(CORRECTION.mostFactor, thresholds[pattern.panel] / worthAt(pattern, values));
      pattern.pieces.forEach((piece, at) => (factors[piece] += factor * amount * pattern.counts[at]));
    }
    const pace = CORRECTION.pace * (0.5 + this.search.random());
    this.problem.pieces.forEach(({ max }, piece) => {
      if (max > 0) values[piece] = this.capped(piece, values[piece] * (1 + pace * (factors[piece] / max - 1)));
    });
  }
}
