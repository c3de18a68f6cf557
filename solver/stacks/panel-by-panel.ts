import { limitsByLot, takeFrom, type Scope } from "../columns/scope.ts";
import { boundByArea } from "../default/first-bound.ts";
import { scopeWithLots } from "../default/first-plan.ts";
import type { Task } from "../default/tasks.ts";
import { areaOf } from "../free/shapes.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { layoutOf, mostRepeats, patternValue, type Pattern } from "../pricing/pattern.ts";
import { shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { StackPricer, stacksIn } from "./stack-pricer.ts";

/** Each layout is chosen from a few pieces and panels: more with each plan, since the first must come soon. */
const PIECES_IN_VIEW = [10, 16, 24];
const PANELS_IN_VIEW = [1, 3, 4, 6];
const PACE = 0.4;
/** The pieces of open stacks count for up to this much more, so that their places come free. */
const MOST_URGENCY = 0.15;

interface Choice {
  pattern: Pattern;
  /** Against a panel filled with no waste. */
  loss: number;
}

/**
 * Builds plans in cutting order, each layout from the open stacks and as many new ones as there is room for. Between
 * plans, pieces that ended on wasteful panels gain in value, so that they are cut while there is still a choice.
 */
export class PanelByPanel {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly pricer: StackPricer;
  private readonly piecesOf: Map<number, number[]>;
  private readonly prices: number[];
  /** What each piece's area costs, but no more than its price unless it is required; and the same for each panel. */
  private readonly worths: number[];
  private readonly panelWorths: number[];
  private readonly values: Float64Array;
  private readonly cheapestFirst: number[];
  private urgency = 0;
  private plans = 0;

  constructor(problem: Problem, search: Search, lastPanel: number) {
    const { pieces, panels } = problem;
    const { rate } = boundByArea(problem);
    [this.problem, this.search] = [problem, search];
    this.pricer = new StackPricer(problem, search);
    this.piecesOf = Map.groupBy(pieces.keys(), (piece) => pieces[piece].stack);
    this.prices = pieces.map(({ price }) => price);
    const areaRate = rate || 1e-9;
    this.worths = pieces.map((piece) => Math.min(areaRate * areaOf(piece), piece.min > 0 ? Infinity : piece.price));
    this.panelWorths = panels.map((panel) => Math.max(panel.cost, areaRate * areaOf(panel)));
    this.values = Float64Array.from(this.worths);
    const costRate = (panel: number): number => panels[panel].cost / (areaOf(panels[panel]) || 1);
    this.cheapestFirst = [...panels.keys()].filter((at) => at !== lastPanel).sort((a, b) => costRate(a) - costRate(b));
  }

  *run(): Task {
    for (;;) yield* this.buildOne();
  }

  *buildOne(): Task {
    this.urgency = MOST_URGENCY * this.search.random();
    const { problem, search } = this;
    const scope = scopeWithLots(problem);
    const solution: Solution = [];
    const waste = new Float64Array(problem.pieces.length);
    let open: number[] = [];
    for (let misses = 0; misses < 2;) {
      yield;
      const wholeView = misses > 0;
      let choice = this.choose(scope, open, wholeView);
      const [idlest] = open.toSorted((a, b) => this.marginOf(scope, a) - this.marginOf(scope, b));
      const margin = idlest === undefined ? Infinity : this.marginOf(scope, idlest);
      if (margin < (choice?.loss ?? Infinity)) {
        const others = open.filter((stack) => stack !== idlest);
        const closed = { ...scope, needs: scope.needs.slice() };
        for (const piece of this.piecesOf.get(idlest)!) closed.needs[piece] = 0;
        const instead = choice && this.choose(closed, others, wholeView);
        if (!choice || (instead && instead.loss + margin < choice.loss))
          [scope.needs, open, choice] = [closed.needs, others, instead];
        if (!choice) continue;
      }
      misses = choice ? 0 : misses + 1;
      if (!choice) continue;

      const { pattern } = choice;
      const count = Math.min(mostRepeats(pattern, scope.needs), scope.most[pattern.panel]);
      takeFrom(problem, scope, pattern, count);
      solution.push(layoutOf(pattern, count));
      const factor = Math.min(2, this.panelWorths[pattern.panel] / patternValue(pattern, this.worths));
      pattern.pieces.forEach((piece, at) => (waste[piece] += (factor - 1) * count * pattern.counts[at]));
      const isUnfinished = (stack: number): boolean =>
        this.piecesOf.get(stack)!.some((piece) => scope.needs[piece] > 0);
      open = [...new Set([...open, ...stacksIn(problem, pattern)])].filter(isUnfinished);
    }
    if (scope.musts.every((must) => must === 0)) search.offer(solution);
    this.plans++;
    this.correctValues(scope, waste);
  }

  private correctValues(scope: Scope, waste: Float64Array): void {
    this.problem.pieces.forEach(({ min, max, price }, piece) => {
      const target =
        this.worths[piece] * (1 + (waste[piece] + 0.3 * scope.needs[piece] + scope.musts[piece]) / (max || 1));
      this.values[piece] += PACE * (Math.min(target, min > 0 ? Infinity : price) - this.values[piece]);
    });
  }

  /** What closing a stack now would forgo. */
  private marginOf(scope: Scope, stack: number): number {
    const marginOn = (piece: number): number =>
      scope.musts[piece] > 0 ? Infinity : scope.needs[piece] * (this.prices[piece] - this.worths[piece]);
    return this.piecesOf.get(stack)!.reduce((sum, piece) => sum + marginOn(piece), 0);
  }

  /** The open stacks' pieces, and those of a few others at random. */
  private piecesInView(scope: Scope, open: number[], wholeView: boolean): number[] {
    const wanted = (stack: number): number[] => this.piecesOf.get(stack)!.filter((piece) => scope.needs[piece] > 0);
    const pieces = open.flatMap(wanted);
    if (open.length === this.problem.maxOpenStacks) return pieces;
    const enough = wholeView ? Infinity : pieces.length + (PIECES_IN_VIEW[this.plans] ?? PIECES_IN_VIEW.at(-1));
    let stacks = open.length;
    for (const stack of shuffled([...this.piecesOf.keys()], () => this.search.random())) {
      const more = open.includes(stack) ? [] : wanted(stack);
      pieces.push(...more);
      stacks += Number(more.length > 0);
      if (pieces.length >= enough && stacks > this.problem.maxOpenStacks) break;
    }
    return pieces;
  }

  private choose(scope: Scope, open: number[], wholeView: boolean): Choice | undefined {
    const { problem, pricer, search } = this;
    const pieces = this.piecesInView(scope, open, wholeView);
    const values = new Float64Array(problem.pieces.length);
    for (const piece of pieces)
      values[piece] = this.values[piece] * (open.includes(problem.pieces[piece].stack) ? 1 + this.urgency : 1);
    const ofOpen = pieces.filter((piece) => open.includes(problem.pieces[piece].stack));
    const sets = limitsByLot(problem, scope);
    const limitsOn = new Map(sets.flatMap(({ limits, panels }) => panels.map((panel) => [panel, limits] as const)));
    const takes = (panel: number): boolean =>
      (ofOpen.length > 0 ? ofOpen : pieces).some(
        (piece) => problem.panels[panel].accepts[piece] && limitsOn.get(panel)?.[piece],
      );
    const useful = this.cheapestFirst.filter(takes);
    const inView = PANELS_IN_VIEW[this.plans] ?? PANELS_IN_VIEW.at(-1);
    const cheap = shuffled(useful.slice(0, Math.max(2 * inView, useful.length / 2)), () => search.random());
    search.spend(20 + problem.pieces.length / 5 + problem.panels.length / 2);

    pricer.rule = { apart: [], open };
    let [best, bestShare]: [Pattern | undefined, number] = [undefined, 0];
    for (const panel of wholeView ? useful : cheap.slice(0, inView)) {
      pricer.prepare(values, limitsOn.get(panel)!);
      const [pattern] = pricer.price(panel, bestShare * this.panelWorths[panel], "quick").patterns;
      if (
        !pattern ||
        (patternValue(pattern, this.prices) <= problem.panels[panel].cost && patternValue(pattern, scope.musts) === 0)
      )
        continue;
      [best, bestShare] = [pattern, patternValue(pattern, values) / this.panelWorths[panel]];
    }
    return best && { pattern: best, loss: this.panelWorths[best.panel] - patternValue(best, this.worths) };
  }
}
