import type { Column } from "./linear-program.ts";

export const [AT_LOWER, AT_UPPER] = [-1, -2];

function grown<Numbers extends Int32Array | Float64Array>(numbers: Numbers, needed: number): Numbers {
  if (numbers.length >= needed) return numbers;
  const larger = new (numbers.constructor as new (length: number) => Numbers)(Math.ceil(needed * 1.5));
  larger.set(numbers);
  return larger;
}

/** A simplex's variables, with their sparse columns in flat arrays. */
export class ColumnStore {
  count = 0;
  starts = new Int32Array(1);
  rows = new Int32Array(0);
  coefficients = new Float64Array(0);
  costs = new Float64Array(0);
  lowers = new Float64Array(0);
  uppers = new Float64Array(0);
  /** The position in the basis, or `AT_LOWER` or `AT_UPPER`. */
  places = new Int32Array(0);

  add(columns: Column[]): void {
    const count = this.count + columns.length;
    const entries = columns.reduce((sum, column) => sum + column.rows.length, this.starts[this.count]);
    this.starts = grown(this.starts, count + 1);
    this.rows = grown(this.rows, entries);
    this.coefficients = grown(this.coefficients, entries);
    this.costs = grown(this.costs, count);
    this.lowers = grown(this.lowers, count);
    this.uppers = grown(this.uppers, count);
    this.places = grown(this.places, count);
    for (const { cost, upper, rows, coefficients } of columns) {
      const [index, start] = [this.count++, this.starts[this.count - 1]];
      for (let entry = 0; entry < rows.length; entry++) {
        this.rows[start + entry] = rows[entry];
        this.coefficients[start + entry] = coefficients[entry];
      }
      this.starts[index + 1] = start + rows.length;
      this.costs[index] = cost;
      this.lowers[index] = 0;
      this.uppers[index] = upper;
      this.places[index] = AT_LOWER;
    }
  }

  /** Removes the marked variables; `marked` starts at the variable `first`. */
  remove(first: number, marked: Uint8Array): void {
    let [kept, end] = [first, this.starts[first]];
    for (let index = first, from = end; index < this.count; index++) {
      const to = this.starts[index + 1];
      if (!marked[index - first]) {
        for (let entry = from; entry < to; entry++, end++) {
          this.rows[end] = this.rows[entry];
          this.coefficients[end] = this.coefficients[entry];
        }
        this.costs[kept] = this.costs[index];
        this.lowers[kept] = this.lowers[index];
        this.uppers[kept] = this.uppers[index];
        this.places[kept] = this.places[index];
        this.starts[++kept] = end;
      }
      from = to;
    }
    this.count = kept;
  }

  /** The product of a variable's column with the vector that starts at `offset`. */
  dot(index: number, vector: Float64Array, offset: number): number {
    const { rows, coefficients } = this;
    let sum = 0;
    for (let entry = this.starts[index], end = this.starts[index + 1]; entry < end; entry++) {
      sum += coefficients[entry] * vector[offset + rows[entry]];
    }
    return sum;
  }

  /** Where a variable outside the basis stands. */
  restingValue(index: number): number {
    return this.places[index] === AT_UPPER ? this.uppers[index] : this.lowers[index];
  }
}
