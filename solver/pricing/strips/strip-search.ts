import type { Item } from "../../model/items.ts";
import { mostRepeats, worthAt } from "../../model/pattern.ts";
import { seededRandom } from "../../runtime/random.ts";
import type { PanelTable } from "./panel-table.ts";
import { SeenStates } from "./seen-states.ts";
import type { StripTable } from "./strip-table.ts";

/** Copies of one item, side by side; `leads` when they start a new strip. */
export interface Run {
  item: Item;
  copies: number;
  leads: boolean;
}

/** The layout that a search has just reached. */
export interface LaidStrips {
  /** By piece, how many of its limit are not in the layout. */
  readonly left: Float64Array;
  runs(): Run[];
  /** The same for the same pieces, however they lie. */
  fingerprint(): number;
}

export interface StripQuery {
  strips: StripTable;
  panel: PanelTable;
  length: number;
  width: number;
  values: Float64Array;
  limits: Float64Array;
  /** What was taken off each piece's value in the tables, as a Lagrangian price on its limit. */
  multipliers?: Float64Array;
  threshold: number;
  /** About how many nodes to visit; `Infinity` for an exhaustive search. */
  credit: number;
  /** Where an exhaustive search gives up, in loop steps. */
  mostSteps?: number;
  /** Also report the layouts that have room for more. */
  everyLayout?: boolean;
  /** Called for each layout worth more than the threshold. Returns the new threshold. */
  found(layout: LaidStrips, value: number): number;
}

const CLOSE_STRIP = -1;
const seen = new SeenStates();

/**
 * Branch and bound over a panel's strips, within the pieces' limits and at their exact sizes, with the two knapsack
 * tables as bounds. A node gives half its credit to its best child, half of the rest to the next, and so on: little
 * credit makes a greedy search, and enough makes an exhaustive one.
 */
export class StripSearch implements LaidStrips {
  /** Work done by the last run, in loop steps. */
  steps = 0;
  private query!: StripQuery;
  private strips!: StripTable;
  private threshold = 0;
  private mostSteps = Infinity;
  private highestSkipped = -Infinity;
  readonly left: Float64Array;
  private readonly hashes: Int32Array;
  private readonly lastItemOf: Int32Array;
  private hashLow = 0;
  private hashHigh = 0;
  /** The children that wait, for every node on the path: bound, item and copies. */
  private children = new Float64Array(3 * 1024);
  private childrenEnd = 0;
  /** The runs laid so far: item, and copies (negative on a lead). */
  private readonly path: number[] = [];

  constructor(pieceCount: number) {
    const random = seededRandom(1);
    this.left = new Float64Array(pieceCount);
    this.lastItemOf = new Int32Array(pieceCount);
    this.hashes = Int32Array.from({ length: 2 * pieceCount }, () => random() * 2 ** 32);
  }

  /** Returns a limit on the value of every layout that was not reported: the threshold, if the search was whole. */
  run(query: StripQuery): number {
    const { strips, multipliers, limits } = query;
    this.query = query;
    this.strips = strips;
    this.threshold = query.threshold;
    this.mostSteps = query.mostSteps ?? Infinity;
    this.highestSkipped = -Infinity;
    this.steps = strips.items.length;
    this.left.set(limits);
    seen.clear();
    let refund = 0;
    if (multipliers) {
      for (let item = 0; item < strips.items.length; item++) this.lastItemOf[strips.pieceOf[item]] = item;
      for (let piece = 0; piece < multipliers.length; piece++) refund += multipliers[piece] * limits[piece];
    }
    this.openStrip(0, query.width, 0, refund, query.credit);
    return Math.max(this.threshold, this.highestSkipped);
  }

  /** `value` is what the pieces laid are worth; `tabled` is the same in the tables' terms, with the multipliers' refund. */
  private openStrip(firstLead: number, widthLeft: number, value: number, tabled: number, credit: number): number {
    if (seen.isDominated(this.hashLow, this.hashHigh, firstLead, widthLeft)) return 1;
    const { strips, left } = this;
    const { panel, length, multipliers } = this.query;
    const start = this.childrenEnd;
    let lead = firstLead;
    // Multipliers are refunded item by item, so with them none can be passed over.
    for (let end = strips.items.length; !multipliers && lead < end;) {
      const middle = (lead + end) >> 1;
      if (strips.widths[middle] > widthLeft) lead = middle + 1;
      else end = middle;
    }
    let base = tabled;
    let isFull = true;
    let steps = 12;
    for (; lead < strips.items.length; lead++, steps++) {
      if (!multipliers && (lead = panel.nextLead[lead]) === strips.items.length) break;
      const rest = widthLeft - strips.widths[lead];
      const available = rest >= 0 ? this.available(lead) : 0;
      if (available > 0 && strips.lengths[lead] <= length) {
        isFull = false;
        if (base + panel.best(lead, widthLeft) <= this.threshold) break;
        const bound = base + panel.stripValues[lead] + panel.best(available > 1 ? lead : lead + 1, rest);
        if (bound > this.threshold) this.addChild(bound, lead, base);
      }
      const piece = strips.pieceOf[lead];
      if (multipliers && this.lastItemOf[piece] === lead) base -= multipliers[piece] * left[piece];
    }
    this.steps += steps;
    if (value > this.threshold && (isFull || this.query.everyLayout)) this.threshold = this.query.found(this, value);
    let used = 1;
    for (let child; (child = this.nextChild(start, used > 1 && used >= credit)) >= 0;) {
      const item = this.children[child + 1];
      const share = this.childrenEnd === start ? credit - used : (credit - used) / 2;
      used += this.fillStrip(
        item,
        item,
        length,
        widthLeft - strips.widths[item],
        value,
        this.children[child + 2],
        share,
      );
    }
    return used;
  }

  private fillStrip(
    lead: number,
    firstItem: number,
    lengthLeft: number,
    widthLeft: number,
    value: number,
    tabled: number,
    credit: number,
  ): number {
    const { strips } = this;
    const start = this.childrenEnd;
    const leads = firstItem === lead;
    const leadsAgain = this.available(lead) > (leads ? 1 : 0);
    const base = tabled + this.query.panel.best(leadsAgain ? lead : lead + 1, widthLeft);
    const needed = this.threshold - base;
    const end = leads ? lead + 1 : strips.endOfFollowers(lead);
    const { lengths, nextShorter, rowOf } = strips;
    const { cells } = strips.rows;
    const room = strips.cellsIn(lengthLeft);
    let steps = 8;
    for (let item = firstItem; item < end; item = lengths[item] > lengthLeft ? nextShorter[item] : item + 1) {
      steps++;
      if (lengths[item] > lengthLeft) continue;
      if (cells[rowOf[item] + room] <= needed) break;
      const most = Math.min(this.available(item), Math.floor(lengthLeft / lengths[item]));
      steps += most;
      for (let copies = most; copies > 0; copies--) {
        const gain = strips.bestWith(item, copies, lengthLeft);
        if (gain > needed) this.addChild(base + gain, item, copies);
      }
    }
    this.steps += steps;
    if (!leads && needed < 0 && this.mayClose(lead, firstItem, end, lengthLeft)) {
      this.addChild(base, CLOSE_STRIP, 0);
    }
    let used = 1;
    for (let child; (child = this.nextChild(start, used > 1 && used >= credit)) >= 0;) {
      const next = this.children[child + 1];
      const copies = this.children[child + 2];
      const share = this.childrenEnd === start ? credit - used : (credit - used) / 2;
      if (next === CLOSE_STRIP) {
        used += this.openStrip(lead, widthLeft, value, tabled, share);
        continue;
      }
      const gain = this.take(next, copies);
      this.path.push(next, leads ? -copies : copies);
      const rest = lengthLeft - copies * strips.lengths[next];
      used += this.fillStrip(
        lead,
        next + 1,
        rest,
        widthLeft,
        value + gain,
        tabled + copies * strips.values[next],
        share,
      );
      this.path.length -= 2;
      this.take(next, -copies);
    }
    return used;
  }

  /** A strip with room for a spare item is no better than the same with it. A greedy descent may still end there. */
  private mayClose(lead: number, firstItem: number, end: number, lengthLeft: number): boolean {
    if (this.query.everyLayout) return true;
    const { lengths, nextShorter } = this.strips;
    const from = this.query.credit === Infinity ? lead : firstItem;
    for (let item = from; item < end; item = lengths[item] > lengthLeft ? nextShorter[item] : item + 1) {
      this.steps++;
      if (lengths[item] <= lengthLeft && this.available(item) > 0) return false;
    }
    return true;
  }

  private available(item: number): number {
    const piece = this.strips.pieceOf[item];
    return piece >= 0 ? this.left[piece] : mostRepeats(this.strips.items[item], this.left);
  }

  /** Takes copies of an item from what is left, or gives them back. Returns their worth. */
  private take(item: number, copies: number): number {
    const { pieces, counts } = this.strips.items[item];
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      const count = counts[index] * copies;
      this.left[piece] -= count;
      this.hashLow = (this.hashLow + Math.imul(count, this.hashes[2 * piece])) | 0;
      this.hashHigh = (this.hashHigh + Math.imul(count, this.hashes[2 * piece + 1])) | 0;
    }
    return copies * worthAt(this.strips.items[item], this.query.values);
  }

  private addChild(bound: number, item: number, detail: number): void {
    if (this.childrenEnd + 3 > this.children.length) {
      const larger = new Float64Array(2 * this.children.length);
      larger.set(this.children);
      this.children = larger;
    }
    this.children[this.childrenEnd++] = bound;
    this.children[this.childrenEnd++] = item;
    this.children[this.childrenEnd++] = detail;
  }

  /** Removes the best waiting child and returns where it now stands, or drops them all and returns -1. */
  private nextChild(start: number, outOfCredit: boolean): number {
    const { children, childrenEnd } = this;
    if (childrenEnd === start) return -1;
    let best = start;
    for (let at = start + 3; at < childrenEnd; at += 3) if (children[at] > children[best]) best = at;
    this.steps += (childrenEnd - start) >> 3;
    if (outOfCredit || this.steps > this.mostSteps || children[best] <= this.threshold) {
      if (children[best] > this.threshold) this.highestSkipped = Math.max(this.highestSkipped, children[best]);
      this.childrenEnd = start;
      return -1;
    }
    const last = (this.childrenEnd = childrenEnd - 3);
    for (let field = 0; field < 3; field++) {
      const kept = children[best + field];
      children[best + field] = children[last + field];
      children[last + field] = kept;
    }
    return last;
  }

  fingerprint(): number {
    return this.hashLow * 2 ** 21 + (this.hashHigh >>> 11);
  }

  runs(): Run[] {
    const runs: Run[] = [];
    for (let at = 0; at < this.path.length; at += 2) {
      const copies = this.path[at + 1];
      runs.push({ item: this.strips.items[this.path[at]], copies: Math.abs(copies), leads: copies < 0 });
    }
    return runs;
  }
}
