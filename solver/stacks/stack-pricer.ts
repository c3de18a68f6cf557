import { addTo } from "../model/lists.ts";
import { worthAt, type Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { mayBeOpen, placesFor, stacksIn } from "../model/stack-limit.ts";
import { kindCount } from "../model/traits.ts";
import { STACKS } from "../parameters.ts";
import { pricerFor } from "../pricing/pricer-for.ts";
import type { Care, Priced, PricePanel, Pricer } from "../pricing/pricer.ts";
import { StripPricer } from "../pricing/strips/strip-pricer.ts";
import type { Search } from "../runtime/search.ts";
import { Windows } from "./schedule.ts";
import type { Pair } from "./stack-graph.ts";

/** Layouts keep to a schedule's windows; or to the limit, with some pairs of stacks kept apart and some stacks already open. */
export type StackRule = Windows | Limit;
type Limit = { apart: Pair[]; open?: number[] };

/** Prices layouts under a rule on their stacks, by asking a plain pricer about some of the stacks at a time. */
export class StackPricer implements Pricer {
  rule: StackRule = { apart: [] };
  private focus: number[][] | undefined;
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly plain: Pricer;
  private values: Float64Array = new Float64Array(0);
  private limits: Float64Array = new Float64Array(0);
  /** The stacks that the plain pricer's tables are filled for. */
  private among: { stacks: number[]; price: PricePanel } | undefined;

  constructor(problem: Problem, search: Search) {
    this.search = search;
    this.problem = problem;
    // A richer saw's own pricer would fill its tables for every panel again with each set of stacks.
    this.plain = problem.layout === "free" ? pricerFor(problem, search) : new StripPricer(problem, search);
  }

  permits(pattern: Pattern): boolean {
    const { rule, problem } = this;
    if (rule instanceof Windows) return rule.firstFor(problem, pattern) >= 0;
    const stacks = stacksIn(problem, pattern);
    if (!mayBeOpen(problem, new Set([...stacks, ...(rule.open ?? [])]).size)) return false;
    return !rule.apart.some(([a, b]) => stacks.includes(a) && stacks.includes(b));
  }

  at(values: Float64Array, limits: Float64Array): PricePanel {
    this.values = values;
    this.limits = limits;
    this.among = undefined;
    return (...question) => {
      const { rule } = this;
      const priced =
        rule instanceof Windows ? this.priceWindows(rule, ...question) : this.priceApart(rule, ...question);
      priced.patterns.sort((a, b) => worthAt(b, values) - worthAt(a, values));
      return priced;
    };
  }

  /** While the work lasts, only these of the rule's windows are priced, and so the upper bounds do not hold. */
  onlyIn<Result>(windows: number[][], work: () => Result): Result {
    this.focus = windows;
    const result = work();
    this.focus = undefined;
    return result;
  }

  private valuedStacks(panel: number): number[] {
    const { pieces, panels } = this.problem;
    const valued = pieces.filter((_, at) => this.values[at] > 0 && this.limits[at] > 0 && panels[panel].accepts[at]);
    return [...new Set(valued.map((piece) => piece.stack))];
  }

  private priceAmong(stacks: number[], panel: number, threshold: number, care: Care): Priced {
    if (this.among?.stacks.join() !== stacks.join()) {
      const among = new Set(stacks);
      const [values, limits] = [this.values.slice(), this.limits.slice()];
      this.problem.pieces.forEach(({ stack }, piece) => {
        if (!among.has(stack)) values[piece] = limits[piece] = 0;
      });
      this.search.spend(5 + limits.length / 4);
      this.among = { stacks, price: this.plain.at(values, limits) };
    }
    return this.among.price(panel, threshold, care);
  }

  private priceWindows(windows: Windows, panel: number, threshold: number, care: Care): Priced {
    const valued = new Set(this.valuedStacks(panel));
    const lists = windows.list
      .slice(panel === windows.lastPanel ? -1 : 0)
      .filter((stacks) => this.focus?.includes(stacks) ?? true);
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
    const end = search.spent() + STACKS.ticksOnceFound;
    const patterns: Pattern[] = [];
    let best = threshold;
    let calls = STACKS.mostPricingCalls[care];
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
      for (const pattern of permitted) best = Math.max(best, worthAt(pattern, values) * (1 + 1e-12));
      const [top] = priced.patterns;
      if (!top || permitted[0] === top) return bound;

      const branches: [number[], number[]][] = [];
      for (const stack of this.byWorthIn(top).filter((other) => optional.includes(other))) {
        if (!optional.includes(stack)) break;
        optional = optional.filter((other) => other !== stack);
        branches.push([held, optional]);
        held = [...held, stack];
        optional = mayBeOpen(problem, held.length + 1) ? optional.filter((other) => mayMeet(stack, other)) : [];
      }
      branches.push([held, optional]);
      return branches.reduceRight((most, branch) => Math.max(most, explore(...branch, bound)), 0);
    };
    const others = this.valuedStacks(panel).filter((stack) => !open.includes(stack));
    const sets = care === "proving" && apart.length + open.length === 0 ? this.everyFullSet(others) : undefined;
    if (!sets) return { patterns, upperBound: explore(open, others, Infinity) };
    let upperBound = 0;
    for (const stacks of sets) {
      const priced = this.priceAmong(stacks, panel, best, care);
      patterns.push(...priced.patterns.slice(0, 1));
      for (const pattern of priced.patterns) best = Math.max(best, worthAt(pattern, values) * (1 + 1e-12));
      upperBound = Math.max(upperBound, priced.upperBound);
    }
    return { patterns, upperBound };
  }

  /**
   * Every set of as many of these stacks as may be open, if the sets are few. With many pieces, the best layout of many
   * stacks takes long to prove and says little about fewer, so trying each set is quicker than branching.
   */
  private everyFullSet(stacks: number[]): number[][] | undefined {
    if (kindCount(this.problem) <= STACKS.provableRows) return undefined;
    const places = placesFor(this.problem, stacks.length);
    let sets: number[][] = [[]];
    for (let size = 1; size <= places; size++) {
      const end = stacks.length - places + size;
      sets = sets.flatMap((set) =>
        stacks.slice(stacks.indexOf(set[size - 2]) + 1, end).map((stack) => [...set, stack]),
      );
      if (sets.length > STACKS.mostSets) return undefined;
    }
    return sets;
  }

  private byWorthIn(pattern: Pattern): number[] {
    const worths = new Map<number, number>();
    pattern.pieces.forEach((piece, at) => {
      const { stack } = this.problem.pieces[piece];
      addTo(worths, stack, pattern.counts[at] * this.values[piece]);
    });
    return [...worths].sort((a, b) => b[1] - a[1]).map(([stack]) => stack);
  }
}
