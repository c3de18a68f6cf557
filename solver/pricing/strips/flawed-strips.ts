import type { Defect } from "../../model/problem.ts";
import { Staircase } from "./flawed-staircase.ts";
import type { StripQuery } from "./strip-search.ts";
import type { StripTable } from "./strip-table.ts";

/** What is known of the strips that start with one item. */
interface Family {
  /** By item: the most that a sound strip is worth with one of it in it, and with one of it or of a later item. */
  withItem: number[];
  withAnyFrom: number[];
  /** The lead's row of the table, from the far end. */
  sound?: Staircase;
  /** Limits, each for a first passing item at every defect. One that is not tight is only the need that it fell short of. */
  judged: { firstPassing: number[]; worth: number; isTight: boolean }[];
}

/**
 * Limits on what a strip is worth where it meets defects. An item passes a defect if it fits on one side of it within
 * the strip. Each question comes with the worth that is `needed`, and an answer that is no higher says only that.
 */
export class FlawedStrips {
  steps = 0;
  /** Beyond this much work, only the table is asked. */
  mostSteps = Infinity;
  /** By where they start along the strips. */
  readonly defects: Defect[];
  /** The strip in hand: its first item, by defect the first item that passes, and the defects that stop some. */
  private lead = 0;
  private readonly firstPassing: number[];
  private readonly crossing: number[] = [];
  private crossings = 0;
  private readonly strips: StripTable;
  private readonly length: number;
  /** Gains below this share of a strip are passed over, and then the answers are only estimates. */
  private readonly grain: number;
  private readonly families: (Family | undefined)[];
  /** By item: the last that is no longer and worth more, or -1. */
  private readonly rivals: (number | undefined)[];

  constructor({ strips, length }: StripQuery, defects: Defect[], grain: number) {
    this.strips = strips;
    this.grain = grain;
    this.length = length;
    this.defects = defects.filter(({ x0, x1 }) => x1 > 0 && x0 < length).sort((a, b) => a.x0 - b.x0);
    this.firstPassing = this.defects.map(() => 0);
    this.families = Array<undefined>(strips.items.length).fill(undefined);
    this.rivals = Array<undefined>(strips.items.length).fill(undefined);
  }

  /** The first item that is no wider, or the number of items. */
  firstWithin(width: number): number {
    const { widths, items } = this.strips;
    let low = 0;
    for (let high = items.length; low < high;) {
      const middle = (low + high) >> 1;
      if (widths[middle] <= width) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** What a strip is worth in the stretches between its defects. */
  betweenDefects(lead: number, bottom: number, top: number, x = 0): number {
    const { strips, length, defects } = this;
    let worth = 0;
    for (let at = 0; at < defects.length; at++) {
      const { x0, x1, y0, y1 } = defects[at];
      if (top <= y0 || bottom >= y1 || x1 <= x) continue;
      if (x0 > x) worth += strips.best(lead, x0 - x);
      x = x1;
    }
    this.steps += 6 + 4 * defects.length;
    return x < length ? worth + strips.best(lead, length - x) : worth;
  }

  /** Takes the strip that the next questions are about. */
  takeUp(lead: number, bottom: number, top: number, needed: number): void {
    const { defects, strips, firstPassing } = this;
    this.lead = lead;
    this.crossings = 0;
    for (let at = 0; at < defects.length; at++) {
      const room = Math.max(defects[at].y0 - bottom, top - defects[at].y1);
      firstPassing[at] = lead;
      if (room >= strips.widths[lead]) continue;
      const { withItem, withAnyFrom } = this.family();
      let passing = Math.min(withItem.length - 1, this.firstWithin(room));
      if (withAnyFrom[passing] <= needed) passing = withItem.length - 1;
      firstPassing[at] = passing;
      this.crossing[this.crossings++] = at;
    }
    this.steps += 10 + 4 * defects.length + 25 * this.crossings;
  }

  /** From the table alone. */
  roughWorth(): number {
    const { strips, lead, length } = this;
    if (this.crossings === 0) return strips.best(lead, length);
    return Math.min(strips.best(lead, length), this.inStretches(length, this.family().withItem.length - 1));
  }

  worth(needed: number): number {
    const rough = this.roughWorth();
    if (rough <= needed || this.crossings === 0 || this.steps > this.mostSteps) return rough;
    const { firstPassing } = this;
    const { judged } = this.family();
    for (let at = judged.length - 1; at >= 0; at--) {
      const other = judged[at];
      this.steps += 5;
      if (other.worth > needed && !other.isTight) continue;
      let isFreer = true;
      let isSame = true;
      for (let defect = 0; defect < firstPassing.length && isFreer; defect++) {
        isFreer = other.firstPassing[defect] <= firstPassing[defect];
        isSame &&= other.firstPassing[defect] === firstPassing[defect];
      }
      if (isFreer && (isSame || other.worth <= needed)) return Math.min(rough, other.worth);
    }
    // A little lower, since much the same strip will be asked about again.
    const lower = needed - 0.01 * Math.abs(needed);
    const worth = this.sweep(lower);
    judged.push({ firstPassing: firstPassing.slice(), worth, isTight: worth > lower });
    return Math.min(rough, worth);
  }

  /** What the strip is worth up to `end`, in the stretches between the defects that no item before `barred` passes. */
  private inStretches(end: number, barred: number): number {
    const { strips, lead } = this;
    let worth = 0;
    let x = 0;
    for (let at = 0; at < this.crossings; at++) {
      const { x0, x1 } = this.defects[this.crossing[at]];
      if (x0 >= end) break;
      if (this.firstPassing[this.crossing[at]] < barred || x1 <= x) continue;
      if (x0 > x) worth += strips.best(lead, x0 - x);
      x = x1;
    }
    this.steps += 5 + 6 * this.crossings;
    return x < end ? worth + strips.best(lead, end - x) : worth;
  }

  /** The items that a strip worth more than `needed` may hold. */
  itemsFor(needed: number, first = this.lead): number[] {
    const { withItem, withAnyFrom } = this.family();
    const items: number[] = [];
    let item = first;
    for (; withAnyFrom[item] > needed; item++) if (withItem[item] > needed) items.push(item);
    this.steps += 20 + 3 * (item - first);
    return items;
  }

  /**
   * The sound ends of the strip come from the table. Between them any number of each item may lie, pushed towards the
   * far end. With `stairs`, this goes on to the near end, and notes what the strip is worth from each position on.
   */
  private sweep(needed: number, stairs?: Staircase): number {
    const { strips, lead, length } = this;
    const { values, lengths } = strips;
    const barred = this.family().withItem.length - 1;
    const near = stairs ? -1 : Math.max(0, this.defects[this.crossing[0]].x0);
    let far = 0;
    for (let at = 0; at < this.crossings; at++)
      far = Math.max(far, Math.min(length, this.defects[this.crossing[at]].x1));
    let best = stairs ? needed : Math.max(needed, this.inStretches(length, 0));
    const first = this.crossings === 1 && !stairs ? this.firstPassing[this.crossing[0]] : lead;
    const items = this.itemsFor(best, first).filter((item) => !this.isOutdone(item));
    const sound = (this.family().sound ??= this.soundStairs());
    const inner = new Staircase(far);
    let last = -Infinity;
    const grain = stairs ? 0 : this.grain * strips.best(lead, length);
    const goOn = (end: number, worth: number): void => {
      this.steps += 5;
      if (worth < last + grain) return;
      last = worth;
      if (worth + strips.best(lead, end) <= best || worth + this.inStretches(end, barred) <= best) return;
      if (stairs) stairs.add(end, worth);
      else best = Math.max(best, worth + strips.best(lead, Math.min(near, end)));
      this.steps += 6 * items.length;
      for (const item of items) {
        const withItem = worth + values[item];
        if (end < lengths[item] || withItem + strips.best(lead, end - lengths[item]) <= best) continue;
        const start = Math.min(far, this.latestStart(item, end));
        if (start < 0 || withItem + strips.best(lead, start) <= best) continue;
        if (start <= near) best = withItem + strips.best(lead, start);
        else this.steps += inner.insert(start, withItem);
      }
    };
    for (let at = 0; at < sound.positions.length && sound.positions[at] >= far; at++) {
      goOn(sound.positions[at], sound.worths[at]);
    }
    const soundWorth = sound.from(far);
    for (let at = 0; at < inner.positions.length; at++) {
      if (this.steps > this.mostSteps) return Infinity;
      if (inner.worths[at] > soundWorth) goOn(inner.positions[at], inner.worths[at]);
    }
    return best;
  }

  /** What the strip is worth from each position on, where that is less than the table says. */
  staircase(needed: number): Staircase | undefined {
    const stairs = new Staircase(this.length);
    return this.crossings > 0 && this.sweep(needed, stairs) < Infinity ? stairs : undefined;
  }

  /** The table's row, found by halving since it rises in few places. */
  private soundStairs(): Staircase {
    const { strips, lead, length } = this;
    const stairs = new Staircase(length);
    const climb = (from: number, to: number): void => {
      this.steps += 6;
      const worth = strips.best(lead, to * strips.cell);
      if (worth <= stairs.highest()) return;
      if (from === to) return stairs.add(length - to * strips.cell, worth);
      const middle = (from + to) >> 1;
      climb(from, middle);
      climb(middle + 1, to);
    };
    climb(0, Math.floor(length / strips.cell));
    return stairs;
  }

  /** True if an item that passes all the defects that this one does is no longer, and worth more. */
  private isOutdone(item: number): boolean {
    const { lengths, values } = this.strips;
    let alike = this.lead;
    for (const passing of this.firstPassing) if (passing <= item) alike = Math.max(alike, passing);
    if (this.rivals[item] === undefined) {
      const end = this.strips.endOfFollowers(item);
      let rival = end - 1;
      while (rival >= 0 && (lengths[rival] > lengths[item] || values[rival] <= values[item])) rival--;
      this.rivals[item] = rival;
      this.steps += 2 * (end - rival);
    }
    this.steps += 12;
    return this.rivals[item] >= alike;
  }

  private latestStart(item: number, end: number): number {
    const length = this.strips.lengths[item];
    for (let at = this.crossings - 1; at >= 0; at--) {
      const { x0, x1 } = this.defects[this.crossing[at]];
      if (item < this.firstPassing[this.crossing[at]] && end > x0 && end - length < x1) end = x0;
    }
    this.steps += 12;
    return end - length;
  }

  private family(): Family {
    return (this.families[this.lead] ??= this.newFamily());
  }

  private newFamily(): Family {
    const { strips, length, lead } = this;
    const end = strips.endOfFollowers(lead);
    const withItem = Array<number>(end + 1).fill(-Infinity);
    const withAnyFrom = withItem.slice();
    for (let item = end - 1; item >= lead; item--) {
      const rest = length - strips.lengths[item];
      if (rest >= 0) withItem[item] = strips.values[item] + strips.best(lead, rest);
      withAnyFrom[item] = Math.max(withItem[item], withAnyFrom[item + 1]);
    }
    this.steps += 100 + 8 * end;
    return { withItem, withAnyFrom, judged: [] };
  }
}
