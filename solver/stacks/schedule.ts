import { maxBy } from "../model/lists.ts";
import { cachedPatternOf, type Pattern } from "../model/pattern.ts";
import type { Layout, Problem, Solution } from "../model/problem.ts";
import { mayBeOpen, stackCount } from "../model/stack-limit.ts";
import { drawFrom, shuffled } from "../runtime/random.ts";

/** The stacks in the order that they open, each at one of the places by the saw. It closes the stack that stood there. */
export type Schedule = { stack: number; place: number }[];

/** A schedule for these sets of stacks, which must keep the limit in this order. Other stacks come last. */
export function scheduleFor(problem: Problem, stacksInOrder: number[][], random: () => number): Schedule {
  const lastNeeded = new Int32Array(stackCount(problem)).fill(-1);
  stacksInOrder.forEach((stacks, at) => stacks.forEach((stack) => (lastNeeded[stack] = at)));
  const others = [...lastNeeded.keys()].filter((stack) => lastNeeded[stack] < 0);
  const standing: number[] = [];
  const schedule: Schedule = [];
  [...stacksInOrder, ...shuffled(others, random).map((stack) => [stack])].forEach((stacks, at) => {
    for (const stack of stacks.filter((other) => !standing.includes(other))) {
      const finished = [...standing.keys()].filter((place) => lastNeeded[standing[place]] < at);
      const hasRoom = mayBeOpen(problem, standing.length + 1);
      const place = hasRoom ? standing.length : drawFrom(finished, random);
      standing[place] = stack;
      schedule.push({ stack, place });
    }
  });
  return schedule;
}

/** A schedule with one change, in which `stack` and `other` come closer or change over. */
export function changed(schedule: Schedule, stack: number, other: number, random: () => number): Schedule {
  const places = maxBy(schedule, ({ place }) => place + 1);
  const from = schedule.findIndex((entry) => entry.stack === stack);
  const to = schedule.findIndex((entry) => entry.stack === other);
  const anotherPlace = (schedule[to].place + 1 + Math.floor(random() * (places - 1))) % places;
  const move = random();
  if (move < 0.25) return schedule.with(from, { ...schedule[from], stack: other }).with(to, { ...schedule[to], stack });
  if (move < 0.75) {
    return schedule
      .toSpliced(from, 1)
      .toSpliced(to + (random() < 0.5 ? 0 : from < to ? -1 : 1), 0, { stack, place: anotherPlace });
  }
  if (move < 0.88) {
    const swap = (place: number): number =>
      place === anotherPlace ? schedule[to].place : place === schedule[to].place ? anotherPlace : place;
    return schedule.map((entry, at) => (at < to ? entry : { ...entry, place: swap(entry.place) }));
  }
  const first = Math.min(from, to);
  const end = Math.max(from, to) + 1;
  return [...schedule.slice(0, first), ...schedule.slice(first, end).reverse(), ...schedule.slice(end)];
}

/** The sets of stacks that a schedule has open together. Any layouts that each keep to one window keep the limit. */
export class Windows {
  readonly list: number[][] = [];
  /** A panel that may only be cut at the very end, or -1. */
  readonly lastPanel: number;
  private readonly schedule: Schedule;
  /** By stack. */
  private readonly opens: Int32Array;
  private readonly closes: Int32Array;

  constructor(schedule: Schedule, lastPanel: number) {
    this.lastPanel = lastPanel;
    this.schedule = schedule;
    this.opens = new Int32Array(schedule.length);
    this.closes = new Int32Array(schedule.length);
    const standing = new Map<number, number>();
    const note = (): void => {
      for (const stack of standing.values()) this.closes[stack] = this.list.length;
      this.list.push([...standing.values()]);
    };
    for (const { stack, place } of schedule) {
      if (standing.has(place)) note();
      standing.set(place, stack);
      this.opens[stack] = this.list.length;
    }
    note();
  }

  withLastPanel(lastPanel: number): Windows {
    return new Windows(this.schedule, lastPanel);
  }

  /** The windows that none of the other's holds. */
  beyond(other: Windows): number[][] {
    return this.list.filter((stacks) => !other.list.some((known) => stacks.every((stack) => known.includes(stack))));
  }

  /** The first window in which the pattern can be cut, or -1. */
  firstFor({ pieces }: Problem, pattern: Pattern): number {
    let first = pattern.panel === this.lastPanel ? this.list.length - 1 : 0;
    let last = this.list.length - 1;
    for (const piece of pattern.pieces) {
      first = Math.max(first, this.opens[pieces[piece].stack]);
      last = Math.min(last, this.closes[pieces[piece].stack]);
    }
    return first <= last ? first : -1;
  }

  inCuttingOrder(problem: Problem, solution: Solution): Solution {
    const placeOf = (layout: Layout): number =>
      layout.panel === this.lastPanel ? this.list.length : this.firstFor(problem, cachedPatternOf(layout));
    return solution.toSorted((a, b) => placeOf(a) - placeOf(b));
  }
}
