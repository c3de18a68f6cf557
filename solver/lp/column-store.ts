import { sumBy } from "../../measure/sum.ts";
import type { Column } from "./linear-program.ts";

export const AT_LOWER = -1;
export const AT_UPPER = -2;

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
  /** For the variable that stands for a row's activity, that row; else -1. */
  ownRows = new Int32Array(0);

  add(columns: Column[]): void {
    const entries = sumBy(columns, ({ rows }) => rows.length);
    this.reserve(this.count + columns.length, this.starts[this.count] + entries);
    for (const { cost, rows, coefficients } of columns) {
      const index = this.count++;
      const start = this.starts[index];
      for (let entry = 0; entry < rows.length; entry++) {
        this.rows[start + entry] = rows[entry];
        this.coefficients[start + entry] = coefficients[entry];
      }
      this.starts[index + 1] = start + rows.length;
      this.costs[index] = cost;
      this.lowers[index] = 0;
      this.uppers[index] = Infinity;
      this.places[index] = AT_LOWER;
      this.ownRows[index] = -1;
    }
  }

  /** Becomes the variables of `source`, which may be itself, that `isKept` names, with their rows renumbered. */
  copyFrom(source: ColumnStore, isKept: (index: number) => boolean, rowNumbers: Int32Array): void {
    this.reserve(source.count, source.starts[source.count]);
    let kept = 0;
    let end = 0;
    for (let index = 0, from = 0; index < source.count; index++) {
      const to = source.starts[index + 1];
      if (isKept(index)) {
        for (let entry = from; entry < to; entry++, end++) {
          this.rows[end] = rowNumbers[source.rows[entry]];
          this.coefficients[end] = source.coefficients[entry];
        }
        this.costs[kept] = source.costs[index];
        this.lowers[kept] = source.lowers[index];
        this.uppers[kept] = source.uppers[index];
        this.places[kept] = source.places[index];
        this.ownRows[kept] = source.ownRows[index] < 0 ? -1 : rowNumbers[source.ownRows[index]];
        this.starts[++kept] = end;
      }
      from = to;
    }
    this.count = kept;
  }

  /** Gives every variable its entry in a new row. */
  addEntries(row: number, entries: number[]): void {
    let shift = sumBy(entries, (entry) => Number(entry !== 0));
    this.reserve(this.count, this.starts[this.count] + shift);
    const { rows, coefficients, starts } = this;
    for (let index = this.count - 1; shift > 0; index--) {
      const end = starts[index + 1];
      starts[index + 1] += shift;
      if (entries[index] !== 0) {
        rows[end + --shift] = row;
        coefficients[end + shift] = entries[index];
      }
      for (let entry = end - 1; entry >= starts[index]; entry--) {
        rows[entry + shift] = rows[entry];
        coefficients[entry + shift] = coefficients[entry];
      }
    }
  }

  private reserve(count: number, entries: number): void {
    this.starts = grown(this.starts, count + 1);
    this.rows = grown(this.rows, entries);
    this.coefficients = grown(this.coefficients, entries);
    this.costs = grown(this.costs, count);
    this.lowers = grown(this.lowers, count);
    this.uppers = grown(this.uppers, count);
    this.places = grown(this.places, count);
    this.ownRows = grown(this.ownRows, count);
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
