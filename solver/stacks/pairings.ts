import type { Use } from "../columns/master.ts";
import type { Problem } from "../model/problem.ts";
import type { Search } from "../search/search.ts";
import { stackCount } from "./open-stacks.ts";
import { scheduleFor, Windows } from "./schedule.ts";
import { type Pair, StackGraph } from "./stack-graph.ts";
import { stacksIn } from "./stack-pricer.ts";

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
    this.graph = new StackGraph(this.stacks, problem.maxOpenStacks);
  }

  /** Windows that hold all the uses, if they can be ordered. */
  windowsFor(uses: Use[]): Windows | undefined {
    if (!this.graph.allows(this.pairsIn(uses))) return undefined;
    const schedule = scheduleFor(this.problem, this.graph.lastWindows(), () => this.search.random());
    return new Windows(schedule, this.lastPanel);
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
    const [together, apart] = [[...pairing.together, ...more], [...pairing.apart]];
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
      for (const key of keys) panels.set(key, (panels.get(key) ?? 0) + amount);
    }
    return [...panels].sort((a, b) => a[1] - b[1]).map(([key]) => [Math.floor(key / stacks), key % stacks]);
  }
}
