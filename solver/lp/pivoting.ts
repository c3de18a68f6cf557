import { AT_LOWER, AT_UPPER, ColumnStore } from "./column-store.ts";
import { DenseBasis } from "./dense-basis.ts";

const FEASIBLE = 1e-8;
const OPTIMAL = 1e-9;
const SMALLEST_PIVOT = 1e-7;
const PIVOTS_BETWEEN_REFRESHES = 400;

/**
 * A bounded simplex on a dense basis. Dual pivots (steepest edge) regain feasibility and primal ones (devex)
 * optimality, both with Harris's ratio test.
 */
export class Pivoting {
  readonly store = new ColumnStore();
  readonly basis = new DenseBasis();
  duals = new Float64Array(0);
  reducedCosts = new Float64Array(0);
  pivotsSinceRefresh = 0;
  /** False once a bound has changed, until the basic variables' values are worked out again. */
  areLevelsCurrent = false;
  private pivotRow = new Float64Array(0);
  private weights = new Float64Array(0);

  /** False when no point keeps the rows. */
  optimise(): boolean {
    const { store, basis } = this;
    if (this.reducedCosts.length < store.count) {
      [this.reducedCosts, this.pivotRow, this.weights] = [0, 0, 0].map(() => new Float64Array(2 * store.count));
    }
    if (this.duals.length < basis.size) this.duals = new Float64Array(basis.stride);
    let [isFeasible, isDone] = [true, false];
    for (let round = 0; round < 30 && isFeasible && !isDone; round++) {
      if (this.pivotsSinceRefresh >= PIVOTS_BETWEEN_REFRESHES) this.refresh();
      if (!this.areLevelsCurrent) this.computeLevels();
      this.computeReducedCosts();
      const outcome = this.runDual();
      isFeasible = outcome !== "infeasible";
      if (outcome === "moved") this.computeReducedCosts();
      isDone = isFeasible && outcome !== "stale" && this.runPrimal();
    }
    this.computeDuals();
    return isFeasible;
  }

  /** Inverts the basis anew, to shed rounding errors. A column that has become dependent leaves. */
  private refresh(): void {
    const { store, basis } = this;
    const { size, variables } = basis;
    const columns = variables.subarray(0, size).filter((index) => store.ownRows[index] < 0);
    const isTaken = new Uint8Array(size);
    basis.reset();
    for (let index = 0; index < store.count; index++) {
      if (store.ownRows[index] < 0) continue;
      variables[store.ownRows[index]] = index;
      isTaken[store.ownRows[index]] = Number(store.places[index] >= 0);
    }
    for (const index of columns) {
      this.solveColumn(index);
      let position = -1;
      for (let row = 0, largest = SMALLEST_PIVOT; row < size; row++) {
        if (isTaken[row] || Math.abs(basis.column[row]) <= largest) continue;
        position = row;
        largest = Math.abs(basis.column[row]);
      }
      store.places[index] = AT_LOWER;
      if (position < 0) continue;
      basis.replace(position, false);
      variables[position] = index;
      isTaken[position] = 1;
    }
    for (let position = 0; position < size; position++) store.places[variables[position]] = position;
    [this.pivotsSinceRefresh, this.areLevelsCurrent] = [0, false];
  }

  private solveColumn(index: number): void {
    const { store } = this;
    this.basis.solveColumn(store.rows, store.coefficients, store.starts[index], store.starts[index + 1]);
  }

  private computeLevels(): void {
    const { store } = this;
    const { inverse, column: rest, size, stride, levels } = this.basis;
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
      for (let row = 0; row < size; row++) level += inverse[position * stride + row] * rest[row];
      levels[position] = level;
    }
    this.basis.steps += size * size + 4 * store.count;
    this.areLevelsCurrent = true;
  }

  private computeDuals(): void {
    const { duals } = this;
    const { inverse, size, stride } = this.basis;
    duals.fill(0);
    for (let position = 0; position < size; position++) {
      const cost = this.store.costs[this.basis.variables[position]];
      if (cost !== 0) for (let row = 0; row < size; row++) duals[row] += cost * inverse[position * stride + row];
    }
    this.basis.steps += (size * size) / 3;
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
      pivotRow[index] = this.freedom(index) === 0 ? 0 : store.dot(index, this.basis.inverse, position * this.basis.stride);
    }
    this.basis.steps += store.starts[store.count] + 10 * store.count;
  }

  /** The entering variable, whose column is solved, moves by `step` and takes over `position`. */
  private pivot(entering: number, step: number, position: number, leavesAt: number, keepNorms: boolean): void {
    const { store, reducedCosts, pivotRow } = this;
    const leaving = this.basis.variables[position];
    const ratio = reducedCosts[entering] / this.basis.column[position];
    for (let index = 0; index < store.count; index++) reducedCosts[index] -= ratio * pivotRow[index];
    reducedCosts[leaving] = -ratio;
    reducedCosts[entering] = 0;
    this.moveLevels(step);
    this.basis.levels[position] = store.restingValue(entering) + step;
    store.places[leaving] = leavesAt;
    store.places[entering] = position;
    this.basis.variables[position] = entering;
    this.basis.replace(position, keepNorms);
    this.pivotsSinceRefresh++;
  }

  private moveLevels(step: number): void {
    for (let position = 0; position < this.basis.size; position++)
      this.basis.levels[position] -= step * this.basis.column[position];
  }

  /** How far a basic variable is above its upper bound, or, as a negative number, below its lower. */
  private violation(position: number): number {
    const index = this.basis.variables[position];
    const level = this.basis.levels[position];
    if (level < this.store.lowers[index] - FEASIBLE) return level - this.store.lowers[index];
    return level > this.store.uppers[index] + FEASIBLE ? level - this.store.uppers[index] : 0;
  }

  private runDual(): "unmoved" | "moved" | "stale" | "infeasible" {
    const { store, basis, reducedCosts, pivotRow } = this;
    let firstViolated = 0;
    while (firstViolated < basis.size && this.violation(firstViolated) === 0) firstViolated++;
    if (firstViolated === basis.size) return "unmoved";
    // Shifted costs make the basis dual feasible and break ties; the primal pivots then settle the true ones.
    for (let index = 0; index < store.count; index++) {
      const freedom = this.freedom(index);
      const least = 1e-8 * (1 + ((index * 0.618034) % 1));
      if (freedom !== 0 && freedom * reducedCosts[index] < least) reducedCosts[index] = freedom * least;
    }
    basis.measureNorms();
    while (this.pivotsSinceRefresh < 2 * PIVOTS_BETWEEN_REFRESHES) {
      let position = -1;
      for (let row = 0, steepest = 0; row < this.basis.size; row++) {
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
      weights[this.basis.variables[position]] = Math.max(1, weight);
      const step = Math.max(0, this.room(position, slope)) / Math.abs(slope);
      this.pivot(entering, direction * step, position, slope > 0 ? AT_LOWER : AT_UPPER, false);
    }
    return false;
  }

  private room(position: number, slope: number): number {
    const index = this.basis.variables[position];
    return slope > 0
      ? this.basis.levels[position] - this.store.lowers[index]
      : this.store.uppers[index] - this.basis.levels[position];
  }

  /** The basic variable that stops the solved column's move, or -1 if its own range does. */
  private blockingPosition(direction: number, range: number): number {
    const { column } = this.basis;
    let reach = Infinity;
    for (let position = 0; position < this.basis.size; position++) {
      const steepness = Math.abs(column[position]);
      if (steepness <= SMALLEST_PIVOT) continue;
      reach = Math.min(
        reach,
        (Math.max(0, this.room(position, direction * column[position])) + FEASIBLE / 2) / steepness,
      );
    }
    if (range <= reach) return -1;
    let blocking = -1;
    for (let position = 0, largest = SMALLEST_PIVOT; position < this.basis.size; position++) {
      const steepness = Math.abs(column[position]);
      if (steepness <= largest || this.room(position, direction * column[position]) > reach * steepness) continue;
      blocking = position;
      largest = steepness;
    }
    return blocking;
  }
}
