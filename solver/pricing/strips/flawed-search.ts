import { hitsDefect } from "../../model/geometry.ts";
import type { Item } from "../../model/items.ts";
import { bestBy } from "../../model/lists.ts";
import { mostRepeats } from "../../model/pattern.ts";
import type { Defect } from "../../model/problem.ts";
import type { Scrutiny } from "./flawed-bound.ts";
import type { Staircase } from "./flawed-staircase.ts";
import type { FlawedStrips } from "./flawed-strips.ts";
import { SeenStates } from "./seen-states.ts";
import type { StripQuery } from "./strip-search.ts";

/** An item of which a strip takes more is laid a stretch at a time. */
const MOST_ONE_BY_ONE = 24;
const seen = new SeenStates();

/** Copies of an item, side by side. */
export interface Laid {
  item: number;
  x: number;
  y: number;
  copies: number;
}

/** Where a strip could lie, with limits on what lies above it and on the whole layout. */
interface Place {
  lead: number;
  bottom: number;
  top: number;
  above: number;
  bound: number;
  isRough: boolean;
}

interface OpenStrip {
  place: Place;
  hash: number;
  crossing: Defect[];
  items: number[];
  stairs: Staircase | undefined;
}

/** Branch and bound over a flawed panel from the bottom up, within the pieces' limits. Credit is as in `StripSearch`. */
export class FlawedSearch {
  best: Laid[] | undefined;
  threshold: number;
  private highestSkipped = -Infinity;
  private readonly query: StripQuery;
  private readonly flawed: FlawedStrips;
  private readonly scrutiny: Scrutiny;
  private readonly above: (y: number) => number;
  private readonly left: Float64Array;
  private readonly laid: Laid[] = [];
  private hashLow = 0;
  private hashHigh = 0;
  private stripsOpened = 0;

  constructor(query: StripQuery, flawed: FlawedStrips, scrutiny: Scrutiny, above: (y: number) => number) {
    this.query = query;
    this.flawed = flawed;
    this.scrutiny = scrutiny;
    this.above = above;
    this.threshold = query.threshold;
    this.left = query.limits.slice();
  }

  /** Returns a limit on every layout, which is as true as `above` is. */
  run(credit: number): number {
    seen.clear();
    this.highestSkipped = -Infinity;
    if (this.above(0) > this.threshold) this.openStrip(0, 0, credit);
    return Math.max(this.threshold, Math.min(this.above(0), this.highestSkipped));
  }

  private openStrip(reach: number, value: number, credit: number): number {
    const { flawed } = this;
    if (value > this.threshold) {
      this.best = [...this.laid];
      this.threshold = value * (1 + 1e-12);
    }
    if (seen.isDominated(this.hashLow, this.hashHigh, 0, this.query.width - reach)) return 1;
    const places = this.placesFrom(reach, value);
    let used = 1;
    while (places.length > 0) {
      const place = bestBy(places, ({ bound }) => bound);
      flawed.steps += 3 * places.length;
      if (place.bound <= this.threshold || this.skips(place.bound, used, credit)) break;
      const needed = this.threshold - value - place.above;
      flawed.takeUp(place.lead, place.bottom, place.top, needed);
      if (place.isRough) {
        place.isRough = false;
        place.bound = value + flawed.worth(needed) + place.above;
        continue;
      }
      places.splice(places.indexOf(place), 1);
      const strip = {
        place,
        hash: scrambled(this.stripsOpened++, 0x27d4eb2f),
        crossing: flawed.defects.filter(({ y0, y1 }) => place.top > y0 && place.bottom < y1),
        items: flawed.itemsFor(needed).filter((item) => this.available(item) > 0),
        stairs: this.scrutiny.passes ? flawed.staircase(needed) : undefined,
      };
      used += this.fillStrip(strip, 0, reach, value, (credit - used) / 2);
    }
    return used;
  }

  /** With its pieces pushed down, a strip ends one piece's width above the last strip or above a defect. */
  private placesFrom(reach: number, value: number): Place[] {
    const { flawed } = this;
    const { strips, width, length } = this.query;
    const { leads, passes } = this.scrutiny;
    const places: Place[] = [];
    for (const base of [reach, ...flawed.defects.map(({ y1 }) => y1).filter((y) => y > reach)]) {
      const bottom = strips.exact || !passes ? base : reach;
      for (const highest of leads) {
        const top = base + strips.widths[highest];
        if (top > width) continue;
        const lead = bottom === base ? highest : flawed.firstWithin(top - bottom);
        const above = this.above(top);
        const needed = this.threshold - value - above;
        flawed.steps += 30;
        if (strips.best(lead, length) <= needed || !this.hasAnyAsWideAs(highest)) continue;
        if (passes) flawed.takeUp(lead, bottom, top, needed);
        const worth = passes ? flawed.roughWorth() : flawed.betweenDefects(lead, bottom, top);
        if (worth > Math.max(0, needed))
          places.push({ lead, bottom, top, above, bound: value + worth + above, isRough: passes });
      }
    }
    return places;
  }

  private fillStrip(strip: OpenStrip, x: number, reach: number, value: number, credit: number): number {
    const { strips, length } = this.query;
    if (seen.isDominated((this.hashLow + strip.hash) | 0, this.hashHigh, 0, length - x)) return 1;
    const { above } = strip.place;
    const needed = this.threshold - value - above;
    const choices = this.choicesAt(strip, x, needed);
    if (choices.length === 0) return x > 0 && needed < 0 ? this.openStrip(reach, value, credit) : 1;
    let used = 1;
    while (choices.length > 0) {
      // The slight preference for worth now puts the pieces that the estimate counts on first.
      const choice = bestBy(choices, ({ item, gain }) => gain + 0.001 * strips.values[item]);
      choices.splice(choices.indexOf(choice), 1);
      this.flawed.steps += 10 + 4 * choices.length;
      const bound = value + choice.gain + above;
      if (bound <= this.threshold || this.skips(bound, used, credit)) continue;
      const { item, y } = choice;
      const copies = (choice.copies = this.copiesOf(choice, strip.crossing));
      if (copies > 1) this.highestSkipped = Math.max(this.highestSkipped, bound);
      this.take(item, copies);
      this.laid.push(choice);
      used += this.fillStrip(
        strip,
        choice.x + copies * strips.lengths[item],
        Math.max(reach, y + strips.widths[item]),
        value + copies * strips.values[item],
        choices.length === 0 ? credit - used : (credit - used) / 2,
      );
      this.laid.pop();
      this.take(item, -copies);
    }
    return used;
  }

  /** The items that could come next, each at its first clear place, with a limit on it and the rest of the strip. */
  private choicesAt(
    { place, crossing, items, stairs }: OpenStrip,
    x: number,
    needed: number,
  ): (Laid & { gain: number })[] {
    const { flawed } = this;
    const { strips, length } = this.query;
    const { lead, bottom, top } = place;
    const choices: (Laid & { gain: number })[] = [];
    for (const item of items) {
      const size = strips.lengths[item];
      if (x + size > length || strips.values[item] + strips.best(lead, length - x - size) <= needed) continue;
      if (this.available(item) <= 0) continue;
      let start = x;
      let y = clearHeight(crossing, strips.items[item], start, bottom, top);
      while (y < 0 && (start = nextEnd(crossing, start)) + size <= length)
        y = clearHeight(crossing, strips.items[item], start, bottom, top);
      flawed.steps += 50;
      if (y < 0) continue;
      const end = start + size;
      const rest = this.scrutiny.passes
        ? Math.min(strips.best(lead, length - end), stairs?.from(end) ?? Infinity)
        : flawed.betweenDefects(lead, bottom, top, end);
      const gain = strips.values[item] + rest;
      if (gain > needed) choices.push({ item, x: start, y, copies: 1, gain });
    }
    flawed.steps += 40 + 6 * items.length;
    return choices;
  }

  private copiesOf({ item, x, y }: Laid, crossing: Defect[]): number {
    const { length, width } = this.query.strips.items[item];
    if (length * MOST_ONE_BY_ONE >= this.query.length) return 1;
    const inTheWay = crossing.filter((defect) => hitsDefect(defect, x, y, Infinity, width));
    const end = Math.min(this.query.length, ...inTheWay.map(({ x0 }) => x0));
    return Math.min(this.available(item), Math.floor((end - x) / length));
  }

  private skips(bound: number, used: number, credit: number): boolean {
    if (used === 1 || (used < credit && this.flawed.steps < this.flawed.mostSteps)) return false;
    this.highestSkipped = Math.max(this.highestSkipped, bound);
    return true;
  }

  private hasAnyAsWideAs(lead: number): boolean {
    const { items, widths } = this.query.strips;
    for (let item = lead; item < items.length && widths[item] === widths[lead]; item++)
      if (this.available(item) > 0) return true;
    return false;
  }

  private available(item: number): number {
    const { pieceOf, items } = this.query.strips;
    return pieceOf[item] >= 0 ? this.left[pieceOf[item]] : mostRepeats(items[item], this.left);
  }

  private take(item: number, copies: number): void {
    const { pieces, counts } = this.query.strips.items[item];
    for (let index = 0; index < pieces.length; index++) {
      const count = copies * counts[index];
      this.left[pieces[index]] -= count;
      this.hashLow = (this.hashLow + Math.imul(count, scrambled(pieces[index], 0x9e3779b1))) | 0;
      this.hashHigh = (this.hashHigh + Math.imul(count, scrambled(pieces[index], 0x85ebca6b))) | 0;
    }
  }
}

function scrambled(number: number, factor: number): number {
  const once = Math.imul(number + 1, factor);
  const twice = Math.imul(once ^ (once >>> 15), 0x2c1b3c6d);
  return Math.imul(twice ^ (twice >>> 12), 0x297a2d39) ^ (twice >>> 15);
}

function nextEnd(defects: Defect[], x: number): number {
  let nearest = Infinity;
  for (const { x1 } of defects) if (x1 > x && x1 < nearest) nearest = x1;
  return nearest;
}

/** The lowest place in a strip where an item at `x` misses every defect, or -1. */
export function clearHeight(
  defects: Defect[],
  { length, width }: Item,
  x: number,
  bottom: number,
  top: number,
): number {
  for (let y = bottom; y + width <= top;) {
    const hit = defects.find((defect) => hitsDefect(defect, x, y, length, width));
    if (!hit) return y;
    y = hit.y1;
  }
  return -1;
}
