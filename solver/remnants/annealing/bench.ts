import type { Layout, Problem } from "../../model/problem.ts";
import type { Scope } from "../../model/scope.ts";
import { limitsStacks, mayBeOpen, openCounts, stackCount, stacksOf } from "../../model/stack-limit.ts";
import { maxBy } from "../../model/lists.ts";
import type { Cluster } from "./cluster.ts";

/** One panel of a plan, with what it earns. It never changes. */
export interface Slot {
  panel: number;
  /** Nothing, if the layout is only there to hold its place in the cutting order. */
  cluster: Cluster | undefined;
  gain: number;
  /** The layout that it was read from, or was last written as. */
  layout?: Layout;
  stacks?: number[];
}

/** The panels of a plan in cutting order, and the rules that say where a cluster may go among them. */
export class Bench {
  slots: Slot[] = [];
  /** The work done, for the caller to count and clear. */
  steps = 0;
  private readonly problem: Problem;
  private readonly scope: Scope;
  /** 0 where the limit on open stacks does not matter. */
  private readonly stacks: number;
  private readonly used: Int32Array;
  /** The pieces of the cluster in hand, and the lot that it must come from: -1 for any, and -2 for none. */
  private pieces: number[] = [];
  private lot = -1;

  /** The scope is what is left for the slots that have clusters. */
  constructor(problem: Problem, scope: Scope) {
    this.problem = problem;
    this.scope = scope;
    this.stacks = limitsStacks(problem) ? stackCount(problem) : 0;
    this.used = new Int32Array(problem.panels.length);
  }

  /** Takes a cluster that is on no slot in hand, for the questions below. */
  consider(cluster: Cluster): void {
    const { pieces } = this.problem;
    this.pieces = cluster.leaves().map(({ piece }) => piece);
    this.lot = -1;
    for (const group of new Set(this.pieces.map((piece) => pieces[piece].match))) {
      const lot = group < 0 ? -1 : this.lotOf(group);
      if (lot >= 0) this.lot = this.lot === -1 || this.lot === lot ? lot : -2;
    }
    this.used.fill(0);
    for (const slot of this.slots) if (slot.cluster) this.used[slot.panel]++;
    this.steps += 10 + this.slots.length + this.used.length / 30;
  }

  suits(panel: number): boolean {
    const { accepts, lot } = this.problem.panels[panel];
    if (this.lot !== -1 && this.lot !== lot) return false;
    for (const piece of this.pieces) if (!accepts[piece]) return false;
    return true;
  }

  isInStock(panel: number): boolean {
    return this.used[panel] < this.scope.most[panel];
  }

  mayJoin(position: number): boolean {
    if (this.stacks === 0) return true;
    const order = this.slots.map((slot) => this.stacksOn(slot));
    return this.keepsLimit(order.with(position, [...order[position], ...this.stacksInHand()]));
  }

  /** Where in the cutting order a further panel for the cluster can go, or -1. */
  positionOfNew(): number {
    const { length } = this.slots;
    if (this.stacks === 0) return length;
    const order = this.slots.map((slot) => this.stacksOn(slot));
    const stacks = this.stacksInHand();
    const beside = order.findIndex((held) => held.includes(stacks[0]));
    return (
      (beside < 0 ? [length, 0] : [beside + 1, beside]).find((at) => this.keepsLimit(order.toSpliced(at, 0, stacks))) ??
      -1
    );
  }

  private lotOf(group: number): number {
    const { pieces, panels } = this.problem;
    if (this.scope.lots[group] >= 0) return this.scope.lots[group];
    const holds = (cluster: Cluster): boolean => {
      this.steps++;
      return cluster.first ? holds(cluster.first) || holds(cluster.second!) : pieces[cluster.piece].match === group;
    };
    const slot = this.slots.find(({ cluster }) => cluster && holds(cluster));
    return slot ? panels[slot.panel].lot : -1;
  }

  private stacksInHand(): number[] {
    return this.pieces.map((piece) => this.problem.pieces[piece].stack);
  }

  private stacksOn(slot: Slot): number[] {
    return (slot.stacks ??= stacksOf(this.problem, slot.layout ?? { placements: slot.cluster!.placements() }));
  }

  private keepsLimit(order: number[][]): boolean {
    this.steps += 30 + 4 * order.length + this.stacks / 4;
    return mayBeOpen(
      this.problem,
      maxBy(openCounts(order, this.stacks), (open) => open),
    );
  }
}
