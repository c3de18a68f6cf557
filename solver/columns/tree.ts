import type { Task } from "../default/tasks.ts";
import { wholeBound } from "../search/local-search.ts";
import type { Certificate, ColumnGeneration } from "./generation.ts";
import { lowestScore, orInfeasible } from "./lagrangian.ts";
import { lotShares, lotsOpenTo } from "./lots.ts";
import { wholeScope, type Scope } from "./scope.ts";

const MOST_OPEN = 3000;

export interface Node {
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

function childrenOf({ master, problem }: ColumnGeneration, scope: Scope): Scope[] {
  const counts = master.panelCounts();
  const split = (row: number): Scope[] => [
    { ...scope, most: scope.most.with(row, Math.floor(counts[row])) },
    { ...scope, least: scope.least.with(row, Math.ceil(counts[row])) },
  ];
  const mixed = lotShares(problem, scope, master.uses()).find(({ lots }) => lots.length > 1);
  if (mixed)
    return lotsOpenTo(problem, mixed.group).map((lot) => ({ ...scope, lots: scope.lots.with(mixed.group, lot) }));
  const all = counts.length - 1;
  if (fraction(counts[all]) > 1e-6) return split(all);
  const row = counts.reduce((best, count, at) => (fraction(count) > fraction(counts[best]) ? at : best), 0);
  return fraction(counts[row]) > 1e-6 ? split(row) : [];
}

/**
 * Branches on lots and on how many of each panel are used, the best node first. The nodes where those are whole stay
 * as leaves, for dives and the integer master to work in.
 */
export class CountTree {
  /** The whole problem, once it is solved. */
  root: Node | undefined;
  private leaves: Node[] = [];
  private open: Node[];
  private readonly generation: ColumnGeneration;
  private readonly isWeak: boolean;
  private readonly floor: number;

  constructor(generation: ColumnGeneration, isWeak: boolean) {
    const { problem, search } = generation;
    this.generation = generation;
    this.isWeak = isWeak;
    this.floor = lowestScore(problem) - 1;
    this.open = [{ scope: wholeScope(problem), bound: search.bound(), estimate: Infinity, dives: 0, tries: 0 }];
  }

  /** The leaves that may hold a better solution. */
  liveLeaves(): Node[] {
    return (this.leaves = this.leaves.filter((leaf) => wholeBound(leaf.bound) > this.cutoff()));
  }

  /** The nodes that are still to be solved. */
  openNodes(): readonly Node[] {
    return this.open;
  }

  /** Reports the highest bound of what is left. */
  report(): void {
    const { problem, search } = this.generation;
    const bound = [...this.open, ...this.leaves].reduce((most, node) => Math.max(most, node.bound), search.bestScore());
    search.proveBound(orInfeasible(problem, Math.min(bound, this.root?.bound ?? bound)), this.isWeak);
  }

  *grow(): Task {
    const { search, master } = this.generation;
    while (this.open.length > 0 && this.open.length < MOST_OPEN) {
      const node = this.open.reduce((best, other) => (other.estimate > best.estimate ? other : best));
      master.setScope(node.scope);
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

  private cutoff(): number {
    return Math.max(this.generation.search.bestScore(), this.floor);
  }
}
