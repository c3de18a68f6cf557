import { sumBy } from "../../../measure/sum.ts";
import { areaOf } from "../../model/geometry.ts";
import { maxBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import type { Scope } from "../../model/scope.ts";
import { REMNANT_MOVES as MOVES } from "../../parameters.ts";
import { drawFrom } from "../../runtime/random.ts";
import { Appraiser } from "./appraiser.ts";
import { Bench, type Slot } from "./bench.ts";
import { Cluster } from "./cluster.ts";
import { Placer } from "./placer.ts";

/** A plan in the making. */
export interface Draft {
  slots: Slot[];
  /** By piece: the copies that have no place. */
  waiting: Float64Array;
  /** What the slots earn, less a penalty for each required piece that waits. */
  merit: number;
  isComplete: boolean;
}

/** Lifts a few clusters off a draft, and lays them again where they use up the least stone. */
export class Moves {
  readonly appraiser: Appraiser;
  private readonly problem: Problem;
  private readonly scope: Scope;
  private readonly random: () => number;
  private readonly bench: Bench;
  private readonly placer: Placer;
  private readonly wanted: number[];
  /** By piece: its clusters, one for each way that it may lie. */
  private readonly poses: Cluster[][] = [];
  private readonly penalty: number;
  /** What a unit of new stone costs at the most. */
  private readonly rate: number;
  private waiting: Float64Array = new Float64Array(0);
  private queue: Cluster[] = [];

  private steps = 0;

  /** Further panels come from `panels` alone. */
  constructor(problem: Problem, scope: Scope, panels: number[], random: () => number) {
    const { pieces } = problem;
    this.problem = problem;
    this.scope = scope;

    this.random = random;
    this.appraiser = new Appraiser(problem);
    this.bench = new Bench(problem, scope);
    this.wanted = [...pieces.keys()].filter((piece) => scope.needs[piece] > 0);
    for (const piece of this.wanted)
      this.poses[piece] = (pieces[piece].rotate ? [false, true] : [false]).map((rotated) =>
        Cluster.of(problem, piece, rotated),
      );
    const stones = panels.map((at) => problem.panels[at]);
    this.rate =
      maxBy(stones, (stone) => Math.max(stone.remnantRate!, stone.cost / areaOf(stone))) ||
      1 / maxBy(stones, areaOf, 1);
    this.placer = new Placer({
      problem,
      bench: this.bench,
      appraiser: this.appraiser,
      panels,
      rate: this.rate,
      random,
    });
    this.penalty = 2 * this.rate * maxBy(stones, areaOf) + maxBy(this.wanted, (piece) => pieces[piece].price);
  }

  /** What the stone of an average piece costs. */
  get pieceCost(): number {
    const { needs } = this.scope;
    const area = sumBy(this.wanted, (piece) => needs[piece] * this.poses[piece][0].area);
    return (this.rate * area) / sumBy(this.wanted, (piece) => needs[piece]);
  }

  /** The work since this was last asked. */
  takeSteps(): number {
    const steps = this.steps + this.appraiser.steps + this.bench.steps + this.placer.steps;
    this.steps = this.appraiser.steps = this.bench.steps = this.placer.steps = 0;
    return steps;
  }

  draftOf(slots: Slot[], waiting: Float64Array): Draft {
    const { needs, musts } = this.scope;
    let merit = 0;
    let missing = 0;
    for (const slot of slots) merit += slot.gain;
    for (const piece of this.wanted) {
      const short = Math.max(0, waiting[piece] - needs[piece] + musts[piece]);
      missing += short * (this.penalty + this.rate * this.poses[piece][0].area);
    }
    this.steps += 20 + slots.length + this.wanted.length;
    return { slots, waiting, merit: merit - missing, isComplete: missing === 0 };
  }

  next(draft: Draft): Draft {
    const { bench, random } = this;
    bench.slots = draft.slots.slice();
    this.waiting = draft.waiting.slice();
    this.queue = [];
    this.steps += 60 + this.waiting.length / 10;
    this.placer.noise = random() < 0.5 ? 0 : MOVES.noise * random();
    this.recallWaiting();
    this.ruin();
    this.recreate();
    for (let position = 0; position < bench.slots.length; position++)
      if (bench.slots[position].cluster && !draft.slots.includes(bench.slots[position]) && random() < MOVES.rehousing)
        this.placer.rehouse(position);
    return this.draftOf(bench.slots, this.waiting);
  }

  /** Queues the required pieces that wait, and some of the others. */
  private recallWaiting(): void {
    const { waiting, random, scope } = this;
    const waiters = this.wanted.filter((piece) => waiting[piece] > 0);
    for (const piece of waiters) {
      const required = waiting[piece] - scope.needs[piece] + scope.musts[piece];
      const drawn =
        random() * waiters.length < MOVES.optionalKinds
          ? Math.ceil(random() ** 2 * Math.min(waiting[piece], MOVES.optionalCopies))
          : 0;
      for (let copies = Math.max(required, drawn); copies > 0; copies--) this.queue.push(this.poses[piece][0]);
    }
  }

  private ruin(): void {
    const { bench, random } = this;
    const { pieces } = this.problem;
    const keepsClusters = random() < MOVES.wholeClusters;
    for (let lifts = 1 + Math.floor(random() * MOVES.mostLifts); lifts > 0; lifts--) {
      const slot = drawFrom(
        bench.slots.filter(({ cluster }) => cluster),
        random,
      ) as Slot | undefined;
      if (!slot) return;
      const path = [slot.cluster!];
      for (let last = path[0]; last.first; path.push(last))
        last = random() * last.count < last.first.count ? last.first : last.second!;
      const { match } = pieces[path.at(-1)!.piece];
      if (match >= 0 && random() < MOVES.changeOfLot) {
        for (const each of bench.slots.slice())
          this.lift(each, (cluster) => pieces[cluster.piece]?.match === match, false);
        return;
      }
      const depth = random() < 0.5 ? path.length - 1 : Math.floor(random() * path.length);
      this.lift(slot, (cluster, level) => level === depth && cluster === path[depth], keepsClusters, true);
    }
  }

  /** Takes clusters off a slot. If the rest can then not be cut, that is lifted too. */
  private lift(slot: Slot, isLifted: (cluster: Cluster, level: number) => boolean, whole: boolean, once = false): void {
    if (!slot.cluster) return;
    let isDone = false;
    const enqueue = (cluster: Cluster): undefined => {
      const leaves = cluster.leaves();
      for (const { piece } of leaves) this.waiting[piece]++;
      this.queue.push(...(whole ? [cluster] : leaves));
    };
    const rest = (cluster: Cluster, level: number): Cluster | undefined => {
      this.steps++;
      if (!isDone && isLifted(cluster, level)) {
        isDone = once;
        return enqueue(cluster);
      }
      if (isDone || !cluster.first) return cluster;
      const [one, other] = [rest(cluster.first, level + 1), rest(cluster.second!, level + 1)];
      if (one === cluster.first && other === cluster.second) return cluster;
      return one && other ? this.placer.join(slot.panel, one, other, cluster.onX) : (one ?? other);
    };
    const cluster = rest(slot.cluster, 0);
    if (cluster === slot.cluster) return;
    const gain = cluster ? this.appraiser.gainOf(cluster, slot.panel) : -Infinity;
    if (cluster && gain === -Infinity) enqueue(cluster);
    const { slots } = this.bench;
    slots.splice(slots.indexOf(slot), 1, ...(gain === -Infinity ? [] : [{ panel: slot.panel, cluster, gain }]));
  }

  private recreate(): void {
    const { random, scope, waiting } = this;
    const kind = random();
    const spread = 2 * random();
    const keyOf = ({ area, length, width }: Cluster): number =>
      (kind < 0.6 ? area : kind < 0.8 ? length : width) * (1 + spread * random());
    const queue = this.queue
      .map((cluster) => ({ cluster, key: keyOf(cluster) }))
      .sort((a, b) => a.key - b.key)
      .map(({ cluster }) => cluster);
    this.steps += 10 * queue.length;
    // A slab that no one piece would open may suit them all, and pieces that do not pay alone may pay together.
    let opensPanel = random() < MOVES.opening;
    const isBold = opensPanel || random() < MOVES.boldness;
    for (let cluster = queue.pop(); cluster; cluster = queue.pop()) {
      const leaves = cluster.leaves();
      const isRequired = leaves.some(({ piece }) => waiting[piece] > scope.needs[piece] - scope.musts[piece]);
      const poses = cluster.first ? [cluster] : this.poses[cluster.piece];
      if (this.placer.lay(poses, isRequired || isBold ? -Infinity : 0, opensPanel))
        for (const { piece } of leaves) waiting[piece]--;
      else if (cluster.first) queue.push(cluster.second!, cluster.first);
      opensPanel = false;
    }
  }
}
