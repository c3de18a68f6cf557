import type { Item } from "../../model/items.ts";
import { mostRepeats, worthAt } from "../../model/pattern.ts";
import { leastRoundedOff, Rows } from "../knapsack.ts";

/**
 * The first knapsack. For items in falling width, `best(item, length)` is the most that a strip of that length is
 * worth with this item and the narrower ones, each within its limit. One pass serves every width and panel length.
 */
export class StripTable {
  readonly rows = new Rows();
  /** In an exact layout a strip holds items of one width only. */
  readonly exact: boolean;
  items: Item[] = [];
  cell = 1;
  private roundedOff = 0;
  lengths = new Float64Array(0);
  widths = new Float64Array(0);
  values = new Float64Array(0);
  /** The most copies of each item on a panel. */
  limits = new Float64Array(0);
  /** The piece that an item is, or -1 for a bundle. */
  pieceOf = new Int32Array(0);
  /** Where each item's row starts, and where the row of what may follow it in a strip starts. */
  rowOf = new Int32Array(0);
  rowAfter = new Int32Array(0);
  /** After each item, the first that is shorter. */
  nextShorter = new Int32Array(0);

  constructor(exact: boolean) {
    this.exact = exact;
  }

  /** `items` must be sorted widest first. */
  setItems(items: Item[], pieceLimits: Float64Array): void {
    const count = items.length;
    if (this.lengths.length < count) {
      [this.lengths, this.widths, this.values, this.limits] = [0, 0, 0, 0].map(() => new Float64Array(2 * count));
      [this.pieceOf, this.rowOf, this.rowAfter, this.nextShorter] = [0, 0, 0, 0].map(() => new Int32Array(2 * count));
    }
    this.items = items;
    for (let index = count - 1; index >= 0; index--) {
      const item = items[index];
      let shorter = index + 1;
      while (shorter < count && this.lengths[shorter] >= item.length) shorter = this.nextShorter[shorter];
      this.nextShorter[index] = shorter;
      this.lengths[index] = item.length;
      this.widths[index] = item.width;
      this.pieceOf[index] = "rotated" in item.shape ? item.pieces[0] : -1;
      this.limits[index] = mostRepeats(item, pieceLimits);
    }
  }

  /** Returns the steps taken. */
  fill(pieceValues: Float64Array, length: number, cell: number): number {
    const { items, rows, rowOf, rowAfter, lengths, widths, values } = this;
    const size = Math.floor(length / cell) + 1;
    this.cell = cell;
    this.roundedOff = leastRoundedOff(lengths, items.length, cell);
    rows.reset(items.length + 1, size);
    let steps = 0;
    for (let index = items.length - 1, row = 0, free = size; index >= 0; index--) {
      if (this.exact && widths[index] !== widths[index + 1]) row = 0;
      rowAfter[index] = row;
      values[index] = worthAt(items[index], pieceValues);
      const copies = Math.min(this.limits[index], Math.floor(length / lengths[index]));
      if (values[index] > 0 && copies > 0) {
        steps += rows.addItem(row, free, Math.floor(lengths[index] / cell), values[index], copies);
        row = free;
        free += size;
      }
      rowOf[index] = row;
    }
    return steps;
  }

  best(item: number, length: number): number {
    return this.rows.cells[this.rowOf[item] + Math.floor(length / this.cell)];
  }

  /**
   * The most cells that items can take in this length. Whatever lies there has lost something to rounding, so that much
   * is not free. With whole millimetres and a kerf that is not, this makes the table exact.
   */
  cellsIn(length: number): number {
    return Math.max(0, Math.floor((length - this.roundedOff) / this.cell));
  }

  /** The most that `copies` of an item and then narrower items are worth in this length. */
  bestWith(item: number, copies: number, length: number): number {
    const rest = this.cellsIn(length - copies * this.lengths[item]);
    return copies * this.values[item] + this.rows.cells[this.rowAfter[item] + rest];
  }

  /** The most that a strip is worth that starts with this item, or `-Infinity`. */
  bestLedBy(item: number, length: number): number {
    const { cells } = this.rows;
    const each = this.lengths[item];
    const limit = this.limits[item];
    const row = this.rowAfter[item];
    let best = -Infinity;
    for (let copies = 1, rest = length - each; copies <= limit && rest >= 0; copies++, rest -= each)
      best = Math.max(best, copies * this.values[item] + cells[row + this.cellsIn(rest)]);
    return best;
  }

  /** The best number of copies of an item, `least` or more, to start this length with; 0 when they do not fit. */
  bestCopies(item: number, least: number, length: number): number {
    let best = 0;
    let bestValue = -Infinity;
    const most = Math.min(this.limits[item], Math.floor(length / this.lengths[item]));
    for (let copies = most; copies >= least; copies--) {
      const value = this.bestWith(item, copies, length);
      if (value > bestValue) {
        best = copies;
        bestValue = value;
      }
    }
    return best;
  }

  /** One past the last item that may share a strip with `lead`. */
  endOfFollowers(lead: number): number {
    if (!this.exact) return this.items.length;
    let end = lead + 1;
    while (end < this.items.length && this.widths[end] === this.widths[lead]) end++;
    return end;
  }
}
