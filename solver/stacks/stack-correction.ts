import { sumBy } from "../../measure/sum.ts";
import { boundByArea } from "../bounds/by-area.ts";
import { gainAt, type Duals } from "../colgen/master.ts";
import { ValueCorrection } from "../heuristics/value-correction.ts";
import type { Pattern } from "../model/pattern.ts";
import type { Panel, Problem } from "../model/problem.ts";
import { mayComeFrom, type Scope } from "../model/scope.ts";
import { mayBeOpen, stacksIn } from "../model/stack-limit.ts";
import { STACKS } from "../parameters.ts";
import { shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { StackPricer } from "./stack-pricer.ts";

interface Choice {
  pattern: Pattern;
  /** Against a panel filled with no waste. */
  loss: number;
}

/** Value correction in cutting order: each layout comes from the open stacks and as many new ones as there is room for. */
export class StackCorrection extends ValueCorrection {
  protected override readonly layoutsATurn = 1;
  private readonly stackPricer: StackPricer;
  private readonly lastPanel: number;
  private readonly piecesOf: Map<number, number[]>;
  /** What the pieces and panels are worth by their areas, before any correction. */
  private readonly plain: Duals;
  private open: number[] = [];
  private urgency = 0;
  private plans = 0;

  constructor(problem: Problem, search: Search, lastPanel: number) {
    const pricer = new StackPricer(problem, search);
    super(problem, search, pricer, boundByArea(problem).rate || 1e-9);
    const { values, thresholds } = this.guide;
    this.stackPricer = pricer;
    this.lastPanel = lastPanel;
    this.piecesOf = Map.groupBy(problem.pieces.keys(), (piece) => problem.pieces[piece].stack);
    this.plain = {
      values: values.slice(),
      thresholds: thresholds.map((worth, panel) => Math.max(problem.panels[panel].cost, worth)),
    };
  }

  override *buildOne(): Task {
    this.open = [];
    this.urgency = STACKS.mostUrgency * this.search.random();
    yield* super.buildOne();
    this.plans++;
  }

  /** May give up what is left of an open stack, by taking it out of the scope. */
  protected override nextPattern(scope: Scope): Pattern | undefined {
    this.open = this.open.filter((stack) => this.wantedIn(scope, stack).length > 0);
    for (let misses = 0; misses < 2;) {
      let choice = this.choose(scope, this.open, misses > 0);
      const [idlest] = this.open.toSorted((a, b) => this.marginOf(scope, a) - this.marginOf(scope, b));
      const margin = idlest === undefined ? Infinity : this.marginOf(scope, idlest);
      if (margin < (choice?.loss ?? Infinity)) {
        const others = this.open.filter((stack) => stack !== idlest);
        const needs = scope.needs.map((need, piece) => (this.problem.pieces[piece].stack === idlest ? 0 : need));
        const instead = choice && this.choose({ ...scope, needs }, others, misses > 0);
        if (!choice || (instead && instead.loss + margin < choice.loss)) {
          scope.needs = needs;
          this.open = others;
          choice = instead;
        }
      } else if (!choice) misses++;
      if (!choice) continue;
      this.open = [...new Set([...this.open, ...stacksIn(this.problem, choice.pattern)])];
      return choice.pattern;
    }
    return undefined;
  }

  private wantedIn(scope: Scope, stack: number): number[] {
    return this.piecesOf.get(stack)!.filter((piece) => scope.needs[piece] > 0);
  }

  /** What closing a stack now would forgo. */
  private marginOf({ needs, musts }: Scope, stack: number): number {
    const marginOn = (piece: number): number =>
      musts[piece] > 0 ? Infinity : needs[piece] * (this.prices[piece] - this.plain.values[piece]);
    return sumBy(this.piecesOf.get(stack)!, marginOn);
  }

  /** The pieces of a few stacks that could open, at random. */
  private newPieces(scope: Scope, open: number[], enough: number): number[] {
    const pieces: number[] = [];
    let stacks = open.length;
    if (!mayBeOpen(this.problem, stacks + 1)) return pieces;
    for (const stack of shuffled([...this.piecesOf.keys()], this.search.random)) {
      const more = open.includes(stack) ? [] : this.wantedIn(scope, stack);
      pieces.push(...more);
      stacks += Number(more.length > 0);
      if (pieces.length >= enough && !mayBeOpen(this.problem, stacks)) break;
    }
    return pieces;
  }

  private choose(scope: Scope, open: number[], wholeView: boolean): Choice | undefined {
    const { problem, search, plain } = this;
    const forThisPlan = (counts: number[]): number => counts[this.plans] ?? counts.at(-1);
    const ofOpen = open.flatMap((stack) => this.wantedIn(scope, stack));
    const fresh = this.newPieces(scope, open, wholeView ? Infinity : forThisPlan(STACKS.piecesInView));
    const values = new Float64Array(problem.pieces.length);
    for (const piece of fresh) values[piece] = this.guide.values[piece];
    for (const piece of ofOpen) values[piece] = this.guide.values[piece] * (1 + this.urgency);
    const takes = ({ accepts, lot }: Panel): boolean =>
      (ofOpen.length > 0 ? ofOpen : fresh).some((piece) => accepts[piece] && mayComeFrom(problem, scope, piece, lot));
    const useful = this.panelsByRate.filter(
      (at) => at !== this.lastPanel && scope.most[at] > 0 && takes(problem.panels[at]),
    );
    const inView = forThisPlan(STACKS.panelsInView);
    const cheap = shuffled(useful.slice(0, Math.max(2 * inView, useful.length / 2)), search.random);
    search.spend(20 + problem.pieces.length / 5 + problem.panels.length / 2);

    this.stackPricer.rule = { apart: [], open };
    const pattern = this.bestOn(scope, wholeView ? useful : cheap.slice(0, inView), { ...plain, values });
    return pattern && { pattern, loss: -gainAt(pattern, plain) };
  }
}
