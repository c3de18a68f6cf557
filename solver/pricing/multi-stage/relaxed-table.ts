import type { Item } from "../../model/items.ts";

/** A piece lying one way, with its sizes rounded down to whole cells, of which it has at least one each way. */
export interface Tile {
  item: Item;
  length: number;
  width: number;
  value: number;
  limit: number;
}

/**
 * The best layouts of tiles for every size up to the largest. Tiles are no larger than their pieces and may come up
 * more often than their limits, so no real layout is worth more.
 */
export interface RelaxedTable {
  /** The cells visited, for the caller to count and clear. */
  steps: number;
  worth(length: number, width: number): number;
  /** The layout behind a worth. At its pieces' true sizes it may be too large. */
  layout(length: number, width: number): Item | undefined;
}
