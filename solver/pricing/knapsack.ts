import { sumBy } from "../../measure/sum.ts";
import { loadKernel, PAGE_BYTES } from "../kernels/kernel.ts";

interface Kernel {
  memory: WebAssembly.Memory;
  raise: (at: number, end: number, step: number, without: number, before: number, gain: number) => void;
}

const CELL_BYTES = 8;
/** A step is the time of one cell in a plain loop. */
const CELLS_A_STEP = 3;

/**
 * All of a thread's rows lie in one memory: each memory reserves gigabytes of addresses, and Electron has only a
 * terabyte for all threads. It is of the shared kind only so that views of it stay valid when it grows.
 */
let kernel: Kernel | undefined;
let bytesTaken = 0;

/** Room for so many cells. `old` is given up, unless it lies last and can simply grow. */
function allocate(cells: number, old: Float64Array): Float64Array {
  const { memory } = (kernel ??= loadKernel<Kernel>("rows.wat"));
  const start = old.length > 0 && old.byteOffset + old.byteLength === bytesTaken ? old.byteOffset : bytesTaken;
  const end = start + Math.ceil((cells * CELL_BYTES) / PAGE_BYTES) * PAGE_BYTES;
  memory.grow((end - bytesTaken) / PAGE_BYTES);
  bytesTaken = end;
  return new Float64Array(memory.buffer, start, (end - start) / CELL_BYTES);
}

/** Rows of a dynamic program in one buffer, which grows and is then reused. It never shrinks, so keep few of these. */
export class Rows {
  cells: Float64Array = new Float64Array(0);
  size = 0;

  /** Makes room for `count` rows of `size` cells. Row 0 is all zeros; the others hold whatever was there. */
  reset(count: number, size: number): void {
    if (this.cells.length < count * size)
      this.cells = allocate(Math.max(1.25 * count * size, 2 * this.cells.length), this.cells);
    this.size = size;
    this.cells.fill(0, 0, size);
  }

  /**
   * Fills the row at `target` with the best values from the row at `source` and up to `copies` of one more item.
   * Returns the steps taken.
   */
  addItem(source: number, target: number, weight: number, value: number, copies: number): number {
    const { cells, size } = this;
    const isUnlimited = weight > 1 && copies > 0 && (copies + 1) * weight >= size;
    if (source !== target) cells.copyWithin(target, source, source + (copies > 0 ? Math.min(weight, size) : size));
    if (isUnlimited) return this.raise(target, source, target, weight, value, true);
    // Batches of 1, 2, 4 and so on make up every count.
    let steps = 0;
    for (let left = copies, batch = 1, from = source; left > 0; left -= batch, batch *= 2, from = target) {
      const taken = Math.min(batch, left);
      steps += this.raise(target, from, from, taken * weight, taken * value, false);
    }
    return steps;
  }

  /** From cell `shift` on, the row `target` gets the better of the row `without`, and the row `before` with the gain. */
  private raise(target: number, without: number, before: number, shift: number, gain: number, rising: boolean): number {
    const { cells, size } = this;
    const count = size - shift;
    if (count <= 0) return 1;
    const odd = count & 1;
    if (count > 1) {
      const step = (rising ? 2 : -2) * CELL_BYTES;
      const first = cells.byteOffset + (target + (rising ? shift : size - 2)) * CELL_BYTES;
      const end = first + step * (count >> 1);
      kernel!.raise(first, end, step, (without - target) * CELL_BYTES, (before - shift - target) * CELL_BYTES, gain);
    }
    const last = rising ? size - 1 : shift;
    if (odd) cells[target + last] = Math.max(cells[without + last], cells[before + last - shift] + gain);
    return 20 + count / CELLS_A_STEP;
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

/** The least that rounding down to cells takes off any of the first `count` sizes. */
export function leastRoundedOff(sizes: Float64Array, count: number, cell: number): number {
  let least = cell - 1;
  for (let at = 0; at < count && least > 0; at++) least = Math.min(least, sizes[at] % cell);
  return least;
}
