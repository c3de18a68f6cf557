import { copyScope, limitsByLot, takeFrom, type Scope } from "../columns/scope.ts";
import type { Problem } from "../model/problem.ts";
import type { Use } from "../columns/master.ts";
import { layoutOf, mostRepeats, patternValue, type Pattern } from "../pricing/pattern.ts";
import type { Pricer } from "../pricing/pricer.ts";
import { shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import type { Guide } from "./neighbourhoods.ts";
import type { Task } from "./tasks.ts";

/** Each panel is filled from about this many kinds of piece, and chosen from among this many kinds of panel. */
const PIECES_IN_VIEW = 220;
const PANELS_IN_VIEW = 3;
const PACE = 0.3;

/**
 * Sequential value correction (Mukhacheva and Zalgaller): fills one panel after another with the most valuable
 * pieces, then raises the values of those that ended on wasteful panels, and starts again. It needs no linear
 * program, so it serves jobs too large for one.
 */
export class ValueCorrection {
  readonly guide: Guide;
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly pricer: Pricer;
  private readonly areas: Float64Array;
  private readonly prices: number[];
  private readonly cheapestFirst: number[];
  /** What a unit of area is worth. */
  private readonly rate: number;

  constructor(problem: Problem, search: Search, pricer: Pricer, rate: number) {
    const { pieces, panels } = problem;
    [this.problem, this.search, this.pricer, this.rate] = [problem, search, pricer, rate];
    this.areas = Float64Array.from(pieces, (piece) => piece.length * piece.width);
    this.prices = pieces.map((piece) => piece.price);
    const costRate = (panel: number): number => panels[panel].cost / (panels[panel].length * panels[panel].width || 1);
    this.cheapestFirst = [...panels.keys()].sort((a, b) => costRate(a) - costRate(b));
    this.guide = {
      values: this.areas.map((area, piece) => this.capped(piece, rate * area)),
      thresholds: Float64Array.from(panels, (panel) => rate * panel.length * panel.width),
    };
  }

  *run(start: Scope): Task {
    for (;;) {
      const scope = copyScope(start);
      const uses: Use[] = [];
      let score = 0;
      for (let use; (use = this.nextUse(scope));) {
        score += takeFrom(this.problem, scope, use.pattern, use.amount);
        uses.push(use);
        if (uses.length % 20 === 0) yield;
      }
      if (score > this.search.bestScore() && scope.musts.every((must) => must === 0)) {
        this.search.offer(uses.map(({ pattern, amount }) => layoutOf(pattern, amount)));
      }
      this.correct(uses, scope);
      yield;
    }
  }

  private capped(piece: number, value: number): number {
    return this.problem.pieces[piece].min > 0 ? value : Math.min(value, this.prices[piece]);
  }

  /** The cheapest panels that would hold all that is still worth cutting. */
  private panelsToUse(scope: Scope): number[] {
    const { panels } = this.problem;
    let area = 0;
    scope.needs.forEach((need, piece) => {
      area += this.areas[piece] * (this.prices[piece] >= this.rate * this.areas[piece] ? need : scope.musts[piece]);
    });
    const chosen: number[] = [];
    for (const panel of this.cheapestFirst) {
      if (scope.most[panel] <= 0) continue;
      chosen.push(panel);
      area -= scope.most[panel] * panels[panel].length * panels[panel].width;
      if (area <= 0) break;
    }
    return shuffled(chosen, () => this.search.random()).slice(0, PANELS_IN_VIEW);
  }

  /** The scope with only some of its pieces: most likely those that are worth most for their area. */
  private inView(scope: Scope): Scope {
    const { values } = this.guide;
    const merits = scope.needs.map((need, piece) =>
      need > 0 ? (values[piece] / this.areas[piece]) * (1 + 0.1 * this.search.random()) : 0,
    );
    const least = merits.toSorted().at(-PIECES_IN_VIEW) ?? 0;
    this.search.spend(merits.length / 5);
    return { ...scope, needs: scope.needs.map((need, piece) => (merits[piece] >= least ? need : 0)) };
  }

  private bestOn(scope: Scope, candidates: number[]): Pattern | undefined {
    const { values, thresholds } = this.guide;
    let [best, bestShare]: [Pattern | undefined, number] = [undefined, 0];
    for (const { limits, panels } of limitsByLot(this.problem, scope)) {
      this.pricer.prepare(values, limits);
      for (const panel of candidates.filter((candidate) => panels.includes(candidate))) {
        const [pattern] = this.pricer.price(panel, bestShare * thresholds[panel], "quick").patterns;
        const isWanted =
          pattern &&
          (patternValue(pattern, this.prices) > this.problem.panels[panel].cost ||
            patternValue(pattern, scope.musts) > 0);
        if (isWanted) [best, bestShare] = [pattern, patternValue(pattern, values) / thresholds[panel]];
      }
    }
    return best;
  }

  private nextUse(scope: Scope): Use | undefined {
    const pattern = this.bestOn(this.inView(scope), this.panelsToUse(scope)) ?? this.bestOn(scope, this.cheapestFirst);
    return pattern && { pattern, amount: Math.min(mostRepeats(pattern, scope.needs), scope.most[pattern.panel]) };
  }

  private correct(uses: Use[], left: Scope): void {
    const { values, thresholds } = this.guide;
    const factors = left.needs.map((need) => 1.1 * need);
    for (const { pattern, amount } of uses) {
      const factor = Math.min(1.3, thresholds[pattern.panel] / patternValue(pattern, values));
      pattern.pieces.forEach((piece, at) => (factors[piece] += factor * amount * pattern.counts[at]));
    }
    const pace = PACE * (0.5 + this.search.random());
    this.problem.pieces.forEach(({ max }, piece) => {
      values[piece] = this.capped(piece, values[piece] * (1 + pace * (factors[piece] / max - 1)));
    });
  }
}
