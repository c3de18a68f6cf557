import type { Size } from "../model/geometry.ts";
import { maxBy } from "../model/lists.ts";
import { REFILL } from "../parameters.ts";
import { cellSize } from "../pricing/knapsack.ts";

export const CELLS_A_TICK = 600;
const MOST_TABLE_CELLS = 1e6;

/** The size of a table's cell along one side of the rooms. Each item takes a row, so many make it coarser. */
export function cellFor(side: keyof Size, items: Size[], rooms: Size[], mostCells = REFILL.mostCells): number {
  const sizes = items.map((item) => item[side]);
  const extent = maxBy(rooms, (room) => room[side]);
  return cellSize(extent, sizes, Math.min(mostCells, MOST_TABLE_CELLS / items.length));
}
