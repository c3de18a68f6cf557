import { joinItems, type Item } from "../../model/items.ts";
import type { RelaxedTable, Tile } from "./relaxed-table.ts";

/**
 * Gilmore and Gomory's recursion for any number of cuts. The first part of a cut is only tried at sizes whose best
 * layout no cut in the same direction divides, which are few.
 */
export class GuillotineTable implements RelaxedTable {
  steps = 0;
  private readonly tiles: Tile[];
  private readonly stride: number;
  private readonly values: Float64Array;

  constructor(tiles: Tile[], length: number, width: number) {
    const stride = (this.stride = length + 1);
    const values = (this.values = new Float64Array(stride * (width + 1)));
    this.tiles = tiles;
    for (const tile of tiles) {
      const at = tile.width * stride + tile.length;
      values[at] = Math.max(values[at], tile.value);
    }
    const wholeWidths: number[][] = Array.from({ length: stride }, () => []);
    for (let y = 1; y <= width; y++) {
      const row = y * stride;
      const wholeLengths: number[] = [];
      for (let x = 1; x <= length; x++) {
        const at = row + x;
        let sideBySide = values[at - 1];
        for (const part of wholeLengths) sideBySide = Math.max(sideBySide, values[row + part] + values[at - part]);
        let oneAbove = values[at - stride];
        for (const part of wholeWidths[x]) {
          oneAbove = Math.max(oneAbove, values[part * stride + x] + values[at - part * stride]);
        }
        const best = (values[at] = Math.max(values[at], sideBySide, oneAbove));
        if (best > sideBySide * (1 + 1e-13)) wholeLengths.push(x);
        if (best > oneAbove * (1 + 1e-13)) wholeWidths[x].push(y);
        this.steps += 10 + 3 * (wholeLengths.length + wholeWidths[x].length);
      }
    }
  }

  worth(length: number, width: number): number {
    return this.values[width * this.stride + length];
  }

  layout(length: number, width: number): Item | undefined {
    const goal = this.worth(length, width) * (1 - 1e-11);
    if (goal === 0) return undefined;
    this.steps += 200 + this.tiles.length + length + width;
    const tile = this.tiles.find((one) => one.length <= length && one.width <= width && one.value >= goal);
    if (tile) return tile.item;
    const join = (first: Item | undefined, second: Item | undefined, along: boolean): Item | undefined =>
      first && second ? joinItems(first, second, along) : (first ?? second);
    for (let x = length >> 1; x > 0; x--) {
      if (this.worth(x, width) + this.worth(length - x, width) < goal) continue;
      return join(this.layout(x, width), this.layout(length - x, width), true);
    }
    for (let y = width >> 1; y > 0; y--) {
      if (this.worth(length, y) + this.worth(length, width - y) < goal) continue;
      return join(this.layout(length, y), this.layout(length, width - y), false);
    }
    return undefined;
  }
}
