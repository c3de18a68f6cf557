import { addTo } from "../model/lists.ts";
import { withoutSurplus, type Use } from "../model/pattern.ts";
import type { Layout, Problem } from "../model/problem.ts";
import { mayComeFrom, scopeAfter, wholeScope } from "../model/scope.ts";
import { placesFor, stackCount, stacksIn } from "../model/stack-limit.ts";
import type { Search } from "../runtime/search.ts";
import type { Listed } from "./every-pattern.ts";
import { scheduleFor, Windows } from "./schedule.ts";
import { StackGraph, type Pair } from "./stack-graph.ts";

const STEPS_A_TICK = 150;

/** The plans in which the `together` pairs of stacks each share a layout, and the `apart` pairs share none. */
export interface Pairing {
  together: Pair[];
  apart: Pair[];
}

const isAmong = (pairs: Pair[], [a, b]: Pair): boolean => pairs.some((pair) => pair[0] === a && pair[1] === b);

/** Branching on which stacks share a layout. Whether layouts can be ordered within the limit depends on that alone. */
export class Pairings {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly lastPanel: number;
  private readonly stacks: number;
  private readonly graph: StackGraph;

  constructor(problem: Problem, search: Search, lastPanel: number) {
    this.problem = problem;
    this.search = search;
    this.lastPanel = lastPanel;
    this.stacks = stackCount(problem);
    this.graph = new StackGraph(this.stacks, placesFor(problem, this.stacks));
  }

  /** Windows that hold all the uses, if they can be ordered. */
  windowsFor(uses: Use[]): Windows | undefined {
    if (!this.graph.allows(this.pairsIn(uses))) return undefined;
    const schedule = scheduleFor(this.problem, this.graph.lastWindows(), this.search.random);
    return new Windows(schedule, this.lastPanel);
  }

  /** Offers whole uses as a plan, if they are laid out, can be ordered, and keep each match group to one lot. */
  offer(uses: Use<Listed>[]): void {
    const { problem } = this;
    const windows = this.windowsFor(uses);
    if (!windows || uses.some(({ pattern }) => !pattern.isLaidOut || windows.firstFor(problem, pattern) < 0)) return;
    const solution = withoutSurplus(uses, wholeScope(problem).needs);
    const scope = scopeAfter(problem, solution);
    const keepsLots = ({ panel, placements }: Layout): boolean =>
      placements.every(({ piece }) => mayComeFrom(problem, scope, piece, problem.panels[panel].lot));
    if (solution.every(keepsLots)) this.search.offer(windows.inCuttingOrder(problem, solution));
  }

  /**
   * Nothing if the uses can be ordered. Otherwise a plan must part one pair of their conflict: the first, or else the
   * second, and so on. The most promising branch comes last.
   */
  split({ together, apart }: Pairing, uses: Use[]): Pairing[] | undefined {
    const { graph } = this;
    const pairs = this.pairsIn(uses).filter((pair) => !isAmong(together, pair));
    const conflict = graph.allows([...together, ...pairs]) ? undefined : graph.conflictIn(pairs, together);
    const branches = conflict?.map((pair, at) =>
      this.joined({ together, apart: [...apart, pair] }, conflict.slice(0, at)),
    );
    this.search.spend(10 + graph.takeSteps() / STEPS_A_TICK);
    return branches?.reverse();
  }

  /** With more pairs together, and every pair apart that could no longer be added to them. */
  private joined(pairing: Pairing, more: Pair[]): Pairing {
    const together = [...pairing.together, ...more];
    const apart = [...pairing.apart];
    for (let a = 0; a < this.stacks && more.length > 0; a++) {
      for (let b = a + 1; b < this.stacks; b++) {
        if (!isAmong(apart, [a, b]) && !this.graph.allows([...together, [a, b]])) apart.push([a, b]);
      }
    }
    return { together, apart };
  }

  /** The pairs of stacks that share a layout, those on the fewest panels first. */
  private pairsIn(uses: Use[]): Pair[] {
    const { stacks } = this;
    const panels = new Map<number, number>();
    for (const { pattern, amount } of uses) {
      const held = stacksIn(this.problem, pattern);
      const keys = held.flatMap((a) => held.filter((b) => a < b).map((b) => a * stacks + b));
      for (const key of keys) addTo(panels, key, amount);
    }
    return [...panels].sort((a, b) => a[1] - b[1]).map(([key]) => [Math.floor(key / stacks), key % stacks]);
  }
}
