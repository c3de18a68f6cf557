import { loadKernel, PAGE_BYTES } from "../kernels/kernel.ts";

export const NEGLIGIBLE = 1e-11;

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** Before the inverse's rows lie these three, each as long as they are. */
const [COLUMN, NORMS, SUM, FIRST_ROW] = [0, 1, 2, 3];

interface Kernel {
  memory: WebAssembly.Memory;
  addMultiple(row: number, other: number, width: number, factor: number): number;
  eliminate(
    firstRow: number,
    stride: number,
    width: number,
    rows: number,
    pivotRow: number,
    factors: number,
    norms: number,
    negligible: number,
  ): number;
}

let kernel: Kernel | undefined;
/** The basis whose numbers are in the kernel's memory. The others keep theirs aside until they are next used. */
let inKernel: DenseBasis | undefined;

const paddedSize = (size: number): number => 4 * Math.ceil(size / 4);

/** The inverse of a simplex basis, held whole: with few rows that is quicker than keeping factors. */
export class DenseBasis {
  size = 0;
  /** The rows that there is room for, and so the distance between two rows of `inverse`. */
  stride = 0;
  /** These three are valid from `activate` until another basis is used. */
  inverse: Float64Array = new Float64Array(0);
  /** The last column passed to `solveColumn`, in terms of the basis. */
  column: Float64Array = new Float64Array(0);
  /** Each row's squared length, which weighs the dual simplex's choice. */
  norms: Float64Array = new Float64Array(0);
  /** By position: the basic variable, and its value. */
  variables = new Int32Array(0);
  levels = new Float64Array(0);
  steps = 0;
  private numbers: Float64Array = new Float64Array(0);
  private aside = new Float64Array(0);

  activate(): void {
    if (inKernel === this) return;
    this.moveIn();
    this.numbers.set(this.aside.subarray(0, (FIRST_ROW + this.size) * this.stride));
  }

  reserve(size: number): void {
    if (size <= this.stride) return;
    if (inKernel === this) this.moveOut();
    const { aside, stride, variables } = this;
    this.stride = paddedSize(size + 8);
    this.aside = new Float64Array((FIRST_ROW + this.stride) * this.stride);
    this.levels = new Float64Array(this.stride);
    this.variables = new Int32Array(this.stride);
    this.variables.set(variables);
    for (let row = 0; row < FIRST_ROW + this.size; row++) {
      this.aside.set(aside.subarray(row * stride, (row + 1) * stride), row * this.stride);
    }
  }

  /** The basis of the rows' own variables, whose columns are those of minus the identity. */
  reset(): void {
    this.inverse.fill(0, 0, this.size * this.stride);
    this.norms.fill(1);
    for (let row = 0; row < this.size; row++) this.inverse[row * this.stride + row] = -1;
  }

  /** Adds a row whose own variable is basic, given its coefficient on each basic variable. */
  extend(variable: number, coefficientOf?: (variable: number) => number): void {
    this.reserve(this.size + 1);
    this.activate();
    const { inverse, stride, size } = this;
    inverse.fill(0, size * stride, (size + 1) * stride);
    this.norms[size] = 1 + (coefficientOf ? this.addRows(FIRST_ROW + size, coefficientOf) : 0);
    inverse[size * stride + size] = -1;
    this.variables[this.size++] = variable;
    this.steps += 2 * size;
  }

  /** The sum of the rows, each times a factor for its basic variable. It is valid until the next call. */
  sumOfRows(factorOf: (variable: number) => number): Float64Array {
    const sum = this.numbers.subarray(SUM * this.stride, FIRST_ROW * this.stride).fill(0);
    this.addRows(SUM, factorOf);
    return sum;
  }

  /**
   * Becomes a copy of the listed rows and positions of a basis, which may be itself.
   * Each other row must have an entry in only one basic column, at one of the other positions.
   */
  copyFrom(source: DenseBasis, rows: number[], positions: number[]): void {
    inKernel?.moveOut();
    const { aside: from, stride: fromStride } = source;
    this.size = 0;
    this.reserve(rows.length);
    this.size = rows.length;
    this.moveIn();
    const { inverse, norms, stride } = this;
    for (let at = 0; at < positions.length; at++) {
      const start = (FIRST_ROW + positions[at]) * fromStride;
      for (let row = 0; row < rows.length; row++) inverse[at * stride + row] = from[start + rows[row]];
      for (let row = rows.length; row < stride; row++) inverse[at * stride + row] = 0;
      norms[at] = from[NORMS * fromStride + positions[at]];
    }
    this.steps += rows.length ** 2;
  }

  solveColumn(rows: Int32Array, coefficients: Float64Array, from: number, to: number): void {
    const { size, stride, inverse, column } = this;
    column.fill(0);
    for (let entry = from; entry < to; entry++) {
      const coefficient = coefficients[entry];
      for (let row = 0, at = rows[entry]; row < size; row++, at += stride) column[row] += inverse[at] * coefficient;
    }
    this.steps += size * (to - from);
  }

  /** Puts the last solved column in the place of the basis's column at `position`. */
  replace(position: number): void {
    const { size, stride, inverse } = this;
    const scale = 1 / this.column[position];
    for (let at = position * stride, end = at + size; at < end; at++) {
      const entry = inverse[at] * scale;
      inverse[at] = Math.abs(entry) > NEGLIGIBLE ? entry : 0;
    }
    this.norms[position] *= scale * scale;
    const rowBytes = stride * BYTES;
    const changed = kernel!.eliminate(
      FIRST_ROW * rowBytes,
      rowBytes,
      paddedSize(size) * BYTES,
      size,
      (FIRST_ROW + position) * rowBytes,
      COLUMN * rowBytes,
      NORMS * rowBytes,
      NEGLIGIBLE,
    );
    this.steps += (changed * size) / 4 + 3 * size;
  }

  /** Returns the squared length of the sum. */
  private addRows(target: number, factorOf: (variable: number) => number): number {
    const { size, variables } = this;
    const rowBytes = this.stride * BYTES;
    let norm = 0;
    for (let position = 0; position < size; position++) {
      const factor = factorOf(variables[position]);
      if (factor === 0) continue;
      norm = kernel!.addMultiple(
        target * rowBytes,
        (FIRST_ROW + position) * rowBytes,
        paddedSize(size) * BYTES,
        factor,
      );
      this.steps += size / 4;
    }
    return norm;
  }

  private moveIn(): void {
    const { stride } = this;
    inKernel?.moveOut();
    const { memory } = (kernel ??= loadKernel<Kernel>("basis.wat"));
    const lacking = this.aside.byteLength - memory.buffer.byteLength;
    if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
    this.numbers = new Float64Array(memory.buffer, 0, this.aside.length);
    this.column = this.numbers.subarray(COLUMN * stride, NORMS * stride);
    this.norms = this.numbers.subarray(NORMS * stride, SUM * stride);
    this.inverse = this.numbers.subarray(FIRST_ROW * stride);
    // oxlint-disable-next-line no-this-alias
    inKernel = this;
  }

  private moveOut(): void {
    this.aside.set(this.numbers.subarray(0, (FIRST_ROW + this.size) * this.stride));
    inKernel = undefined;
  }
}
