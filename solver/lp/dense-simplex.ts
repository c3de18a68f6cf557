import { AT_LOWER, AT_UPPER } from "./column-store.ts";
import type { Column, LinearProgram } from "./linear-program.ts";
import { Pivoting } from "./pivoting.ts";
import type { Meter } from "./work.ts";

const STEPS_A_TICK = 800;

/**
 * A linear program for small masters, which are solved thousands of times after small changes: there a call into
 * HiGHS costs more than the pivots. No bound on a plan rests on its accuracy: bounds are worked out from the duals.
 */
export class DenseSimplex implements LinearProgram {
  primal = new Float64Array(0);
  objective = 0;
  private readonly search: Meter;
  private readonly simplex = new Pivoting();
  /** The activities of the first rows come before the columns among the simplex's variables. */
  private readonly firstColumn: number;

  /** Each row needs a finite bound on at least one side. */
  constructor(search: Meter, rowCount: number) {
    this.search = search;
    this.firstColumn = rowCount;
    this.simplex.basis.reserve(rowCount);
    for (let row = 0; row < rowCount; row++) this.addRow(0, 0);
  }

  get duals(): Float64Array {
    return this.simplex.duals;
  }

  get rowCount(): number {
    return this.simplex.basis.size;
  }

  /** Adds a row, and with it a column that stands for its activity. Returns the row's number. */
  addRow(lower: number, upper: number, coefficients?: number[]): number {
    const { store, basis } = this.simplex;
    const row = basis.size;
    const variable = store.count;
    const entries = coefficients && Array<number>(this.firstColumn).fill(0).concat(coefficients);
    if (entries) store.addEntries(row, entries);
    store.add([{ cost: 0, rows: [row], coefficients: [-1] }]);
    store.lowers[variable] = lower;
    store.uppers[variable] = upper;
    store.ownRows[variable] = store.places[variable] = row;
    basis.extend(variable, entries && ((basic) => entries[basic]));
    this.simplex.areLevelsCurrent = false;
    return row;
  }

  addColumns(columns: Column[]): void {
    this.simplex.store.add(columns);
  }

  removeColumns(marked: Uint8Array): void {
    this.copyFrom(this, marked);
  }

  /**
   * Becomes `source` less the marked columns. An added row goes with the column of its activity. All its
   * other columns must go too, and just one of them all be basic; no other marked column may be. Returns each old row's new number.
   */
  copyFrom(source: DenseSimplex, marked: Uint8Array): Int32Array {
    const from = source.simplex;
    const { store, basis } = this.simplex;
    const isKept = (index: number): boolean => index < this.firstColumn || !marked[index - this.firstColumn];
    const rowNumbers = new Int32Array(from.basis.size);
    const rows: number[] = [];
    const positions: number[] = [];
    for (let position = 0; position < from.basis.size; position++) {
      if (isKept(from.basis.variables[position])) positions.push(position);
    }
    for (let index = this.firstColumn; index < from.store.count; index++) {
      if (from.store.ownRows[index] >= 0 && !isKept(index)) rowNumbers[from.store.ownRows[index]] = -1;
    }
    rowNumbers.forEach((number, row) => (rowNumbers[row] = number < 0 ? -1 : rows.push(row) - 1));
    const newPositions = new Int32Array(from.basis.size);
    positions.forEach((position, at) => (newPositions[position] = at));
    store.copyFrom(from.store, isKept, rowNumbers);
    basis.copyFrom(from.basis, rows, positions);
    for (let index = 0; index < store.count; index++) {
      if (store.places[index] >= 0) basis.variables[(store.places[index] = newPositions[store.places[index]])] = index;
    }
    basis.steps += 2 * store.starts[store.count] + 10 * store.count;
    this.simplex.pivotsSinceRefresh = from.pivotsSinceRefresh;
    this.simplex.areLevelsCurrent = false;
    return rowNumbers;
  }

  /** Where each variable stands, less the columns that `copyFrom` would drop. */
  basisWithout(marked: Uint8Array): Int8Array {
    const { places, count } = this.simplex.store;
    const kept = new Int8Array(count);
    let size = 0;
    for (let index = 0; index < count; index++) {
      if (index < this.firstColumn || !marked[index - this.firstColumn]) kept[size++] = Math.min(0, places[index]);
    }
    return kept.slice(0, size);
  }

  /** Takes the basis of a program that had these same rows and columns. */
  startFrom(places: Int8Array): void {
    const { store, basis } = this.simplex;
    let position = 0;
    places.forEach((place, index) => {
      store.places[index] = place < 0 ? place : position;
      if (place === 0) basis.variables[position++] = index;
    });
    this.simplex.pivotsSinceRefresh = Infinity;
  }

  isBasic(column: number): boolean {
    return this.simplex.store.places[this.firstColumn + column] >= 0;
  }

  /** As of the last solve. */
  reducedCost(column: number): number {
    return this.simplex.reducedCosts[this.firstColumn + column];
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.setRowBounds(this.firstColumn + column, lower, upper);
  }

  setCost(column: number, cost: number): void {
    this.simplex.store.costs[this.firstColumn + column] = cost;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    const { lowers, uppers, places } = this.simplex.store;
    lowers[row] = lower;
    uppers[row] = upper;
    if (places[row] === AT_UPPER && upper === Infinity) places[row] = AT_LOWER;
    if (places[row] === AT_LOWER && lower === -Infinity) places[row] = AT_UPPER;
    this.simplex.areLevelsCurrent = false;
  }

  solve(): boolean {
    const { store, basis } = this.simplex;
    const isFeasible = this.simplex.optimise();
    if (this.primal.length < store.count) this.primal = new Float64Array(2 * store.count);
    this.objective = 0;
    for (let index = this.firstColumn; index < store.count; index++) {
      const level = store.places[index] >= 0 ? basis.levels[store.places[index]] : store.restingValue(index);
      this.primal[index - this.firstColumn] = level;
      this.objective += level * store.costs[index];
    }
    this.search.spend(2 + basis.steps / STEPS_A_TICK);
    basis.steps = 0;
    return isFeasible;
  }

  [Symbol.dispose](): void {}
}
