import { Rows } from "../knapsack.ts";
import type { StripTable } from "./strip-table.ts";

/**
 * The second knapsack. A strip is named by its lead, the first and so the widest item in it. `best(lead, width)` is
 * the most that strips from that lead on are worth in that width. Strips do not see each other's pieces, so it is an
 * upper bound.
 */
export class PanelTable {
  readonly rows = new Rows();
  cell = 1;
  /** The best strip that each item leads, or `-Infinity`. */
  stripValues = new Float64Array(0);
  rowOf = new Int32Array(0);

  /**
   * With `counted`, an item leads no more strips than there are copies of it. Without, strips repeat freely, and the
   * many that narrower ones beat are passed over, which is much quicker. Returns the cells visited.
   */
  fill(strips: StripTable, length: number, width: number, cell: number, counted: boolean): number {
    const count = strips.items.length;
    if (this.rowOf.length <= count) {
      this.rowOf = new Int32Array(2 * count + 1);
      this.stripValues = new Float64Array(2 * count + 1);
    }
    const { rows, rowOf, stripValues } = this;
    const size = Math.floor(width / cell) + 1;
    this.cell = cell;
    rows.reset(count + 1, size);
    rowOf[count] = 0;
    let visited = 8 * count;
    for (let lead = count - 1, row = 0; lead >= 0; lead--) {
      const fitting = Math.floor(width / strips.widths[lead]);
      const leadCopies = fitting > 0 ? strips.bestCopies(lead, 1, length) : 0;
      const value = (stripValues[lead] = leadCopies > 0 ? strips.bestWith(lead, leadCopies, length) : -Infinity);
      const weight = Math.floor(strips.widths[lead] / cell);
      if (value > (counted || weight === 0 || fitting === 0 ? 0 : rows.cells[row + weight])) {
        const repeats = counted ? Math.min(fitting, strips.limits[lead]) : weight > 0 ? size : fitting;
        visited += rows.addItem(row, row + size, weight, value, repeats);
        row += size;
      }
      rowOf[lead] = row;
    }
    return visited;
  }

  best(lead: number, width: number): number {
    return this.rows.cells[this.rowOf[lead] + Math.floor(width / this.cell)];
  }

  /** Adds to `used` the pieces of the layout that a counted table holds best. It may break the pieces' limits. */
  countBest(strips: StripTable, length: number, width: number, used: Float64Array): void {
    const { cells } = this.rows;
    let room = Math.floor(width / this.cell);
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
