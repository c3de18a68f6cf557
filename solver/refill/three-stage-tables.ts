import type { Item } from "../model/items.ts";
import { maxBy } from "../model/lists.ts";
import { REFILL } from "../parameters.ts";
import { Rows } from "../pricing/knapsack.ts";
import type { Search } from "../runtime/search.ts";
import { cellFor, CELLS_A_TICK } from "./cells.ts";
import type { Relaxation } from "./shadow-prices.ts";
import type { Room } from "./wanted.ts";

const ROUNDING = 1e-11;

const pileRows = new Rows();
const stripRows = new Rows();
const roomRows: Rows[] = [];

/** The best pile of some width among the items up to its head, which is the longest. Sizes are in cells. */
interface Pile {
  head: number;
  length: number;
  width: number;
  worth: number;
}

/**
 * Piles of pieces, strips of piles and rooms of strips, as in the pricer's three-stage table, but with a row kept for
 * every width, so that it answers for any part of a layout. Only a pile keeps to the pieces' limits.
 */
export class ThreeStageTables implements Relaxation {
  /** The shortest first. */
  readonly items: Item[];
  readonly rooms: Room[];
  readonly limits: Float64Array;
  /** No item is smaller than a cell, and so none is enlarged. Only then is the worth a true limit. */
  readonly isRelaxed: boolean;
  readonly widthCell: number;
  /** The widest strip, in cells. */
  readonly widest: number;
  /** By room, what the later rooms are worth. */
  readonly after: number[] = [];
  prices: Float64Array = new Float64Array(0);
  private readonly search: Search;
  private readonly lengthCell: number;
  private readonly longest: number;
  /** The items' sizes in cells, at least one. */
  private readonly lengths: number[];
  private readonly widths: number[];
  /** By width, where the row of the piles, or of the strips, up to that width starts. */
  private readonly stripRowOf: Int32Array;
  private readonly roomRowOf: Int32Array[];
  private piles: Pile[] = [];

  constructor(items: Item[], limits: Float64Array, rooms: Room[], widestStrip: number, search: Search) {
    this.items = items.toSorted((a, b) => a.length - b.length || a.width - b.width);
    this.rooms = rooms;
    this.limits = limits;
    this.search = search;
    this.lengthCell = cellFor("length", items, rooms, REFILL.mostCells / 2);
    this.widthCell = cellFor("width", items, rooms);
    this.isRelaxed = items.every(({ length, width }) => length >= this.lengthCell && width >= this.widthCell);
    this.lengths = this.items.map(({ length }) => Math.max(1, this.along(length)));
    this.widths = this.items.map(({ width }) => Math.max(1, this.across(width)));
    const [longest, widest] = [maxBy(rooms, ({ length }) => length), maxBy(rooms, ({ width }) => width)];
    this.longest = this.along(longest);
    this.widest = this.across(Math.min(widest, widestStrip));
    this.stripRowOf = new Int32Array(this.widest + 1);
    this.roomRowOf = rooms.map(() => new Int32Array(this.widest + 1));
  }

  /** The most that a pile of the first `count` items is worth. */
  pile(count: number, width: number): number {
    return pileRows.cells[count * pileRows.size + this.across(width)];
  }

  /** The most that piles no wider than `width` are worth in this length. */
  strip(width: number, length: number): number {
    return stripRows.cells[this.stripRowOf[this.across(width)] + this.along(length)];
  }

  /** The most that strips no wider than `stripWidth` are worth in a room from `start` on, with the later rooms. */
  beyond(room: number, start: number, stripWidth: number): number {
    const row = this.roomRowOf[room][this.across(stripWidth)];
    return this.after[room] + roomRows[room].cells[row + this.across(this.rooms[room].width - start)];
  }

  fill(prices: Float64Array): number {
    this.prices = prices;
    let visited = this.fillPiles() + this.fillStrips();
    let worth = 0;
    for (let room = this.rooms.length - 1; room >= 0; room--) {
      visited += this.fillRoom(room);
      this.after[room] = worth;
      worth = this.beyond(room, 0, this.widest * this.widthCell);
    }
    this.search.spend(visited / CELLS_A_TICK);
    return worth;
  }

  countBest(used: Float64Array): void {
    this.rooms.forEach((room, at) => {
      const { cells } = roomRows[at];
      const rowOf = this.roomRowOf[at];
      for (let width = this.widest, left = this.across(room.width); width > 0; width--) {
        for (; width <= left && cells[rowOf[width] + left] > cells[rowOf[width - 1] + left]; left -= width)
          this.countStrip(width, this.along(room.length), used);
      }
    });
  }

  private along(length: number): number {
    return Math.floor(length / this.lengthCell);
  }

  private across(width: number): number {
    return Math.floor(width / this.widthCell);
  }

  private fillPiles(): number {
    const { prices, limits, widths } = this;
    const size = this.widest + 1;
    pileRows.reset(this.items.length + 1, size);
    let visited = 0;
    this.items.forEach(({ pieces: [piece] }, item) => {
      visited += pileRows.addItem(item * size, (item + 1) * size, widths[item], prices[piece], limits[piece]);
    });
    return visited;
  }

  private fillStrips(): number {
    const { lengths, widest } = this;
    const { cells, size } = pileRows;
    stripRows.reset(widest + 1, this.longest + 1);
    this.piles = [];
    let visited = 3 * widest * lengths.length;
    for (let width = 1, row = 0; width <= widest; width++) {
      const target = row + stripRows.size;
      for (let head = 0, at = size + width; head < lengths.length; head++, at += size) {
        const worth = cells[at];
        if (worth === cells[at - 1] || worth <= stripRows.cells[row + lengths[head]] * (1 + ROUNDING)) continue;
        visited += stripRows.addItem(row, target, lengths[head], worth, stripRows.size);
        row = target;
        this.piles.push({ head, length: lengths[head], width, worth });
      }
      this.stripRowOf[width] = row;
    }
    return visited;
  }

  private fillRoom(room: number): number {
    const rows = (roomRows[room] ??= new Rows());
    const length = this.along(this.rooms[room].length);
    rows.reset(this.widest + 1, this.across(this.rooms[room].width) + 1);
    let visited = 0;
    for (let width = 1, row = 0; width <= this.widest; width++) {
      const worth = stripRows.cells[this.stripRowOf[width] + length];
      if (width < rows.size && worth > rows.cells[row + width] * (1 + ROUNDING)) {
        visited += rows.addItem(row, row + rows.size, width, worth, rows.size);
        row += rows.size;
      }
      this.roomRowOf[room][width] = row;
    }
    return visited;
  }

  private countStrip(width: number, length: number, used: Float64Array): void {
    const { cells } = stripRows;
    const row = this.stripRowOf[width];
    let left = length;
    const isInBest = (pile: Pile): boolean =>
      pile.length <= left && cells[row + left - pile.length] + pile.worth >= cells[row + left] * (1 - ROUNDING);
    for (const pile of this.piles.toReversed())
      for (; pile.width <= width && isInBest(pile); left -= pile.length) this.countPile(pile, used);
  }

  private countPile({ head, width }: Pile, used: Float64Array): void {
    const { cells, size } = pileRows;
    for (let item = head, left = width; item >= 0; item--) {
      const [piece] = this.items[item].pieces;
      let goal = cells[(item + 1) * size + left] * (1 - ROUNDING);
      for (; left >= this.widths[item] && cells[item * size + left] < goal; left -= this.widths[item]) {
        goal -= this.prices[piece];
        used[piece]++;
      }
    }
  }
}
