import { sum, sumBy } from "../../../measure/sum.ts";
import { cutoffFor } from "../../colgen/lagrangian.ts";
import type { Problem } from "../../model/problem.ts";
import type { Scope } from "../../model/scope.ts";
import { STRIP_TREE } from "../../parameters.ts";
import { wholeBound, type Search } from "../../runtime/search.ts";
import type { Task } from "../../runtime/tasks.ts";
import { assemble } from "./assemble.ts";
import type { Limit } from "./column-kinds.ts";
import { dropOf, Pseudocosts, type Drop } from "./pseudocosts.ts";
import { StripColumns, type Sketch } from "./strip-columns.ts";
import { stripModelOf, type StripModel } from "./strip-model.ts";
import { StripPricing } from "./strip-pricing.ts";
import {
  frameFractions,
  packingFractions,
  panelFractions,
  placingFractions,
  usageOf,
  type Fraction,
  type Usage,
} from "./strip-usage.ts";

const MOST_DEPTH = 200;

export interface Standing {
  /** The program's bound. */
  value: number;
  depth: number;
  /** While one set of panel counts is being tried, its score. The value then tells how much room there is to spare. */
  fixedScore?: number;
}

/** A node that was put off. The root has no sketch. */
export interface Resting extends Standing {
  sketch?: Sketch;
}

interface Node extends Standing {
  columns: StripColumns;
}

/** Whether the counts of panels are made whole first, or only when nothing else is a better branch. */
export type Order = "panels first" | "mixed";

/** Whether to go on below a node now. `isFirst` holds as long as the search has taken only the better children. */
export type GoesOn = (node: Standing, isFirst: boolean) => boolean;

export function boundOf({ value, fixedScore = Infinity }: Standing): number {
  return Math.min(value, fixedScore);
}

function cutsAll({ columns }: Node, { made }: Usage): boolean {
  return columns.master.scope.needs.every((need, piece) => made[piece] > need - 1e-6);
}

function limitsOf({ subject, value }: Pick<Fraction, "subject" | "value">): Limit[] {
  return [
    { subject, side: "atMost", count: Math.floor(value) },
    { subject, side: "atLeast", count: Math.ceil(value) },
  ];
}

/** Searches depth first below a node of the strip tree, and puts off what it is not to search now. */
export class Plunger {
  readonly pseudocosts = new Pseudocosts();
  /** Of the last plunge: what it put off, the highest bound of what it gave up, and what it learnt. */
  resting: Resting[] = [];
  left = -Infinity;
  drops: Drop[] = [];
  private readonly model: StripModel;
  private readonly search: Search;
  private readonly pricing: StripPricing;
  private readonly blank: StripColumns;
  private readonly unused: StripColumns[] = [];
  private readonly scoreToBeat: () => number;
  private readonly order: Order;
  private readonly fixesCounts: boolean;
  private turnEnds = 0;

  constructor(problem: Problem, search: Search, order: Order) {
    this.order = order;
    const model = (this.model = stripModelOf(problem));
    this.search = search;
    this.pricing = new StripPricing(model);
    this.blank = new StripColumns(model, this.pricing, search);
    this.scoreToBeat = cutoffFor(problem, search);
    const { panels } = problem;
    this.fixesCounts = panels.length <= STRIP_TREE.mostFixedPanels && model.frames.length === panels.length;
  }

  /** What a node's value must beat. */
  cutoff({ fixedScore }: Pick<Standing, "fixedScore">): number {
    return fixedScore === undefined ? this.scoreToBeat() : fixedScore - 1;
  }

  *plunge({ sketch, ...standing }: Resting, goesOn: GoesOn): Task {
    this.resting = [];
    this.drops = [];
    this.left = -Infinity;
    const columns = this.newColumns();
    if (sketch) columns.restore(this.blank, sketch);
    else columns.descendFrom(this.blank);
    const value = Math.min(standing.value, columns.relax(this.cutoff(standing)));
    yield* this.explore({ ...standing, value, columns }, goesOn, true);
    this.left = Math.max(this.left, this.scoreToBeat());
  }

  private newColumns(): StripColumns {
    return this.unused.pop() ?? new StripColumns(this.model, this.pricing, this.search);
  }

  private isCutOff(node: Standing): boolean {
    return wholeBound(node.value) <= this.cutoff(node) || boundOf(node) <= this.scoreToBeat();
  }

  private *explore(node: Node, goesOn: GoesOn, isFirst: boolean): Task {
    const { search } = this;
    if (search.spent() > this.turnEnds) {
      yield;
      this.turnEnds = search.spent() + STRIP_TREE.turn;
    }
    const children = this.isCutOff(node) ? [] : this.childrenOf(node);
    this.unused.push(node.columns);
    for (const [rank, child] of children.entries()) {
      const { columns, ...standing } = child;
      if (this.isCutOff(child) || goesOn(child, isFirst && rank === 0)) {
        yield* this.explore(child, goesOn, isFirst && rank === 0);
      } else {
        this.resting.push({ ...standing, sketch: columns.sketch() });
        this.unused.push(columns);
      }
    }
  }

  /** Solved, and the better first. */
  private childrenOf(node: Node): Node[] {
    const { model, search } = this;
    if (node.depth === MOST_DEPTH || search.isOver()) return this.giveUp(node);
    const usage = usageOf(model, node.columns);
    const isLoose = node.fixedScore === undefined;
    let fractions = isLoose ? panelFractions(usage) : [];
    if (fractions.length === 0 && isLoose && this.fixesCounts && cutsAll(node, usage))
      return this.fixCounts(node, usage.panels);
    if (fractions.length === 0 && isLoose) fractions = frameFractions(usage);
    if (fractions.length === 0 || this.order === "mixed") fractions.push(...packingFractions(model, usage));
    // Where a piece lies hardly moves the bound, so trials would tell nothing.
    const trials = fractions.length > 0 ? STRIP_TREE.mostTrials : 0;
    if (fractions.length === 0) fractions = placingFractions(model, usage);
    search.spend(30 + 2 * fractions.length);
    if (fractions.length > 0) return this.branch(node, fractions, trials).sort((a, b) => b.value - a.value);
    const solution = assemble(
      model,
      usage,
      isLoose ? usage.panels.map(Math.round) : [...node.columns.master.scope.most],
    );
    search.spend(1000);
    if (solution) search.offer(solution);
    return this.giveUp(node);
  }

  private giveUp(node: Node): Node[] {
    this.left = Math.max(this.left, boundOf(node));
    return [];
  }

  private solveChild(parent: Node, limit: Limit): Node {
    const columns = this.newColumns();
    columns.descendFrom(parent.columns, limit);
    const value = Math.min(parent.value, columns.relax(this.cutoff(parent)));
    return { ...parent, columns, value, depth: parent.depth + 1 };
  }

  /**
   * With every piece cut, whole panel counts leave the program nothing to optimise, and so the branching nothing to go
   * by. Each set of counts is then taken alone, as the question whether the pieces fit, with the room to spare as guide.
   */
  private fixCounts(node: Node, counts: number[]): Node[] {
    const { pieces, panels } = this.model.problem;
    const { scope } = node.columns.master;
    const { least, most, needs, musts } = scope;
    if (needs.some((need, piece) => musts[piece] < need)) {
      const counter = { counts: new Set(pieces.keys()), frame: undefined, leastWidth: 0 };
      const fewer = this.solveChild(node, { subject: { counter }, side: "atMost", count: sum(needs) - 1 });
      return [this.solveInScope(node, { ...scope, musts: needs }), fewer];
    }
    const loose = panels.findIndex((_, panel) => least[panel] < most[panel]);
    if (loose >= 0) {
      const count = Math.round(counts[loose]);
      const value = count < most[loose] ? count + 0.5 : count - 0.5;
      const children = limitsOf({ subject: { panels: loose }, value }).map((limit) => this.solveChild(node, limit));
      return value > count ? children : children.toReversed();
    }
    const fixedScore =
      sumBy(pieces, ({ price }, piece) => price * needs[piece]) -
      sumBy(panels, ({ cost }, panel) => cost * most[panel]);
    // Free to use fewer panels, the program shows by its score how much room there is to spare.
    return [this.solveInScope({ ...node, fixedScore, value: Infinity }, { ...scope, least: least.map(() => 0) })];
  }

  private solveInScope(parent: Node, scope: Scope): Node {
    const columns = this.newColumns();
    columns.descendFrom(parent.columns);
    columns.master.setScope(scope);
    return {
      ...parent,
      columns,
      value: Math.min(parent.value, columns.relax(this.cutoff(parent))),
      depth: parent.depth + 1,
    };
  }

  private split(node: Node, fraction: Fraction): Node[] {
    const gap = node.value - this.cutoff(node);
    return limitsOf(fraction).map((limit, side) => {
      const child = this.solveChild(node, limit);
      const fall = Math.min(1.5 * gap, node.value - Math.min(child.value, child.columns.master.score));
      this.drops.push(dropOf(fraction, side, fall));
      this.pseudocosts.learn(this.drops.at(-1)!);
      return child;
    });
  }

  /** Reliability branching: the best by their pseudocosts, after solving both children of those that have none yet. */
  private branch(node: Node, fractions: Fraction[], mostTrials: number): Node[] {
    const { pseudocosts } = this;
    const gap = node.value - this.cutoff(node);
    const choiceOf = (
      fraction: Fraction,
      children?: Node[],
    ): { fraction: Fraction; children?: Node[]; merit: number } => {
      const { subject } = fraction;
      const falls = [0, 1].map((side) =>
        children ? node.value - children[side].value : pseudocosts.expectedFall(fraction, side),
      );
      const weight = "counter" in subject && subject.counter.frame !== undefined ? STRIP_TREE.oneFrameWeight : 1;
      const merit = falls.reduce((product, fall) => product * (Math.min(fall, gap) + gap / 200), weight);
      return { fraction, children, merit };
    };
    const ranked = fractions.map((fraction) => choiceOf(fraction)).sort((a, b) => b.merit - a.merit);
    for (let rank = 0, trials = 0; rank < ranked.length && trials < mostTrials; rank++) {
      const { fraction, merit } = ranked[rank];
      if (merit < ranked[0].merit / 4) break;
      if (pseudocosts.isTried(fraction)) continue;
      const children = this.split(node, fraction);
      ranked[rank] = choiceOf(fraction, children);
      trials++;
      if (!children.some((child) => this.isCutOff(child))) continue;
      ranked[rank].merit = Infinity;
      break;
    }
    const [best, ...others] = ranked.sort((a, b) => b.merit - a.merit);
    for (const { children = [] } of others) this.unused.push(...children.map(({ columns }) => columns));
    return best.children ?? this.split(node, best.fraction);
  }
}
