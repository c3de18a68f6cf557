import { sumBy } from "../../../measure/sum.ts";
import { areaOf } from "../../model/geometry.ts";
import { maxBy } from "../../model/lists.ts";
import type { Piece, Problem, Solution } from "../../model/problem.ts";
import type { Scope } from "../../model/scope.ts";
import { RUIN } from "../../parameters.ts";
import { Workbench } from "./workbench.ts";

const STEPS_A_TICK = 160;
const STEPS_A_MOVE = 120;
const STEPS_A_CANDIDATE = 12;
const MOVES_A_ROUND = 100;
const MOST_STEPS_A_ROUND = 1e6;

export interface Heat {
  /** As a share of the mean piece's worth. */
  temperature: number;
  /** What leftovers count for against pieces with no place. */
  leftoverWeight: number;
}

/**
 * Goal-driven ruin and recreate, after Gardeyn and Wauters: the panels may cost only so much that placing every
 * piece would beat the goal. Each move lifts a few parts and lays the waiting pieces again, and is judged by what
 * still waits and by how well the leftovers hang together.
 */
export class Annealing {
  /** The score that a solution must beat. */
  private toBeat = -Infinity;
  private readonly bench: Workbench;
  private readonly problem: Problem;
  private readonly random: () => number;
  private readonly wanted: number[];
  private readonly needs: Float64Array;
  private readonly usable: number[];
  /** By piece: how many may go on waiting in a solution. */
  private readonly optional: Float64Array;
  /** By piece: what a required copy costs while it waits, beyond its price, and what that began as. */
  private readonly penalties: Float64Array;
  private readonly basePenalties: Float64Array;
  private readonly fullRevenue: number;
  private readonly leftoverRate: number;
  private readonly temperature: number;
  private readonly mostLifts: number;
  /** Under `cost` the budget alone holds the panels down. */
  private readonly costWeight: number;
  /** The pieces that wait, and in a move those lifted too, with their keys for sorting. */
  private readonly queue: number[] = [];
  private readonly keys: Float64Array;
  private waiters: number[] = [];
  private readonly liftedIn: Float64Array;
  private readonly run = { first: 0, end: 0 };
  private moves = 0;
  private energy = 0;

  constructor(problem: Problem, scope: Scope, start: Solution, heat: Heat, isFree: boolean, random: () => number) {
    const { pieces, panels } = problem;
    this.problem = problem;
    this.random = random;
    this.mostLifts = RUIN.mostLifts[isFree ? "free" : "sawn"];
    this.bench = new Workbench(problem, scope, isFree, random);
    for (const layout of start) for (let copy = 0; copy < layout.count; copy++) this.bench.load(layout);
    this.wanted = this.bench.wanted;
    this.needs = scope.needs;
    this.usable = [...panels.keys()].filter((panel) => scope.most[panel] > 0);
    this.optional = scope.needs.map((need, piece) => need - scope.musts[piece]);
    this.keys = new Float64Array(pieces.length);
    this.liftedIn = new Float64Array(pieces.length);

    const areas = Float64Array.from(pieces, areaOf);
    const ofAllWanted = (each: (piece: number) => number): number =>
      sumBy(this.wanted, (piece) => scope.needs[piece] * each(piece));
    const panelArea = maxBy(this.usable, (at) => areaOf(panels[at]), 1);
    const dearest = maxBy(this.usable, (at) => panels[at].cost, 1);
    this.fullRevenue = ofAllWanted((piece) => pieces[piece].price);
    const rate = Math.max(this.fullRevenue / ofAllWanted((piece) => areas[piece]), dearest / panelArea);
    this.costWeight = problem.objective === "profit" ? 1 : 0;
    this.basePenalties = areas.map((area) => rate * area + this.costWeight * dearest);
    this.penalties = this.basePenalties.slice();
    this.leftoverRate = (heat.leftoverWeight * rate) / Math.sqrt(panelArea);
    this.temperature = (heat.temperature * rate * ofAllWanted((piece) => areas[piece])) / ofAllWanted(() => 1);
  }

  /** Sets the goal, and gives up the emptiest panels until the rest are within the budget. */
  aimAbove(score: number): void {
    const { bench } = this;
    this.toBeat = score;
    while (bench.panels.length > 0 && bench.cost > this.budget()) {
      const worths = bench.panels.map((open) => open.leftoverWorth);
      const position = worths.indexOf(Math.max(...worths));
      bench.lift(position, 0, bench.panels[position].row.count);
    }
    bench.keepMove();
    this.findWaiters();
  }

  /**
   * Under `cost`: sets the smallest and thinnest pieces aside until all the others are laid. They mostly fit in what
   * must be waste anyway, and meanwhile they only slow the moves and stand in the way.
   */
  setSmallAside(): void {
    const { bench, needs, random } = this;
    const { pieces, panels } = this.problem;
    const areaFor = (piece: number): number => needs[piece] * areaOf(pieces[piece]);
    const stone = sumBy(bench.panels, ({ row }) => areaOf(panels[row.panel]));
    const { least, most } = RUIN.aside.shareOfWaste;
    let room = (least + (most - least) * random()) * (stone - sumBy(this.wanted, areaFor));
    const thinness = 1 + RUIN.aside.thinness * random();
    const bulkOf = (piece: Piece): number => areaOf(piece) * Math.min(piece.length, piece.width) ** thinness;
    const small = this.wanted
      .filter((piece) => areaOf(pieces[piece]) * bench.panels.length < RUIN.aside.mostOfAPanel * stone)
      .sort((a, b) => bulkOf(pieces[a]) - bulkOf(pieces[b]));
    bench.setAside(small.filter((piece) => (room -= areaFor(piece)) >= 0));
    this.findWaiters();
  }

  /** Makes a round of moves, or fewer if one beats the goal. */
  round(): { ticks: number; solution?: Solution } {
    const { bench } = this;
    let solution: Solution | undefined;
    for (let move = 0; move < MOVES_A_ROUND && bench.steps < MOST_STEPS_A_ROUND && !solution; move++)
      solution = this.move();
    if (solution && bench.aside.size > 0) {
      solution = undefined;
      bench.setAside([...bench.aside.keys()].slice(0, RUIN.aside.kept * bench.aside.size));
      this.findWaiters();
    }
    for (const piece of this.wanted) {
      if (bench.waiting[piece] > this.optional[piece]) this.penalties[piece] += RUIN.urging * this.basePenalties[piece];
      else this.penalties[piece] += RUIN.calming * (this.basePenalties[piece] - this.penalties[piece]);
    }
    this.energy = this.energyOf(this.waiters);
    const ticks = (bench.steps + this.wanted.length) / STEPS_A_TICK;
    bench.steps = 0;
    return { ticks, solution };
  }

  private findWaiters(): void {
    this.waiters = this.wanted.filter((piece) => this.bench.waiting[piece] > 0);
    this.energy = this.energyOf(this.waiters);
  }

  private budget(): number {
    return this.fullRevenue - this.toBeat - 1;
  }

  private move(): Solution | undefined {
    const { bench, queue } = this;
    const limit = this.energy - this.temperature * Math.log(1 - this.random());
    this.moves++;
    this.ruin();
    this.fillQueue();
    const isWhole = this.recreate(limit);
    bench.steps += STEPS_A_MOVE + STEPS_A_CANDIDATE * queue.length + 2 * bench.panels.length;
    const energy = isWhole ? this.energyOf(queue) : Infinity;
    const beatsGoal = isWhole && this.score() > this.toBeat;
    if (energy > limit && !beatsGoal) {
      bench.undoMove();
      return undefined;
    }
    bench.keepMove();
    this.energy = energy;
    this.waiters.length = 0;
    for (const piece of queue) if (bench.waiting[piece] > 0) this.waiters.push(piece);
    return beatsGoal ? bench.solution() : undefined;
  }

  /** Lifts a few parts: pieces, piles, strips, and now and then all of a panel. */
  private ruin(): void {
    const { bench, random, run } = this;
    let position = -1;
    for (let lifts = 1 + Math.floor(random() * this.mostLifts); lifts > 0 && bench.panels.length > 0; lifts--) {
      if (position < 0 || position >= bench.panels.length || random() < 0.6) {
        position = Math.floor(random() * bench.panels.length);
        const other = Math.floor(random() * bench.panels.length);
        if (random() < 0.5 && bench.panels[other].leftoverWorth > bench.panels[position].leftoverWorth)
          position = other;
      }
      const { row } = bench.panels[position];
      if (random() < RUIN.emptying) bench.lift(position, 0, row.count);
      else {
        row.drawRun(random, run);
        bench.lift(position, run.first, run.end);
      }
    }
    bench.measureLifted();
  }

  /** Orders the waiting pieces, roughly, by a measure drawn for this move. */
  private fillQueue(): void {
    const { queue, keys, liftedIn, moves, random } = this;
    queue.length = 0;
    for (const piece of this.bench.lifted) {
      if (liftedIn[piece] !== moves) queue.push(piece);
      liftedIn[piece] = moves;
    }
    for (const piece of this.waiters) if (liftedIn[piece] !== moves) queue.push(piece);
    const kind = random();
    const noise = 2 * RUIN.noise * random();
    for (let at = 0; at < queue.length; at++) {
      const piece = queue[at];
      const { length, width, price } = this.problem.pieces[piece];
      const worth = price + (this.bench.waiting[piece] > this.optional[piece] ? this.penalties[piece] : 0);
      const measure = kind < 0.6 ? worth : kind < 0.85 ? worth / length : worth / width;
      const key = (keys[piece] = measure * (1 + noise * random()));
      let to = at;
      for (; to > 0 && keys[queue[to - 1]] < key; to--) queue[to] = queue[to - 1];
      queue[to] = piece;
    }
  }

  /** Lays the queue's pieces. False as soon as those left waiting rule the move out. */
  private recreate(limit: number): boolean {
    const { bench } = this;
    let lost = this.costWeight * bench.cost - this.leftoverRate * this.leftoverWorth();
    for (const piece of this.queue) {
      const isOld = this.liftedIn[piece] !== this.moves;
      while (bench.waiting[piece] > 0 && (bench.lay(piece, isOld, RUIN.skipChance) || this.layOnNewPanel(piece)));
      if (bench.waiting[piece] === 0) continue;
      lost += this.lossOf(piece);
      if (lost > limit) return false;
    }
    return true;
  }

  private layOnNewPanel(piece: number): boolean {
    const { bench, usable } = this;
    if (bench.waiting[piece] <= this.optional[piece] && this.random() * this.queue.length > 2) return false;
    const money = this.budget() - bench.cost;
    const start = Math.floor(this.random() * usable.length);
    bench.steps += usable.length;
    for (let step = 0; step < usable.length; step++) {
      const panel = usable[(start + step) % usable.length];
      const isOpen = bench.stock[panel] > 0 && this.problem.panels[panel].cost <= money;
      if (isOpen && bench.accepts(panel, piece)) return bench.layOnNew(piece, panel);
    }
    return false;
  }

  private lossOf(piece: number): number {
    const waiting = this.bench.waiting[piece];
    return (
      waiting * this.problem.pieces[piece].price + Math.max(0, waiting - this.optional[piece]) * this.penalties[piece]
    );
  }

  private leftoverWorth(): number {
    let worth = 0;
    for (const open of this.bench.panels) worth += open.leftoverWorth;
    return worth;
  }

  private energyOf(waiters: number[]): number {
    let energy = this.costWeight * this.bench.cost - this.leftoverRate * this.leftoverWorth();
    for (const piece of waiters) energy += this.lossOf(piece);
    return energy;
  }

  /** `-Infinity` while a required piece waits. */
  private score(): number {
    const { waiting, cost } = this.bench;
    let score = this.fullRevenue - cost;
    for (const piece of this.queue) {
      if (waiting[piece] > this.optional[piece]) return -Infinity;
      score -= waiting[piece] * this.problem.pieces[piece].price;
    }
    return score;
  }
}
