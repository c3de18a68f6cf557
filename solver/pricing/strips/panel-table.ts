import type { Item } from "../../model/items.ts";
import { PRICING } from "../../parameters.ts";
import { leastRoundedOff, Rows } from "../knapsack.ts";
import type { StripTable } from "./strip-table.ts";

/**
 * The second knapsack. A strip is named by its lead, the first and so the widest item in it. `best(lead, width)` is
 * the most that strips from that lead on are worth in that width. Strips do not see each other's pieces, so it is an
 * upper bound.
 */
export class PanelTable {
  readonly rows = new Rows();
  cell = 1;
  private roundedOff = 0;
  /** The best strip that each item leads, or `-Infinity`. */
  stripValues = new Float64Array(0);
  rowOf = new Int32Array(0);
  /** From each item on, the first that may lead a strip. */
  nextLead = new Int32Array(0);
  /** No layout with a strip that was left out is worth more. */
  leftOut = 0;

  /**
   * With a `threshold`, strips are left out that are in no layout worth more. If few remain, or with `mustCount`, an
   * item leads no more strips than there are copies of it. Otherwise strips repeat freely, and the many that narrower
   * ones beat are passed over, which is much quicker. Returns the steps taken.
   */
  fill(strips: StripTable, length: number, width: number, cell: number, mustCount: boolean, threshold = 0): number {
    const count = strips.items.length;
    if (this.rowOf.length <= count) {
      [this.rowOf, this.nextLead] = [0, 0].map(() => new Int32Array(2 * count + 1));
      this.stripValues = new Float64Array(2 * count + 1);
    }
    const { rows, rowOf, nextLead, stripValues } = this;
    const size = Math.floor(width / cell) + 1;
    this.cell = cell;
    this.roundedOff = leastRoundedOff(strips.widths, count, cell);
    this.leftOut = 0;
    rows.reset(count + 1, size);
    let steps = 12 * count;
    for (let lead = 0; lead < count; lead++)
      stripValues[lead] = strips.widths[lead] <= width ? strips.bestLedBy(lead, length) : -Infinity;
    if (threshold > 0) steps += this.leaveOutBelow(threshold, strips, width);
    let leads = 0;
    for (let lead = 0; lead < count; lead++) if (stripValues[lead] > 0) leads++;
    const counted = mustCount || leads * size <= PRICING.mostCountedCells;
    rowOf[count] = 0;
    nextLead[count] = count;
    for (let lead = count - 1, row = 0; lead >= 0; lead--) {
      const value = stripValues[lead];
      nextLead[lead] = value === -Infinity ? nextLead[lead + 1] : lead;
      const weight = Math.floor(strips.widths[lead] / cell);
      if (value > 0 && (counted || weight === 0 || value > rows.cells[row + weight])) {
        const fitting = Math.floor(width / strips.widths[lead]);
        const repeats = counted ? Math.min(fitting, strips.limits[lead]) : weight > 0 ? size : fitting;
        steps += rows.addItem(row, row + size, weight, value, repeats);
        row += size;
      }
      rowOf[lead] = row;
    }
    return steps;
  }

  /** One row in which strips repeat freely shows the most that can lie beside each strip. */
  private leaveOutBelow(threshold: number, strips: StripTable, width: number): number {
    const { rows, stripValues, cell } = this;
    const { widths } = strips;
    const { cells, size } = rows;
    const count = strips.items.length;
    let steps = 4 * count;
    for (let lead = count - 1, value = 0; lead >= 0; lead--) {
      value = Math.max(value, stripValues[lead]);
      if (widths[lead] > width) break;
      if (lead > 0 && widths[lead - 1] === widths[lead]) continue;
      const weight = Math.floor(widths[lead] / cell);
      if (weight === 0 || value > cells[weight])
        steps += rows.addItem(0, 0, weight, value, weight > 0 ? size : Math.floor(width / widths[lead]));
    }
    for (let lead = 0; lead < count; lead++) {
      if (stripValues[lead] === -Infinity) continue;
      const most = stripValues[lead] + cells[this.cellsIn(width - widths[lead])];
      if (most > threshold) continue;
      stripValues[lead] = -Infinity;
      this.leftOut = Math.max(this.leftOut, most);
    }
    cells.fill(0, 0, size);
    return steps;
  }

  best(lead: number, width: number): number {
    return this.rows.cells[this.rowOf[lead] + this.cellsIn(width)];
  }

  /** As in the strip table. */
  private cellsIn(width: number): number {
    return Math.max(0, Math.floor((width - this.roundedOff) / this.cell));
  }

  /** The items that can be in a layout worth more than the threshold, and the steps taken to tell. */
  itemsAbove(threshold: number, strips: StripTable, length: number, width: number): { items: Item[]; steps: number } {
    const { lengths, values } = strips;
    const count = strips.items.length;
    const isWanted = new Uint8Array(count);
    let steps = 4 * count;
    for (let lead = this.nextLead[0]; lead < count; lead = this.nextLead[lead + 1]) {
      const needed = threshold - this.best(0, width - strips.widths[lead]);
      if (this.stripValues[lead] <= needed) continue;
      isWanted[lead] = 1;
      for (let item = lead + 1; item < count; item++) {
        const rest = length - lengths[lead] - lengths[item];
        if (!isWanted[item] && rest >= 0 && values[lead] + values[item] + strips.best(lead, rest) > needed)
          isWanted[item] = 1;
      }
      steps += 2 * (count - lead);
    }
    return { items: strips.items.filter((_, item) => isWanted[item]), steps };
  }

  /** Adds to `used` the pieces of the layout that a counted table holds best. It may break the pieces' limits. */
  countBest(strips: StripTable, length: number, width: number, used: Float64Array): void {
    const { cells } = this.rows;
    let room = this.cellsIn(width);
    for (let lead = 0; lead < strips.items.length; lead++) {
      const goal = cells[this.rowOf[lead] + room] - 1e-9;
      const next = this.rowOf[lead + 1];
      const weight = Math.floor(strips.widths[lead] / this.cell);
      if (cells[next + room] >= goal) continue;
      let repeats = 1;
      while (
        (repeats + 1) * weight <= room &&
        repeats * this.stripValues[lead] + cells[next + room - repeats * weight] < goal
      ) {
        repeats++;
      }
      room -= repeats * weight;
      const end = strips.endOfFollowers(lead);
      for (let item = lead, lengthLeft = length; item < end; item++) {
        const copies = strips.bestCopies(item, item === lead ? 1 : 0, lengthLeft);
        lengthLeft -= copies * strips.lengths[item];
        used[strips.pieceOf[item]] += repeats * copies;
      }
    }
  }
}
