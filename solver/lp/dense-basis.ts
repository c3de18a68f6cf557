export const NEGLIGIBLE = 1e-11;

/** The inverse of a simplex basis, held whole: with few rows that is quicker than keeping factors. */
export class DenseBasis {
  size = 0;
  /** The rows that there is room for, and so the distance between two rows of `inverse`. */
  stride = 0;
  inverse = new Float64Array(0);
  /** The last column passed to `solveColumn`, in terms of the basis. */
  column = new Float64Array(0);
  /** Each row's squared length, which weighs the dual simplex's choice. Measured, then estimated as in devex. */
  norms = new Float64Array(0);
  /** By position: the basic variable, and its value. */
  variables = new Int32Array(0);
  levels = new Float64Array(0);
  steps = 0;
  /** The pivot row's entries that are not zero, and where they are. */
  private entries = new Float64Array(0);
  private nonzeros = new Int32Array(0);

  reserve(size: number): void {
    if (size <= this.stride) return;
    const { inverse, stride, variables } = this;
    this.stride = size + 8;
    this.inverse = new Float64Array(this.stride ** 2);
    [this.column, this.norms, this.levels, this.entries] = [0, 0, 0, 0].map(() => new Float64Array(this.stride));
    [this.variables, this.nonzeros] = [0, 0].map(() => new Int32Array(this.stride));
    this.variables.set(variables);
    for (let row = 0; row < this.size; row++) {
      this.inverse.set(inverse.subarray(row * stride, row * stride + this.size), row * this.stride);
    }
  }

  /** The basis of the rows' own variables, whose columns are those of minus the identity. */
  reset(): void {
    this.inverse.fill(0);
    for (let row = 0; row < this.size; row++) this.inverse[row * this.stride + row] = -1;
  }

  /** Adds a row whose own variable is basic, given its coefficient on each basic variable. */
  extend(variable: number, coefficientOf: (variable: number) => number): void {
    this.reserve(this.size + 1);
    const { inverse, stride, size } = this;
    const last = size * stride;
    inverse.fill(0, last, last + size);
    for (let position = 0; position < size; position++) {
      inverse[position * stride + size] = 0;
      const coefficient = coefficientOf(this.variables[position]);
      if (coefficient !== 0)
        for (let row = 0; row < size; row++) inverse[last + row] += coefficient * inverse[position * stride + row];
    }
    inverse[last + size] = -1;
    this.variables[this.size++] = variable;
    this.steps += 10 * size;
  }

  /** Becomes a copy of the listed rows and positions of another basis. */
  copyFrom(source: DenseBasis, rows: number[], positions: number[]): void {
    this.size = 0;
    this.reserve(rows.length);
    this.size = rows.length;
    const { inverse, stride } = this;
    const from = source.inverse;
    for (let at = 0; at < positions.length; at++) {
      const start = positions[at] * source.stride;
      for (let row = 0; row < rows.length; row++) inverse[at * stride + row] = from[start + rows[row]];
    }
    this.steps += rows.length ** 2;
  }

  solveColumn(rows: Int32Array, coefficients: Float64Array, from: number, to: number): void {
    const { size, stride, inverse, column } = this;
    for (let row = 0, at = 0; row < size; row++, at += stride) {
      let sum = 0;
      for (let entry = from; entry < to; entry++) sum += inverse[at + rows[entry]] * coefficients[entry];
      column[row] = sum;
    }
    this.steps += size * (to - from);
  }

  /** Puts the last solved column in the place of the basis's column at `position`. */
  replace(position: number, keepNorms: boolean): void {
    const { size, stride, inverse, column, norms, nonzeros, entries } = this;
    const scale = 1 / column[position];
    let count = 0;
    for (let offset = 0, at = position * stride; offset < size; offset++, at++) {
      const entry = inverse[at] * scale;
      const matters = entry > NEGLIGIBLE || entry < -NEGLIGIBLE;
      inverse[at] = matters ? entry : 0;
      if (!matters) continue;
      nonzeros[count] = offset;
      entries[count++] = entry;
    }
    const pivotNorm = (norms[position] *= scale * scale);
    // Rows are updated two at a time, which halves the loads of the pivot row.
    let waiting = -1;
    for (let row = 0; row < size; row++) {
      if (row === position || (column[row] < NEGLIGIBLE && column[row] > -NEGLIGIBLE)) continue;
      if (keepNorms) norms[row] = Math.max(norms[row], column[row] * column[row] * pivotNorm);
      if (waiting >= 0) this.subtractFrom(waiting, row, column[row], count);
      waiting = waiting >= 0 ? -1 : row;
    }
    if (waiting >= 0) this.subtractFrom(waiting, position, 0, count);
  }

  private subtractFrom(first: number, second: number, secondFactor: number, count: number): void {
    const { inverse, nonzeros, entries } = this;
    const firstFactor = this.column[first];
    const firstAt = first * this.stride;
    const secondAt = second * this.stride;
    for (let index = 0; index < count; index++) {
      const offset = nonzeros[index];
      const entry = entries[index];
      inverse[(firstAt + offset) | 0] -= firstFactor * entry;
      inverse[(secondAt + offset) | 0] -= secondFactor * entry;
    }
    this.steps += 2 * count;
  }

  measureNorms(): void {
    const { size, stride, inverse, norms } = this;
    for (let row = 0; row < size; row++) {
      let norm = 0;
      for (let at = row * stride; at < row * stride + size; at++) norm += inverse[at] * inverse[at];
      norms[row] = norm;
    }
    this.steps += size * size;
  }
}
