import { lowestScore, orInfeasible } from "../columns/lagrangian.ts";
import type { Task } from "../default/tasks.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { groupPanels } from "../pricing/panel-groups.ts";
import { wholeBound } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { assemble } from "./assemble.ts";
import { TooManyStates } from "./frontier.ts";
import { StripMaster, type Limit } from "./strip-master.ts";
import { stripModelOf, type StripModel } from "./strip-model.ts";
import { StripPricing } from "./strip-pricing.ts";
import { packingFractions, panelFractions, usageOf, type Fraction } from "./strip-usage.ts";

const MOST_DEPTH = 200;
const MOST_ROWS = 170;
/** With more kinds of panel, the sets of counts are too many to take one by one. */
const MOST_FIXED_PANELS = 4;
const TICKS_A_TURN = 5000;
/** A count on one frame is easily made up on another, so counts over all frames are preferred. */
const ONE_FRAME_WEIGHT = 0.3;
const MOST_TRIALS = 4;

/** How far branching on something has lowered the bound, for each unit that it moved down and up. */
interface History {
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
  private readonly masters: StripMaster[] = [];
  private readonly histories = new Map<number, History>();
  private readonly overall: History = { drops: [0, 0], trials: [0, 0] };
  private turnEnds = 0;
  private readonly fixesCounts: boolean;
  /** While one set of panel counts is being tried, its score. */
  private fixedScore: number | undefined;
  private readonly refuted = new Set<string>();

  constructor(model: StripModel, search: Search) {
    this.model = model;
    this.search = search;
    this.pricing = new StripPricing(model);
    const { objective, panels } = model.problem;
    this.fixesCounts =
      objective === "cost" && panels.length <= MOST_FIXED_PANELS && model.frames.length === panels.length;
  }

  masterAt(depth: number): StripMaster {
    return (this.masters[depth] ??= new StripMaster(this.model, this.pricing, this.search));
  }

  cutoff(): number {
    return this.fixedScore === undefined ? Math.max(this.target, this.search.bestScore()) : this.fixedScore - 1;
  }

  /** Searches below the solved master at this depth. */
  *explore(depth: number, bound: number): Task {
    const { model, search } = this;
    if (search.spent() > this.turnEnds) {
      yield;
      this.turnEnds = search.spent() + TICKS_A_TURN;
    }
    if (this.isCutOff(bound) || depth === MOST_DEPTH || search.isOver()) return this.leave(bound);
    this.nodes++;
    const usage = usageOf(model, this.masterAt(depth));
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
    const [parent, child] = [this.masterAt(depth), this.masterAt(depth + 1)];
    const { least, most } = parent.scope;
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
    const [name, highestBefore] = [most.slice(0, -1).join(), this.highestLeft];
    if (this.refuted.has(name)) return;
    const score = panels.reduce((sum, { cost }, panel) => sum - cost * most[panel], 0);
    [this.fixedScore, this.highestLeft] = [score, -Infinity];
    child.descendFrom(parent, undefined);
    child.dropLeastCounts();
    yield* this.explore(depth + 1, child.relax(this.cutoff()));
    const isRefuted = wholeBound(this.highestLeft) < score;
    if (isRefuted) this.refuted.add(name);
    [this.fixedScore, this.highestLeft] = [undefined, isRefuted ? highestBefore : Math.max(highestBefore, score)];
  }

  private isCutOff(bound: number): boolean {
    return wholeBound(bound) <= this.cutoff() || (this.fixedScore ?? Infinity) <= this.search.bestScore();
  }

  private leave(bound: number): void {
    this.highestLeft = Math.max(this.highestLeft, bound);
  }

  private solveChild(depth: number, bound: number, fraction: Fraction, side: number): number {
    const child = this.masterAt(depth + 1);
    child.descendFrom(this.masterAt(depth), limitsOf(fraction)[side]);
    const childBound = Math.min(bound, child.relax(this.cutoff()));
    const gap = bound - this.cutoff();
    const drop = Math.min(1.5 * gap, bound - Math.min(childBound, child.score)) / Math.sqrt(distanceOf(fraction, side));
    if (!this.histories.has(fraction.key)) this.histories.set(fraction.key, { drops: [0, 0], trials: [0, 0] });
    for (const history of [this.histories.get(fraction.key)!, this.overall]) {
      history.trials[side]++;
      history.drops[side] += (drop - history.drops[side]) / Math.min(20, history.trials[side]);
    }
    return childBound;
  }

  private expectedDrop(fraction: Fraction, side: number): number {
    const own = this.histories.get(fraction.key);
    return (own?.trials[side] ? own : this.overall).drops[side] * Math.sqrt(distanceOf(fraction, side));
  }

  /** Reliability branching: the best by history, after solving both children of those that have no history. */
  private choose(depth: number, bound: number, fractions: Fraction[]): Choice {
    const gap = bound - this.cutoff();
    const choiceOf = (fraction: Fraction, bounds?: number[]): Choice => {
      const drops = [0, 1].map((side) => (bounds ? bound - bounds[side] : this.expectedDrop(fraction, side)));
      const weight = "tally" in fraction.subject && fraction.subject.tally.frame ? ONE_FRAME_WEIGHT : 1;
      return {
        fraction,
        bounds,
        drops,
        merit: drops.reduce((merit, drop) => merit * (Math.min(drop, gap) + gap / 200), weight),
      };
    };
    const ranked = fractions.map((fraction) => choiceOf(fraction)).sort((a, b) => b.merit - a.merit);
    for (let [rank, trials] = [0, 0]; rank < ranked.length && trials < MOST_TRIALS && ranked.length > 1; rank++) {
      const { fraction, merit } = ranked[rank];
      if (merit < ranked[0].merit / 4) break;
      if (this.histories.get(fraction.key)?.trials.every((count) => count > 0)) continue;
      const bounds = [0, 1].map((side) => this.solveChild(depth, bound, fraction, side));
      ranked[rank] = choiceOf(fraction, bounds);
      if (bounds.some((child) => wholeBound(child) <= this.cutoff())) return ranked[rank];
      trials++;
    }
    return ranked.reduce((best, other) => (other.merit > best.merit ? other : best));
  }
}

/** Whether the strips' model says all that there is to say about a problem, and is small enough to search. */
export function suitsStripTree(problem: Problem): boolean {
  const { pieces, panels } = problem;
  if (stageLimit(problem) > 2 || pieces.some((piece) => piece.match >= 0)) return false;
  return panels.every((panel) => panel.defects.length === 0) && pieces.length + panels.length <= MOST_ROWS;
}

/** One pass for anything better than the search's best, as far as its work allows. It proves nothing. */
export function improveByStrips(problem: Problem, search: Search): void {
  const tree = new StripTree(stripModelOf(problem, groupPanels(problem)), search);
  try {
    const pass = tree.explore(0, tree.masterAt(0).relax(search.bestScore()));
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
  const tree = new StripTree(stripModelOf(problem, groupPanels(problem)), search);
  const floor = lowestScore(problem) - 1;
  try {
    const rootBound = tree.masterAt(0).relax(Math.max(floor, search.bestScore()));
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
