import { joinItems, type Item } from "../../model/items.ts";
import { Rows } from "../knapsack.ts";
import type { RelaxedTable, Tile } from "./relaxed-table.ts";

/** A pile or a strip: its size along the row that it goes in, its width, and its worth. */
interface Filling {
  size: number;
  width: number;
  value: number;
}

/** A knapsack with any number of each filling, which takes them one at a time. */
class Row<Kind extends Filling> {
  readonly values: Float64Array;
  /** Those that gained something when they came. */
  readonly fillings: Kind[] = [];
  steps = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity + 1);
  }

  gainsFrom(size: number, value: number): boolean {
    return value > this.values[size] * (1 + 1e-13);
  }

  add(filling: Kind): void {
    const { values } = this;
    const { size, value } = filling;
    this.fillings.push(filling);
    this.steps += values.length - size + 20;
    for (let at = size; at < values.length; at++) {
      const withIt = values[at - size] + value;
      if (withIt > values[at]) values[at] = withIt;
    }
  }

  best(capacity: number): Kind[] {
    const { values } = this;
    const chosen: Kind[] = [];
    for (let room = capacity; values[room] > 0;) {
      const goal = values[room] * (1 - 1e-11);
      const next = this.fillings.findLast(({ size, value }) => size <= room && values[room - size] + value >= goal);
      if (!next) break;
      chosen.push(next);
      room -= next.size;
      this.steps += this.fillings.length;
    }
    return chosen;
  }
}

type Pile = Filling & { tiles: number };

const pileRows = new Rows();

function joinAll(items: Item[], along: boolean): Item | undefined {
  return items.length > 0 ? items.reduce((first, second) => joinItems(first, second, along)) : undefined;
}

/** Knapsacks within knapsacks, after Gilmore and Gomory: piles of pieces, strips of piles, a panel of strips. */
export class ThreeStageTable implements RelaxedTable {
  steps = 0;
  /** The shortest first: row `n` of `pileRows` piles up the first `n`. Only the newest table may give layouts. */
  private readonly tiles: Tile[];
  private readonly piles: Pile[];
  private readonly panelRows = new Map<number, Row<Filling>>();

  /** It answers only for the given lengths. */
  constructor(tiles: Tile[], lengths: number[], width: number) {
    this.tiles = tiles.toSorted((a, b) => a.length - b.length);
    const size = width + 1;
    pileRows.reset(tiles.length + 1, size);
    this.tiles.forEach((tile, at) => {
      this.steps += 2 * size + pileRows.addItem(at * size, (at + 1) * size, tile.width, tile.value, tile.limit);
    });
    for (const length of lengths) this.panelRows.set(length, new Row(width));
    const strip = new Row<Pile>(Math.max(...lengths));
    const { cells } = pileRows;
    for (let across = 1; across <= width; across++) {
      const known = strip.fillings.length;
      for (let count = 1; count <= tiles.length; count++) {
        const value = cells[count * size + across];
        if (value === cells[count * size + across - 1]) continue;
        const { length } = this.tiles[count - 1];
        if (strip.gainsFrom(length, value)) strip.add({ size: length, width: across, value, tiles: count });
      }
      if (strip.fillings.length === known) continue;
      for (const [length, row] of this.panelRows) {
        const value = strip.values[length];
        if (row.gainsFrom(across, value)) row.add({ size: across, width: across, value });
      }
    }
    this.piles = strip.fillings;
    for (const row of [strip, ...this.panelRows.values()]) this.steps += row.steps;
  }

  worth(length: number, width: number): number {
    return this.panelRows.get(length)!.values[width];
  }

  layout(length: number, width: number): Item | undefined {
    const widths = this.panelRows
      .get(length)!
      .best(width)
      .map((strip) => strip.width);
    const row = new Row<Pile>(length);
    let next = 0;
    const strips = widths
      .sort((a, b) => a - b)
      .flatMap((across) => {
        for (; this.piles[next]?.width <= across; next++)
          if (this.piles[next].size <= length) row.add(this.piles[next]);
        const piles = row.best(length).flatMap((pile) => this.itemOf(pile) ?? []);
        return joinAll(piles, true) ?? [];
      });
    this.steps += row.steps + 3000;
    return joinAll(strips, false);
  }

  private itemOf(pile: Pile): Item | undefined {
    const { cells, size } = pileRows;
    const items: Item[] = [];
    for (let count = pile.tiles, room = pile.width; count > 0; count--) {
      const { item, width, value } = this.tiles[count - 1];
      let goal = cells[count * size + room] * (1 - 1e-11);
      for (; room >= width && cells[(count - 1) * size + room] < goal; room -= width, goal -= value) items.push(item);
    }
    return joinAll(items, false);
  }
}
