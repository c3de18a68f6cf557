import type { Certificate, ColumnGeneration } from "../colgen/generation.ts";
import { cutoffFor, orInfeasible } from "../colgen/lagrangian.ts";
import { lotShares, lotsOpenTo } from "../colgen/lots.ts";
import { bestBy, maxBy } from "../model/lists.ts";
import { wholeScope, type Scope } from "../model/scope.ts";
import { COUNT_TREE } from "../parameters.ts";
import { wholeBound } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";

export interface CountNode {
  scope: Scope;
  /** True, and as far as the patterns found can tell. */
  bound: number;
  estimate: number;
  certificate?: Certificate;
  /** How often it has been dived into, and tried by the integer master. */
  dives: number;
  tries: number;
}

const fraction = (value: number): number => Math.abs(value - Math.round(value));

function childrenOf({ columns, problem }: ColumnGeneration, scope: Scope): Scope[] {
  const counts = columns.panelCounts();
  const split = (row: number): Scope[] => [
    { ...scope, most: scope.most.with(row, Math.floor(counts[row])) },
    { ...scope, least: scope.least.with(row, Math.ceil(counts[row])) },
  ];
  const mixed = lotShares(problem, scope, columns.uses()).find(({ lots }) => lots.length > 1);
  if (mixed)
    return lotsOpenTo(problem, mixed.group).map((lot) => ({ ...scope, lots: scope.lots.with(mixed.group, lot) }));
  const all = counts.length - 1;
  if (fraction(counts[all]) > 1e-6) return split(all);
  const row = bestBy([...counts.keys()], (at) => fraction(counts[at]));
  return fraction(counts[row]) > 1e-6 ? split(row) : [];
}

/**
 * Branches on lots and on how many of each panel are used, the best node first. The nodes where those are whole stay
 * as leaves, for dives and the integer master to work in.
 */
export class CountTree {
  /** The whole problem, once it is solved. */
  root: CountNode | undefined;
  private leaves: CountNode[] = [];
  private open: CountNode[];
  private readonly suggested: CountNode[] = [];
  private readonly generation: ColumnGeneration;
  private readonly cutoff: () => number;

  constructor(generation: ColumnGeneration) {
    const { problem, search } = generation;
    this.generation = generation;
    this.cutoff = cutoffFor(problem, search);
    this.open = [{ scope: wholeScope(problem), bound: search.bound(), estimate: Infinity, dives: 0, tries: 0 }];
  }

  /** Adds a scope that is worth diving in, long before the tree gets to it. It has no part in the bound. */
  suggest(scope: Scope, estimate: number): void {
    this.suggested.push({ scope, bound: Infinity, estimate, dives: 1, tries: 0 });
  }

  /** The leaves that may hold a better solution, and the scopes that were suggested. */
  liveLeaves(): CountNode[] {
    this.leaves = this.leaves.filter((leaf) => wholeBound(leaf.bound) > this.cutoff());
    return [...this.leaves, ...this.suggested];
  }

  /** The nodes that are still to be solved. */
  openNodes(): readonly CountNode[] {
    return this.open;
  }

  /** Reports the highest bound of what is left. */
  report(): void {
    const { problem, search, pricer } = this.generation;
    const bound = maxBy([...this.open, ...this.leaves], (node) => node.bound, search.bestScore());
    search.proveBound(orInfeasible(problem, Math.min(bound, this.root?.bound ?? bound)), pricer.isWeak);
  }

  *grow(): Task {
    const { search, columns } = this.generation;
    while (this.open.length > 0 && this.open.length < COUNT_TREE.mostOpen) {
      const node = bestBy(this.open, ({ estimate }) => estimate);
      columns.setScope(node.scope);
      const relaxed = this.generation.relax({
        care: "proving",
        cutoff: this.cutoff(),
        ticks: search.ticksLeft() / 4,
        onBound: (bound) => {
          if (bound >= node.bound) return;
          node.bound = bound;
          this.report();
        },
      });
      const bound = Math.min(node.bound, relaxed.bound);
      const children = wholeBound(relaxed.estimate) > this.cutoff() ? childrenOf(this.generation, node.scope) : [];
      const solved = { ...node, ...relaxed, bound };
      this.root ??= solved;
      if (children.length === 0) this.leaves.push(solved);
      this.open.push(...children.map((scope) => ({ ...node, scope, bound, estimate: relaxed.estimate })));
      this.open = this.open.filter((other) => other !== node && wholeBound(other.bound) > this.cutoff());
      this.report();
      yield;
    }
  }
}
