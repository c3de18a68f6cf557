import type { Item } from "../../model/items.ts";
import { Rows } from "../knapsack.ts";

/** A strip that keeps to the limits on copies. Its width is in cells. */
export interface PiledStrip {
  width: number;
  value: number;
  piles: Item[][];
}

const STEPS = { row: 6, node: 14 };

/**
 * The best pile for every width and every longest piece, and strips made of them. Widths round up to cells and
 * lengths are exact, so all that it gives can be cut.
 */
export class PileTable {
  steps = 0;
  /** By width: the most value for its length of a pile that needs all that width. */
  densities = new Float64Array(0);
  private readonly rows = new Rows();
  /** The shortest first: row `n` piles up the first `n`. */
  private items: Item[] = [];
  private widths: number[] = [];
  private worths: number[] = [];

  fill(items: Item[], values: Float64Array, limits: Float64Array, cell: number, width: number): void {
    const { rows } = this;
    const size = width + 1;
    this.items = items;
    this.widths = items.map((item) => Math.ceil(item.width / cell));
    this.worths = items.map((item) => values[item.pieces[0]]);
    rows.reset(items.length + 1, size);
    if (this.densities.length < size) this.densities = new Float64Array(size);
    const { cells } = rows;
    const densities = this.densities.fill(0, 0, size);
    for (let at = 0; at < items.length; at++) {
      const row = (at + 1) * size;
      const perLength = 1 / items[at].length;
      this.steps +=
        2 * size + rows.addItem(row - size, row, this.widths[at], this.worths[at], limits[items[at].pieces[0]]);
      for (let across = this.widths[at]; across < size; across++) {
        const value = cells[row + across];
        if (value * perLength > densities[across] && value > cells[row + across - 1])
          densities[across] = value * perLength;
      }
    }
  }

  /** The best strip that a short search finds, if it beats `toBeat`. `limits` are as they were when it returns. */
  bestStrip(
    width: number,
    length: number,
    limits: Float64Array,
    toBeat: number,
    credit: number,
  ): PiledStrip | undefined {
    const { cells, size } = this.rows;
    const piles: { row: number; length: number; value: number; density: number; items?: Item[] }[] = [];
    for (let row = 1; row <= this.items.length; row++) {
      const value = cells[row * size + width];
      if (value === cells[(row - 1) * size + width]) continue;
      const pile = { row, length: this.items[row - 1].length, value, density: 0, items: undefined };
      pile.density = value / pile.length;
      let at = piles.push(pile) - 1;
      for (; at > 0 && piles[at - 1].density < pile.density; at--) piles[at] = piles[at - 1];
      this.steps += 4 * STEPS.row + piles.length - at;
      piles[at] = pile;
    }
    this.steps += STEPS.row * this.items.length;

    const taken: Item[][] = [];
    let best: PiledStrip | undefined;
    const extend = (first: number, room: number, value: number): void => {
      for (let at = first; at < piles.length && credit > 0; at++) {
        const pile = piles[at];
        this.steps += 2;
        if (value + room * pile.density <= toBeat) break;
        if (pile.length > room) continue;
        const items = (pile.items ??= this.pileAt(pile.row, width));
        let isShort = false;
        for (const item of items) if (--limits[item.pieces[0]] < 0) isShort = true;
        if (!isShort) {
          taken.push(items);
          extend(at, room - pile.length, value + pile.value);
          taken.pop();
        }
        for (const item of items) limits[item.pieces[0]]++;
        this.steps += STEPS.node * (2 + items.length);
        credit--;
      }
      if (value <= toBeat) return;
      best = { width, value, piles: taken.slice() };
      toBeat = value * (1 + 1e-12);
    };
    extend(0, length, 0);
    return best;
  }

  private pileAt(lastRow: number, width: number): Item[] {
    const { cells, size } = this.rows;
    const items: Item[] = [];
    for (let row = lastRow, room = width; row > 0; row--) {
      const across = this.widths[row - 1];
      let goal = cells[row * size + room] * (1 - 1e-11);
      for (; room >= across && cells[(row - 1) * size + room] < goal; room -= across, goal -= this.worths[row - 1])
        items.push(this.items[row - 1]);
    }
    this.steps += STEPS.row * (lastRow + 8);
    return items;
  }
}
