import { pricerFor } from "../free/free-pricer.ts";
import type { Problem } from "../model/problem.ts";
import { patternValue, type Pattern } from "../pricing/pattern.ts";
import type { Care, Priced, Pricer } from "../pricing/pricer.ts";
import type { Search } from "../search/search.ts";
import { Windows } from "./schedule.ts";
import type { Pair } from "./stack-graph.ts";

/** Calls to the plain pricer, for one panel, in search of layouts with few stacks. */
const MOST_CALLS = { quick: 30, careful: 100, proving: 600 };
/** With a pattern in hand, a better one or a tighter bound is only worth this much work. */
const TICKS_ONCE_FOUND = 3000;

/** Layouts keep to a schedule's windows; or to the limit, with some pairs of stacks kept apart and some stacks already open. */
export type StackRule = Windows | Limit;
type Limit = { apart: Pair[]; open?: number[] };

export function stacksIn({ pieces }: Problem, pattern: Pattern): number[] {
  return [...new Set(pattern.pieces.map((piece) => pieces[piece].stack))];
}

/** Prices layouts under a rule on their stacks, by asking a plain pricer about some of the stacks at a time. */
export class StackPricer implements Pricer {
  rule: StackRule = { apart: [] };
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly plain: Pricer;
  private values: Float64Array = new Float64Array(0);
  private limits: Float64Array = new Float64Array(0);

  constructor(problem: Problem, search: Search) {
    this.search = search;
    this.problem = problem;
    this.plain = pricerFor(problem, search);
  }

  permits(pattern: Pattern): boolean {
    const { rule, problem } = this;
    if (rule instanceof Windows) return rule.firstFor(problem, pattern) >= 0;
    const stacks = stacksIn(problem, pattern);
    if (new Set([...stacks, ...(rule.open ?? [])]).size > problem.maxOpenStacks) return false;
    return !rule.apart.some(([a, b]) => stacks.includes(a) && stacks.includes(b));
  }

  prepare(values: Float64Array, limits: Float64Array): void {
    [this.values, this.limits] = [values, limits];
  }

  price(panel: number, threshold: number, care: Care): Priced {
    const { rule, values } = this;
    const { patterns, upperBound } =
      rule instanceof Windows
        ? this.priceWindows(rule, panel, threshold, care)
        : this.priceApart(rule, panel, threshold, care);
    return { patterns: patterns.sort((a, b) => patternValue(b, values) - patternValue(a, values)), upperBound };
  }

  private valuedStacks(panel: number): number[] {
    const { pieces, panels } = this.problem;
    const valued = pieces.filter((_, at) => this.values[at] > 0 && this.limits[at] > 0 && panels[panel].accepts[at]);
    return [...new Set(valued.map((piece) => piece.stack))];
  }

  private priceAmong(stacks: number[], panel: number, threshold: number, care: Care): Priced {
    const among = new Set(stacks);
    const limits = this.limits.map((limit, piece) => (among.has(this.problem.pieces[piece].stack) ? limit : 0));
    this.search.spend(5 + limits.length / 4);
    this.plain.prepare(this.values, limits);
    return this.plain.price(panel, threshold, care);
  }

  private priceWindows(windows: Windows, panel: number, threshold: number, care: Care): Priced {
    const valued = new Set(this.valuedStacks(panel));
    const lists = windows.list.slice(panel === windows.lastPanel ? -1 : 0);
    const inPlay = lists.map((stacks) => stacks.filter((stack) => valued.has(stack)));
    const result: Priced = { patterns: [], upperBound: 0 };
    let covered: number[] = [];
    inPlay.forEach((stacks, at) => {
      const within = (others: number[]): boolean => stacks.every((stack) => others.includes(stack));
      if (within(covered) || within(inPlay[at + 1] ?? [])) return;
      covered = stacks;
      const { patterns, upperBound } = this.priceAmong(stacks, panel, threshold, care);
      result.patterns.push(...patterns.slice(0, 1));
      result.upperBound = Math.max(result.upperBound, upperBound);
    });
    return result;
  }

  /** Branch and bound. If the best layout breaks the rule, a permitted one lacks its first stack, or its second... */
  private priceApart({ apart, open = [] }: Limit, panel: number, threshold: number, care: Care): Priced {
    const { problem, values, search } = this;
    const end = search.spent() + TICKS_ONCE_FOUND;
    const patterns: Pattern[] = [];
    let [best, calls] = [threshold, MOST_CALLS[care]];
    const mayMeet = (a: number, b: number): boolean => !apart.some((pair) => pair.includes(a) && pair.includes(b));

    /** A limit on the permitted layouts that hold all the `held` stacks, and otherwise only `optional` ones. */
    const explore = (held: number[], optional: number[], outerBound: number): number => {
      const hasWorked = patterns.length > 0 && search.spent() > end;
      if (calls-- <= 0 || hasWorked || outerBound <= best || (outerBound < Infinity && search.isOver()))
        return outerBound;
      const priced = this.priceAmong([...held, ...optional], panel, best, care);
      const bound = Math.min(outerBound, priced.upperBound);
      const permitted = priced.patterns.filter((pattern) => this.permits(pattern));
      patterns.push(...permitted);
      for (const pattern of permitted) best = Math.max(best, patternValue(pattern, values) * (1 + 1e-12));
      const [top] = priced.patterns;
      if (!top || permitted[0] === top) return bound;

      const branches: [number[], number[]][] = [];
      for (const stack of this.byWorthIn(top).filter((other) => optional.includes(other))) {
        if (!optional.includes(stack)) break;
        optional = optional.filter((other) => other !== stack);
        branches.push([held, optional]);
        held = [...held, stack];
        optional = held.length < problem.maxOpenStacks ? optional.filter((other) => mayMeet(stack, other)) : [];
      }
      branches.push([held, optional]);
      return branches.reduceRight((most, branch) => Math.max(most, explore(...branch, bound)), 0);
    };
    const upperBound = explore(
      open,
      this.valuedStacks(panel).filter((stack) => !open.includes(stack)),
      Infinity,
    );
    return { patterns, upperBound };
  }

  private byWorthIn(pattern: Pattern): number[] {
    const worths = new Map<number, number>();
    pattern.pieces.forEach((piece, at) => {
      const { stack } = this.problem.pieces[piece];
      worths.set(stack, (worths.get(stack) ?? 0) + pattern.counts[at] * this.values[piece]);
    });
    return [...worths].sort((a, b) => b[1] - a[1]).map(([stack]) => stack);
  }
}
