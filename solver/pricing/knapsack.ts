import { sumBy } from "../../measure/sum.ts";

/** Rows of a dynamic program in one buffer, which grows and is then reused. */
export class Rows {
  cells = new Float64Array(0);
  size = 0;

  /** Makes room for `count` rows of `size` cells. Row 0 is all zeros; the others hold whatever was there. */
  reset(count: number, size: number): void {
    if (this.cells.length < count * size) this.cells = new Float64Array(Math.ceil(count * size * 1.25));
    this.size = size;
    this.cells.fill(0, 0, size);
  }

  /**
   * Fills the row at `target` with the best values from the row at `source` and up to `copies` of one more item.
   * Returns the cells visited.
   */
  addItem(source: number, target: number, weight: number, value: number, copies: number): number {
    const { cells, size } = this;
    const end = target + size;
    if (source !== target) cells.copyWithin(target, source, source + size);
    if (weight > 0 && (copies + 1) * weight >= size) {
      for (let at = target + weight; at < end; at++) {
        const withItem = cells[at - weight] + value;
        if (withItem > cells[at]) cells[at] = withItem;
      }
      return size;
    }
    // Batches of 1, 2, 4 and so on make up every count.
    let visited = 0;
    for (let left = copies, batch = 1; left > 0; left -= batch, batch *= 2) {
      const taken = Math.min(batch, left);
      const shift = taken * weight;
      const gain = taken * value;
      for (let at = end - 1; at >= target + shift; at--) {
        const withItem = cells[at - shift] + gain;
        if (withItem > cells[at]) cells[at] = withItem;
      }
      visited += size;
    }
    return visited;
  }
}

/**
 * The size of a table's cell, for about `mostCells` over `extent`. Sizes round down to cells, so a table never
 * understates what fits; of the cell sizes nearby, this is the one that rounds off least.
 */
export function cellSize(extent: number, sizes: number[], mostCells: number): number {
  const smallest = Math.ceil(extent / mostCells);
  if (smallest <= 1) return 1;
  let best = smallest;
  let leastLoss = Infinity;
  for (let cell = smallest; cell <= Math.min(smallest * 1.5, smallest + 40); cell++) {
    const loss = sumBy(sizes, (size) => size % cell);
    if (loss < leastLoss) {
      best = cell;
      leastLoss = loss;
    }
  }
  return best;
}
