import type { Search } from "../search/search.ts";
import { AT_LOWER, AT_UPPER, ColumnStore } from "./column-store.ts";
import { DenseBasis } from "./dense-basis.ts";
import type { Column, LinearProgram } from "./linear-program.ts";

const FEASIBLE = 1e-8;
const OPTIMAL = 1e-9;
const SMALLEST_PIVOT = 1e-7;
const PIVOTS_BETWEEN_REFRESHES = 400;
const STEPS_A_TICK = 900;

/**
 * A bounded simplex for small masters, which are solved thousands of times after small changes: there a call into
 * HiGHS costs more than the pivots. The first variables are the rows' own activities. Dual pivots (steepest edge)
 * regain feasibility and primal ones (devex) optimality, both with Harris's ratio test. No bound on a plan rests on
 * its accuracy: bounds are worked out afresh from the duals.
 */
export class DenseSimplex implements LinearProgram {
  primal = new Float64Array(0);
  readonly duals: Float64Array;
  objective = 0;
  private readonly search: Search;
  private readonly size: number;
  private readonly store = new ColumnStore();
  private readonly basis: DenseBasis;
  /** By position in the basis: the variable, and its value. */
  private readonly basics: Int32Array;
  private readonly levels: Float64Array;
  private reducedCosts = new Float64Array(0);
  private pivotRow = new Float64Array(0);
  private weights = new Float64Array(0);
  private pivotsSinceRefresh = 0;

  /** Each row needs a finite bound on at least one side. */
  constructor(search: Search, rowCount: number) {
    this.search = search;
    this.size = rowCount;
    this.basis = new DenseBasis(rowCount);
    this.basics = Int32Array.from({ length: rowCount }, (_, row) => row);
    [this.levels, this.duals] = [new Float64Array(rowCount), new Float64Array(rowCount)];
    this.store.add(Array.from(this.basics, (row) => ({ cost: 0, upper: 0, rows: [row], coefficients: [-1] })));
    this.store.places.set(this.basics);
  }

  addColumns(columns: Column[]): void {
    this.store.add(columns);
  }

  removeColumns(marked: Uint8Array): void {
    const { store } = this;
    store.remove(this.size, marked);
    for (let index = 0; index < store.count; index++)
      if (store.places[index] >= 0) this.basics[store.places[index]] = index;
  }

  isBasic(column: number): boolean {
    return this.store.places[this.size + column] >= 0;
  }

  setUpper(column: number, upper: number): void {
    this.setRowBounds(this.size + column, 0, upper);
  }

  setCost(column: number, cost: number): void {
    this.store.costs[this.size + column] = cost;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    const { lowers, uppers, places } = this.store;
    lowers[row] = lower;
    uppers[row] = upper;
    if (places[row] === AT_UPPER && upper === Infinity) places[row] = AT_LOWER;
    if (places[row] === AT_LOWER && lower === -Infinity) places[row] = AT_UPPER;
  }

  solve(): boolean {
    const { store, basis } = this;
    if (this.reducedCosts.length < store.count) {
      [this.reducedCosts, this.pivotRow, this.weights] = [0, 0, 0].map(() => new Float64Array(2 * store.count));
      this.primal = new Float64Array(2 * store.count);
    }
    let [isFeasible, isDone] = [true, false];
    for (let round = 0; round < 30 && isFeasible && !isDone; round++) {
      if (this.pivotsSinceRefresh >= PIVOTS_BETWEEN_REFRESHES) this.refresh();
      this.computeLevels();
      this.computeReducedCosts();
      const outcome = this.runDual();
      isFeasible = outcome !== "infeasible";
      if (outcome === "moved") this.computeReducedCosts();
      isDone = isFeasible && outcome !== "stale" && this.runPrimal();
    }
    this.computeDuals();
    this.objective = 0;
    for (let index = this.size; index < store.count; index++) {
      const level = store.places[index] >= 0 ? this.levels[store.places[index]] : store.restingValue(index);
      this.primal[index - this.size] = level;
      this.objective += level * store.costs[index];
    }
    this.search.spend(2 + basis.steps / STEPS_A_TICK);
    basis.steps = 0;
    return isFeasible;
  }

  dispose(): void {}

  /** Inverts the basis anew, to shed rounding errors. A column that has become dependent leaves. */
  private refresh(): void {
    const { store, basis, basics, size } = this;
    const columns = basics.filter((index) => index >= size);
    const isTaken = Uint8Array.from(basics, (_, row) => Number(store.places[row] >= 0));
    basis.reset();
    for (let row = 0; row < size; row++) basics[row] = row;
    for (const index of columns) {
      this.solveColumn(index);
      let [position, largest] = [-1, SMALLEST_PIVOT];
      for (let row = 0; row < size; row++) {
        if (!isTaken[row] && Math.abs(basis.column[row]) > largest)
          [position, largest] = [row, Math.abs(basis.column[row])];
      }
      store.places[index] = AT_LOWER;
      if (position < 0) continue;
      basis.replace(position, false);
      basics[position] = index;
      isTaken[position] = 1;
    }
    basics.forEach((index, position) => (store.places[index] = position));
    this.pivotsSinceRefresh = 0;
  }

  private solveColumn(index: number): void {
    const { store } = this;
    this.basis.solveColumn(store.rows, store.coefficients, store.starts[index], store.starts[index + 1]);
  }

  private computeLevels(): void {
    const { store, size, levels } = this;
    const { inverse, column: rest } = this.basis;
    rest.fill(0);
    for (let index = 0; index < store.count; index++) {
      const value = store.places[index] >= 0 ? 0 : store.restingValue(index);
      if (value === 0) continue;
      for (let entry = store.starts[index]; entry < store.starts[index + 1]; entry++) {
        rest[store.rows[entry]] -= value * store.coefficients[entry];
      }
    }
    for (let position = 0; position < size; position++) {
      let level = 0;
      for (let row = 0; row < size; row++) level += inverse[position * size + row] * rest[row];
      levels[position] = level;
    }
    this.basis.steps += size * size + 4 * store.count;
  }

  private computeDuals(): void {
    const { size, duals } = this;
    const { inverse } = this.basis;
    duals.fill(0);
    for (let position = 0; position < size; position++) {
      const cost = this.store.costs[this.basics[position]];
      if (cost !== 0) for (let row = 0; row < size; row++) duals[row] += cost * inverse[position * size + row];
    }
    this.basis.steps += size * size;
  }

  private computeReducedCosts(): void {
    const { store, reducedCosts } = this;
    this.computeDuals();
    for (let index = 0; index < store.count; index++) {
      reducedCosts[index] = store.places[index] >= 0 ? 0 : store.costs[index] - store.dot(index, this.duals, 0);
    }
    this.basis.steps += store.starts[store.count];
  }

  /** +1 for a variable that can rise, -1 for one that can fall, 0 for one that is basic or fixed. */
  private freedom(index: number): number {
    const { places, lowers, uppers } = this.store;
    if (places[index] >= 0 || lowers[index] === uppers[index]) return 0;
    return places[index] === AT_LOWER ? 1 : -1;
  }

  private computePivotRow(position: number): void {
    const { store, pivotRow } = this;
    for (let index = 0; index < store.count; index++) {
      pivotRow[index] = this.freedom(index) === 0 ? 0 : store.dot(index, this.basis.inverse, position * this.size);
    }
    this.basis.steps += store.starts[store.count] + 10 * store.count;
  }

  /** The entering variable, whose column is solved, moves by `step` and takes over `position`. */
  private pivot(entering: number, step: number, position: number, leavesAt: number, keepNorms: boolean): void {
    const { store, reducedCosts, pivotRow } = this;
    const leaving = this.basics[position];
    const ratio = reducedCosts[entering] / this.basis.column[position];
    for (let index = 0; index < store.count; index++) reducedCosts[index] -= ratio * pivotRow[index];
    reducedCosts[leaving] = -ratio;
    reducedCosts[entering] = 0;
    this.moveLevels(step);
    this.levels[position] = store.restingValue(entering) + step;
    store.places[leaving] = leavesAt;
    store.places[entering] = position;
    this.basics[position] = entering;
    this.basis.replace(position, keepNorms);
    this.pivotsSinceRefresh++;
  }

  private moveLevels(step: number): void {
    for (let position = 0; position < this.size; position++)
      this.levels[position] -= step * this.basis.column[position];
  }

  /** How far a basic variable is above its upper bound, or, as a negative number, below its lower. */
  private violation(position: number): number {
    const index = this.basics[position];
    const level = this.levels[position];
    if (level < this.store.lowers[index] - FEASIBLE) return level - this.store.lowers[index];
    return level > this.store.uppers[index] + FEASIBLE ? level - this.store.uppers[index] : 0;
  }

  private runDual(): "unmoved" | "moved" | "stale" | "infeasible" {
    const { store, basis, reducedCosts, pivotRow } = this;
    if (this.basics.every((_, position) => this.violation(position) === 0)) return "unmoved";
    // Shifted costs make the basis dual feasible and break ties; the primal pivots then settle the true ones.
    for (let index = 0; index < store.count; index++) {
      const freedom = this.freedom(index);
      const least = 1e-8 * (1 + ((index * 0.618034) % 1));
      if (freedom !== 0 && freedom * reducedCosts[index] < least) reducedCosts[index] = freedom * least;
    }
    basis.measureNorms();
    while (this.pivotsSinceRefresh < 2 * PIVOTS_BETWEEN_REFRESHES) {
      let position = -1;
      for (let row = 0, steepest = 0; row < this.size; row++) {
        const steepness = this.violation(row) ** 2 / basis.norms[row];
        if (steepness <= steepest) continue;
        position = row;
        steepest = steepness;
      }
      if (position < 0) return "moved";
      const violation = this.violation(position);
      const sign = Math.sign(violation);
      this.computePivotRow(position);
      let reach = Infinity;
      for (let index = 0; index < store.count; index++) {
        if (pivotRow[index] === 0) continue;
        const freedom = store.places[index] === AT_LOWER ? 1 : -1;
        const slope = sign * freedom * pivotRow[index];
        if (slope > SMALLEST_PIVOT)
          reach = Math.min(reach, (Math.max(0, freedom * reducedCosts[index]) + OPTIMAL) / slope);
      }
      if (reach === Infinity) return "infeasible";
      let entering = -1;
      for (let index = 0, largest = SMALLEST_PIVOT; index < store.count; index++) {
        if (pivotRow[index] === 0) continue;
        const freedom = store.places[index] === AT_LOWER ? 1 : -1;
        const slope = sign * freedom * pivotRow[index];
        if (slope <= largest || freedom * reducedCosts[index] > reach * slope) continue;
        entering = index;
        largest = slope;
      }
      this.solveColumn(entering);
      this.pivot(entering, violation / basis.column[position], position, sign > 0 ? AT_UPPER : AT_LOWER, true);
    }
    return "stale";
  }

  /** False when it stops for a refresh. */
  private runPrimal(): boolean {
    const { store, basis, reducedCosts, pivotRow, weights } = this;
    weights.fill(1, 0, store.count);
    while (this.pivotsSinceRefresh < 2 * PIVOTS_BETWEEN_REFRESHES) {
      let entering = -1;
      for (let index = 0, steepest = 0; index < store.count; index++) {
        const cost = reducedCosts[index];
        if (cost * cost <= steepest * weights[index] || this.freedom(index) * cost >= -OPTIMAL) continue;
        entering = index;
        steepest = (cost * cost) / weights[index];
      }
      if (entering < 0) return true;
      const direction = this.freedom(entering);
      const range = store.uppers[entering] - store.lowers[entering];
      this.solveColumn(entering);
      const position = this.blockingPosition(direction, range);
      if (position < 0) {
        if (range === Infinity) return true;
        this.moveLevels(direction * range);
        store.places[entering] = direction > 0 ? AT_UPPER : AT_LOWER;
        continue;
      }
      const slope = direction * basis.column[position];
      this.computePivotRow(position);
      const weight = weights[entering] / (slope * slope);
      for (let index = 0; index < store.count; index++) {
        weights[index] = Math.max(weights[index], pivotRow[index] * pivotRow[index] * weight);
      }
      weights[this.basics[position]] = Math.max(1, weight);
      const step = Math.max(0, this.room(position, slope)) / Math.abs(slope);
      this.pivot(entering, direction * step, position, slope > 0 ? AT_LOWER : AT_UPPER, false);
    }
    return false;
  }

  private room(position: number, slope: number): number {
    const index = this.basics[position];
    return slope > 0
      ? this.levels[position] - this.store.lowers[index]
      : this.store.uppers[index] - this.levels[position];
  }

  /** The basic variable that stops the solved column's move, or -1 if its own range does. */
  private blockingPosition(direction: number, range: number): number {
    const { column } = this.basis;
    let reach = Infinity;
    for (let position = 0; position < this.size; position++) {
      const steepness = Math.abs(column[position]);
      if (steepness <= SMALLEST_PIVOT) continue;
      reach = Math.min(
        reach,
        (Math.max(0, this.room(position, direction * column[position])) + FEASIBLE / 2) / steepness,
      );
    }
    if (range <= reach) return -1;
    let blocking = -1;
    for (let position = 0, largest = SMALLEST_PIVOT; position < this.size; position++) {
      const steepness = Math.abs(column[position]);
      if (steepness <= largest || this.room(position, direction * column[position]) > reach * steepness) continue;
      blocking = position;
      largest = steepness;
    }
    return blocking;
  }
}
