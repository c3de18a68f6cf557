import { sumBy } from "../../../measure/sum.ts";
import { orInfeasible } from "../../colgen/lagrangian.ts";
import { bestBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { hasMatchGroups, isPlainTwoStage, kindCount, lowestScore } from "../../model/traits.ts";
import { STRIP_TREE } from "../../parameters.ts";
import { wholeBound, type Search } from "../../runtime/search.ts";
import type { Task } from "../../runtime/tasks.ts";
import { assemble } from "./assemble.ts";
import { TooManyStates } from "./frontier.ts";
import { StripColumns, type Limit } from "./strip-columns.ts";
import { stripModelOf, type StripModel } from "./strip-model.ts";
import { StripPricing } from "./strip-pricing.ts";
import { packingFractions, panelFractions, usageOf, type Fraction } from "./strip-usage.ts";

const MOST_DEPTH = 200;

/** How far branching on something has lowered the bound, for each unit that it moved down and up. */
interface Pseudocosts {
  drops: [number, number];
  trials: [number, number];
}

interface Choice {
  fraction: Fraction;
  /** Of the lower and the upper child: their bounds, if they were solved, and how far those lie below the node's. */
  bounds: number[] | undefined;
  drops: number[];
  merit: number;
}

function limitsOf({ subject, value }: Fraction): [Limit, Limit] {
  return [
    { subject, side: "atMost", count: Math.floor(value) },
    { subject, side: "atLeast", count: Math.ceil(value) },
  ];
}

function distanceOf({ value }: Fraction, side: number): number {
  return side === 0 ? value - Math.floor(value) : Math.ceil(value) - value;
}

class StripTree {
  nodes = 0;
  /** Only scores above this are looked for, even when the best solution is lower. */
  target = -Infinity;
  /** The highest bound of the nodes that were left, by the target or for want of a way on. */
  highestLeft = -Infinity;
  private readonly model: StripModel;
  private readonly search: Search;
  private readonly pricing: StripPricing;
  private readonly path: StripColumns[] = [];
  private readonly pseudocosts = new Map<number, Pseudocosts>();
  private readonly overall: Pseudocosts = { drops: [0, 0], trials: [0, 0] };
  private turnEnds = 0;
  private readonly fixesCounts: boolean;
  /** While one set of panel counts is being tried, its score. */
  private fixedScore: number | undefined;
  private readonly refuted = new Set<string>();

  constructor(problem: Problem, search: Search) {
    const model = (this.model = stripModelOf(problem));
    this.search = search;
    this.pricing = new StripPricing(model);
    const { objective, panels } = problem;
    this.fixesCounts =
      objective === "cost" && panels.length <= STRIP_TREE.mostFixedPanels && model.frames.length === panels.length;
  }

  nodeAt(depth: number): StripColumns {
    return (this.path[depth] ??= new StripColumns(this.model, this.pricing, this.search));
  }

  cutoff(): number {
    return this.fixedScore === undefined ? Math.max(this.target, this.search.bestScore()) : this.fixedScore - 1;
  }

  /** Searches below the solved node at this depth. */
  *explore(depth: number, bound: number): Task {
    const { model, search } = this;
    if (search.spent() > this.turnEnds) {
      yield;
      this.turnEnds = search.spent() + STRIP_TREE.turn;
    }
    if (this.isCutOff(bound) || depth === MOST_DEPTH || search.isOver()) return this.leave(bound);
    this.nodes++;
    const usage = usageOf(model, this.nodeAt(depth));
    let fractions = this.fixedScore === undefined ? panelFractions(usage) : [];
    if (fractions.length === 0 && this.fixesCounts && this.fixedScore === undefined)
      return yield* this.fixCounts(depth, bound, usage.panels);
    if (fractions.length === 0) fractions = packingFractions(model, usage);
    search.spend(30 + 2 * fractions.length);
    if (fractions.length === 0) {
      const solution = assemble(model, usage);
      search.spend(1000);
      if (solution) search.offer(solution);
      return this.leave(bound);
    }
    const { fraction, bounds, drops } = this.choose(depth, bound, fractions);
    for (const side of drops[0] < drops[1] ? [0, 1] : [1, 0]) {
      const known = bounds?.[side] ?? bound;
      if (this.isCutOff(known)) this.leave(known);
      else yield* this.explore(depth + 1, this.solveChild(depth, bound, fraction, side));
    }
  }

  /**
   * Under `cost`, whole panel counts leave the program nothing to optimise, and so the branching nothing to go by.
   * Each set of counts is then taken alone, as the question whether the pieces fit, with the room to spare as guide.
   */
  private *fixCounts(depth: number, bound: number, counts: number[]): Task {
    const { panels } = this.model.problem;
    const parent = this.nodeAt(depth);
    const child = this.nodeAt(depth + 1);
    const { least, most } = parent.master.scope;
    const loose = panels.findIndex((_, panel) => least[panel] < most[panel]);
    if (loose >= 0) {
      const count = Math.round(counts[loose]);
      const value = count < most[loose] ? count + 0.5 : count - 0.5;
      const limits = limitsOf({ subject: { panels: loose }, key: 0, value });
      for (const limit of value > count ? limits : limits.toReversed()) {
        child.descendFrom(parent, limit);
        yield* this.explore(depth + 1, Math.min(bound, child.relax(this.cutoff())));
      }
      return;
    }
    const name = most.slice(0, -1).join();
    const highestBefore = this.highestLeft;
    if (this.refuted.has(name)) return;
    const score = sumBy(panels, ({ cost }, panel) => -cost * most[panel]);
    this.fixedScore = score;
    this.highestLeft = -Infinity;
    child.descendFrom(parent);
    // Free to use fewer panels, the program shows by its score how much room there is to spare.
    child.master.setScope({ ...parent.master.scope, least: least.map(() => 0) });
    yield* this.explore(depth + 1, child.relax(this.cutoff()));
    const isRefuted = wholeBound(this.highestLeft) < score;
    if (isRefuted) this.refuted.add(name);
    this.fixedScore = undefined;
    this.highestLeft = isRefuted ? highestBefore : Math.max(highestBefore, score);
  }

  private isCutOff(bound: number): boolean {
    return wholeBound(bound) <= this.cutoff() || (this.fixedScore ?? Infinity) <= this.search.bestScore();
  }

  private leave(bound: number): void {
    this.highestLeft = Math.max(this.highestLeft, bound);
  }

  private solveChild(depth: number, bound: number, fraction: Fraction, side: number): number {
    const child = this.nodeAt(depth + 1);
    child.descendFrom(this.nodeAt(depth), limitsOf(fraction)[side]);
    const childBound = Math.min(bound, child.relax(this.cutoff()));
    const gap = bound - this.cutoff();
    const drop =
      Math.min(1.5 * gap, bound - Math.min(childBound, child.master.score)) / Math.sqrt(distanceOf(fraction, side));
    if (!this.pseudocosts.has(fraction.key)) this.pseudocosts.set(fraction.key, { drops: [0, 0], trials: [0, 0] });
    for (const record of [this.pseudocosts.get(fraction.key)!, this.overall]) {
      record.trials[side]++;
      record.drops[side] += (drop - record.drops[side]) / Math.min(20, record.trials[side]);
    }
    return childBound;
  }

  private expectedDrop(fraction: Fraction, side: number): number {
    const own = this.pseudocosts.get(fraction.key);
    return (own?.trials[side] ? own : this.overall).drops[side] * Math.sqrt(distanceOf(fraction, side));
  }

  /** Reliability branching: the best by their pseudocosts, after solving both children of those that have none yet. */
  private choose(depth: number, bound: number, fractions: Fraction[]): Choice {
    const gap = bound - this.cutoff();
    const choiceOf = (fraction: Fraction, bounds?: number[]): Choice => {
      const drops = [0, 1].map((side) => (bounds ? bound - bounds[side] : this.expectedDrop(fraction, side)));
      const weight = "counter" in fraction.subject && fraction.subject.counter.frame ? STRIP_TREE.oneFrameWeight : 1;
      const merit = drops.reduce((product, drop) => product * (Math.min(drop, gap) + gap / 200), weight);
      return { fraction, bounds, drops, merit };
    };
    const ranked = fractions.map((fraction) => choiceOf(fraction)).sort((a, b) => b.merit - a.merit);
    for (
      let rank = 0, trials = 0;
      rank < ranked.length && trials < STRIP_TREE.mostTrials && ranked.length > 1;
      rank++
    ) {
      const { fraction, merit } = ranked[rank];
      if (merit < ranked[0].merit / 4) break;
      if (this.pseudocosts.get(fraction.key)?.trials.every((count) => count > 0)) continue;
      const bounds = [0, 1].map((side) => this.solveChild(depth, bound, fraction, side));
      ranked[rank] = choiceOf(fraction, bounds);
      if (bounds.some((child) => wholeBound(child) <= this.cutoff())) return ranked[rank];
      trials++;
    }
    return bestBy(ranked, ({ merit }) => merit);
  }
}

/** Whether the strips' model says all that there is to say about a problem, and is small enough to search. */
export function suitsStripTree(problem: Problem): boolean {
  return isPlainTwoStage(problem) && !hasMatchGroups(problem) && kindCount(problem) <= STRIP_TREE.mostRows;
}

/** One pass for anything better than the search's best, as far as its work allows. It proves nothing. */
export function improveByStrips(problem: Problem, search: Search): void {
  const tree = new StripTree(problem, search);
  try {
    const pass = tree.explore(0, tree.nodeAt(0).relax(search.bestScore()));
    while (!search.isOver() && !pass.next().done);
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
  }
}

/** A pass that stopped just short of the best solution would have to be made all over again. */
function targetFor(search: Search, step: number, floor: number): number {
  const target = Math.floor(search.bound() - step);
  return target - search.bestScore() < step ? floor : Math.max(floor, target);
}

/** Branch and price over strips, in passes that each aim a little lower and so prove a lower bound. */
export function* branchOnStrips(problem: Problem, search: Search): Task {
  const tree = new StripTree(problem, search);
  const floor = lowestScore(problem) - 1;
  try {
    const rootBound = tree.nodeAt(0).relax(Math.max(floor, search.bestScore()));
    search.proveBound(orInfeasible(problem, rootBound));
    let step = Math.max(1, (search.bound() - Math.max(floor, search.bestScore())) / 8);
    for (let work = 0; !search.isOver();) {
      tree.target = targetFor(search, step, floor);
      tree.highestLeft = -Infinity;
      const before = tree.nodes;
      yield* tree.explore(0, rootBound);
      search.proveBound(orInfeasible(problem, Math.max(tree.highestLeft, search.bestScore())));
      if (wholeBound(tree.highestLeft) > tree.cutoff()) return;
      step *= tree.nodes - before < 2.5 * work ? 1.5 : 1;
      work = tree.nodes - before;
    }
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
  }
}
