const NEGLIGIBLE = 1e-11;

/** The inverse of a simplex basis, held whole: with few rows that is quicker than keeping factors. */
export class DenseBasis {
  readonly size: number;
  /** Row by row. */
  readonly inverse: Float64Array;
  /** The last column passed to `solveColumn`, in terms of the basis. */
  readonly column: Float64Array;
  /** Each row's squared length, for the dual simplex's steepest edge. Kept up only when asked. */
  readonly norms: Float64Array;
  steps = 0;

  constructor(size: number) {
    this.size = size;
    this.inverse = new Float64Array(size * size);
    this.column = new Float64Array(size);
    this.norms = new Float64Array(size);
    this.reset();
  }

  /** The basis of the rows' own variables, whose columns are those of minus the identity. */
  reset(): void {
    this.inverse.fill(0);
    for (let row = 0; row < this.size; row++) this.inverse[row * this.size + row] = -1;
  }

  solveColumn(rows: Int32Array, coefficients: Float64Array, from: number, to: number): void {
    const { size, inverse, column } = this;
    for (let row = 0, at = 0; row < size; row++, at += size) {
      let sum = 0;
      for (let entry = from; entry < to; entry++) sum += inverse[at + rows[entry]] * coefficients[entry];
      column[row] = sum;
    }
    this.steps += size * (to - from);
  }

  /** Puts the last solved column in the place of the basis's column at `position`. */
  replace(position: number, keepNorms: boolean): void {
    const { size, inverse, column, norms } = this;
    const pivotAt = position * size;
    const scale = 1 / column[position];
    for (let at = pivotAt; at < pivotAt + size; at++) inverse[at] *= scale;
    norms[position] *= scale * scale;
    for (let row = 0; row < size; row++) {
      const factor = column[row];
      if (row === position || (factor < NEGLIGIBLE && factor > -NEGLIGIBLE)) continue;
      const rowAt = row * size;
      if (keepNorms) {
        let norm = 0;
        for (let offset = 0; offset < size; offset++) {
          const entry = (inverse[rowAt + offset] -= factor * inverse[pivotAt + offset]);
          norm += entry * entry;
        }
        norms[row] = norm;
      } else {
        for (let offset = 0; offset < size; offset++) inverse[rowAt + offset] -= factor * inverse[pivotAt + offset];
      }
      this.steps += size;
    }
  }

  measureNorms(): void {
    const { size, inverse, norms } = this;
    for (let row = 0; row < size; row++) {
      let norm = 0;
      for (let at = row * size; at < (row + 1) * size; at++) norm += inverse[at] * inverse[at];
      norms[row] = norm;
    }
    this.steps += size * size;
  }
}
