import { mostRepeats, worthAt, type Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { limitsByLot } from "../model/scope.ts";
import { MASTER } from "../parameters.ts";
import type { Care, Pricer } from "../pricing/pricer.ts";
import { drawFrom } from "../runtime/random.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import { hasPanelsFor, lagrangianBound, scaledBound } from "./lagrangian.ts";
import { gainAt, Master, type Duals } from "./master.ts";
import { PatternColumns } from "./pattern-columns.ts";

const CARES: Care[] = ["quick", "careful", "proving"];

export interface Goal {
  /** The most care that pricing may take. */
  care: Care;
  /** Only scores above this matter, so the work may stop once none is possible. */
  cutoff: number;
  /** Stop when the master's score seems within this much of its best. */
  slack?: number;
  ticks?: number;
  onBound?: (bound: number) => void;
}

/** Piece values, and for each panel a limit on what a layout is worth at those values. */
export interface Certificate {
  values: Float64Array;
  worths: Float64Array;
}

export interface Relaxation {
  /** A true limit on the score within the master's scope. */
  bound: number;
  /** The same as far as the patterns found can tell: no proof. */
  estimate: number;
  certificate?: Certificate;
}

function between(from: Float64Array, to: Float64Array, share: number): Float64Array {
  return from.map((value, index) => value + share * (to[index] - value));
}

function byGain(patterns: Pattern[], point: Duals): Pattern[] {
  return patterns.toSorted((a, b) => gainAt(b, point) - gainAt(a, point));
}

/** Duals at these piece values, at which a layout need only pay for its panel. */
export function costsWith({ panels }: Problem, values: Float64Array): Duals {
  return { values, thresholds: Float64Array.from(panels, ({ cost }) => cost) };
}

/** Column generation: a master and a pricer, with the duals smoothed towards the best seen so far (Wentges). */
export class ColumnGeneration {
  readonly problem: Problem;
  readonly search: Search;
  readonly pricer: Pricer;
  readonly columns: PatternColumns;
  readonly master: Master;
  /** What the master, and pricing at each level of care, have lately cost. */
  private masterTicks = 0;
  private readonly pricingTicks: number[] = [];

  constructor(problem: Problem, search: Search, pricer: Pricer) {
    this.problem = problem;
    this.search = search;
    this.pricer = pricer;
    this.columns = new PatternColumns(problem, search, pricer);
    this.master = this.columns.master;
  }

  [Symbol.dispose](): void {
    this.master.program[Symbol.dispose]();
  }

  /** Solves the master within its scope. `guess` is piece values to start the smoothing from. */
  relax(goal: Goal, guess?: Float64Array): Relaxation {
    const { master, columns, problem, search } = this;
    const result: Relaxation = { bound: Infinity, estimate: Infinity };
    const endsAt = search.spent() + (goal.ticks ?? Infinity);
    const topLevel = CARES.indexOf(goal.care);
    let centre = guess && costsWith(problem, guess);
    let level = this.affordableLevel(topLevel);
    let misses = 0;
    if (!hasPanelsFor(master.scope)) return { bound: -Infinity, estimate: -Infinity };
    this.solveMaster();
    while (!search.isOver()) {
      const isLast = search.spent() >= endsAt;
      if (isLast && goal.care !== "proving") break;
      if (isLast) level = topLevel;
      else if (columns.recall() > 0) {
        this.solveMaster();
        continue;
      }
      const pull = isLast ? 1 : Math.max(0, 1 - (1 + misses) * (1 - MASTER.smoothing));
      const point = {
        values: between(master.values, centre?.values ?? master.values, pull),
        thresholds: between(master.thresholds, centre?.thresholds ?? master.thresholds, pull),
      };
      const { patterns, worths, found } = this.priceAll(point, level);
      const estimate = lagrangianBound(problem, master.scope, point.values, found);
      const wasSmoothed = centre !== undefined && pull > 0;
      if (estimate < result.estimate || result.estimate < master.score) {
        result.estimate = estimate;
        centre = point;
      }
      if (goal.care === "proving" || goal.onBound) this.noteBound(result, { values: point.values, worths }, goal);
      const slack = master.fallsShort() ? -Infinity : Math.max(goal.slack ?? 0, 10 * master.tolerance);
      if (isLast || wholeBound(result.bound) <= goal.cutoff || result.bound - master.score <= slack) break;

      const seemsDone = wholeBound(estimate) <= goal.cutoff || estimate - master.score <= slack;
      const helps = patterns.some((pattern) => columns.gainOf(pattern) > master.tolerance);
      if (helps) patterns.push(...this.complements(point, patterns));
      const added = columns.add(patterns);
      if (added > 0) this.solveMaster();
      if (seemsDone && level < topLevel) level++;
      else if (seemsDone && goal.care !== "proving") break;
      else if (helps && added > 0) {
        level = this.affordableLevel(topLevel);
        misses = 0;
      } else if (wasSmoothed) misses += 1 + level;
      else if (level < topLevel) level++;
      else if (goal.care === "proving" && master.raisePenalty()) {
        columns.solve();
        level = 0;
      } else break;
    }
    result.estimate = Math.max(result.estimate, master.score);
    return result;
  }

  private solveMaster(): void {
    const before = this.search.spent();
    this.columns.solve();
    this.masterTicks += (this.search.spent() - before - this.masterTicks) / 4;
  }

  /** Where the master is the slow part, better patterns are worth their cost. */
  private affordableLevel(topLevel: number): number {
    const carefulTicks = this.pricingTicks[1] ?? 6 * this.pricingTicks[0];
    return topLevel > 0 && carefulTicks < MASTER.pricingToMaster * this.masterTicks ? 1 : 0;
  }

  private noteBound(result: Relaxation, certificate: Certificate, goal: Goal): void {
    const { problem, master } = this;
    const { values, worths } = certificate;
    const { bound, factor } = scaledBound(problem, master.scope, values, worths);
    this.search.spend(10 + values.length / 10 + 4 * worths.length);
    if (bound >= result.bound) return;
    result.bound = bound;
    result.certificate = { values: values.map((v) => v * factor), worths: worths.map((w) => w * factor) };
    goal.onBound?.(bound);
  }

  /** `worths` are true limits by panel; `found` are the best that turned up, or the threshold. */
  private priceAll(point: Duals, level: number): { patterns: Pattern[]; worths: Float64Array; found: Float64Array } {
    const { problem, pricer, master } = this;
    const before = this.search.spent();
    const patterns: Pattern[] = [];
    const worths = new Float64Array(problem.panels.length);
    const found = new Float64Array(problem.panels.length);
    for (const { limits, panels } of limitsByLot(problem, master.scope)) {
      const price = pricer.at(point.values, limits);
      for (const panel of panels) {
        const threshold = Math.max(0, point.thresholds[panel]) + master.tolerance;
        const priced = price(panel, threshold, CARES[level]);
        const [best] = priced.patterns;
        worths[panel] = priced.upperBound;
        found[panel] = best ? worthAt(best, point.values) : Math.min(threshold, priced.upperBound);
        patterns.push(...priced.patterns.slice(0, problem.panels.length > 10 ? 1 : undefined));
      }
    }
    this.pricingTicks[level] = this.search.spent() - before;
    const most = MASTER.patternsARound;
    return { patterns: patterns.length > most ? byGain(patterns, point).slice(0, most) : patterns, worths, found };
  }

  /** Patterns for the pieces that the best ones leave over. They fit together, so the master needs fewer rounds. */
  private complements(point: Duals, first: Pattern[]): Pattern[] {
    const { problem, pricer, master, search } = this;
    const sets = limitsByLot(problem, master.scope);
    const rounds = Math.floor(master.scope.needs.filter((need) => need > 0).length / MASTER.piecesAComplement);
    const patterns: Pattern[] = [];
    let latest = byGain(first, point).slice(0, MASTER.panelsAComplement);
    for (let round = 0; round < rounds && latest.length > 0; round++) {
      for (const { limits } of sets) {
        for (const pattern of latest) {
          const repeats = Math.max(1, mostRepeats(pattern, master.scope.needs));
          for (const [at, piece] of pattern.pieces.entries())
            limits[piece] = Math.max(0, limits[piece] - repeats * pattern.counts[at]);
        }
      }
      const { limits, panels } = drawFrom(sets, search.random);
      const start = Math.floor(search.random() * panels.length);
      const price = pricer.at(point.values, limits);
      latest = [...panels.slice(start), ...panels.slice(0, start)]
        .slice(0, MASTER.panelsAComplement)
        .flatMap((panel) => price(panel, 0.99 * point.thresholds[panel], "quick").patterns.slice(0, 1));
      patterns.push(...latest);
    }
    return patterns;
  }
}
