import { AT_LOWER, AT_UPPER, ColumnStore } from "./column-store.ts";
import { DenseBasis, NEGLIGIBLE } from "./dense-basis.ts";

const FEASIBLE = 1e-8;
const OPTIMAL = 1e-9;
const SHIFT = 1e-6;
const DUAL_SLACK = 1e-7;
const SMALLEST_PIVOT = 1e-7;
const PIVOTS_BETWEEN_REFRESHES = 400;

/**
 * A bounded simplex on a dense basis. Dual pivots regain feasibility, by steepest edge, and primal ones optimality,
 * with devex weights. Both use Harris's ratio test. The hot loops add up truth values where they could
 * branch, since a processor cannot foresee these.
 */
export class Pivoting {
  readonly store = new ColumnStore();
  readonly basis = new DenseBasis();
  duals = new Float64Array(0);
  reducedCosts = new Float64Array(0);
  pivotsSinceRefresh = 0;
  /** False once a bound has changed, until the basic variables' values are worked out again. */
  areLevelsCurrent = false;
  /** +1 for a variable that can rise, -1 for one that can fall, 0 for one that is basic or fixed. */
  private freedoms = new Int8Array(0);
  /** One row of the tableau: its entries, and their variables. */
  private pivotRow = new Float64Array(0);
  private movers = new Int32Array(0);
  private weights = new Float64Array(0);
  /** What a ratio test chooses among. */
  private candidates = new Int32Array(0);

  /** False when no point keeps the rows. */
  optimise(): boolean {
    const { store, basis } = this;
    basis.activate();
    if (this.reducedCosts.length < store.count) {
      [this.reducedCosts, this.pivotRow, this.weights] = [0, 0, 0].map(() => new Float64Array(2 * store.count));
      this.freedoms = new Int8Array(2 * store.count);
      [this.movers, this.candidates] = [0, 0].map(() => new Int32Array(2 * store.count));
    }
    if (this.duals.length < basis.stride) this.duals = new Float64Array(basis.stride);
    let isFeasible = true;
    let isDone = false;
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
      basis.replace(position);
      variables[position] = index;
      isTaken[position] = 1;
    }
    for (let position = 0; position < size; position++) store.places[variables[position]] = position;
    this.pivotsSinceRefresh = 0;
    this.areLevelsCurrent = false;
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
    const { costs } = this.store;
    this.duals.set(this.basis.sumOfRows((variable) => costs[variable]));
  }

  private computeReducedCosts(): void {
    const { store, reducedCosts, freedoms } = this;
    const { places, lowers, uppers, costs } = store;
    this.computeDuals();
    for (let index = 0; index < store.count; index++) {
      const isBasic = places[index] >= 0;
      reducedCosts[index] = isBasic ? 0 : costs[index] - store.dot(index, this.duals, 0);
      freedoms[index] = isBasic || lowers[index] === uppers[index] ? 0 : places[index] === AT_LOWER ? 1 : -1;
    }
    this.basis.steps += store.starts[store.count];
  }

  /** Lists the variables that can move and have an entry in this row of the tableau. Returns how many. */
  private computePivotRow(position: number): number {
    const { pivotRow, movers, freedoms } = this;
    const { starts, rows, coefficients, count } = this.store;
    const { inverse } = this.basis;
    const offset = position * this.basis.stride;
    let listed = 0;
    for (let index = 0; index < count; index++) {
      if (freedoms[index] === 0) continue;
      let sum = 0;
      for (let entry = starts[index], end = starts[index + 1]; entry < end; entry++) {
        sum += coefficients[entry] * inverse[offset + rows[entry]];
      }
      pivotRow[listed] = sum;
      movers[listed] = index;
      listed += +(Math.abs(sum) > NEGLIGIBLE);
    }
    this.basis.steps += starts[count] + 3 * count + 6 * listed + 10 * this.basis.size;
    return listed;
  }

  /** The entering variable, whose column is solved, moves by `step` and takes over `position`. */
  private pivot(entering: number, step: number, position: number, leavesAt: number, listed: number): void {
    const { store, basis, reducedCosts, pivotRow, movers, freedoms } = this;
    const leaving = basis.variables[position];
    const ratio = reducedCosts[entering] / basis.column[position];
    for (let at = 0; at < listed; at++) reducedCosts[movers[at]] -= ratio * pivotRow[at];
    reducedCosts[leaving] = -ratio;
    reducedCosts[entering] = 0;
    freedoms[leaving] = store.lowers[leaving] === store.uppers[leaving] ? 0 : leavesAt === AT_LOWER ? 1 : -1;
    freedoms[entering] = 0;
    this.moveLevels(step);
    basis.levels[position] = store.restingValue(entering) + step;
    store.places[leaving] = leavesAt;
    store.places[entering] = position;
    basis.variables[position] = entering;
    this.pivotsSinceRefresh++;
  }

  private moveLevels(step: number): void {
    const { levels, column, size } = this.basis;
    for (let position = 0; position < size; position++) levels[position] -= step * column[position];
  }

  /** How far a basic variable is above its upper bound, or, as a negative number, below its lower. */
  private violation(position: number): number {
    const index = this.basis.variables[position];
    const level = this.basis.levels[position];
    if (level < this.store.lowers[index] - FEASIBLE) return level - this.store.lowers[index];
    return level > this.store.uppers[index] + FEASIBLE ? level - this.store.uppers[index] : 0;
  }

  /** The position that is furthest out of bounds for its row's length, or -1. */
  private leavingPosition(): number {
    const { norms, size } = this.basis;
    let leaving = -1;
    for (let position = 0, steepest = 0; position < size; position++) {
      const violation = this.violation(position);
      if (violation * violation <= steepest * norms[position]) continue;
      leaving = position;
      steepest = (violation * violation) / norms[position];
    }
    return leaving;
  }

  /** The dual ratio test over the listed row: -1 if nothing can enter. */
  private enteringVariable(listed: number, sign: number): number {
    const { reducedCosts, pivotRow, movers, freedoms, candidates } = this;
    let count = 0;
    for (let at = 0; at < listed; at++) {
      candidates[count] = at;
      count += +(sign * freedoms[movers[at]] * pivotRow[at] > SMALLEST_PIVOT);
    }
    let reach = Infinity;
    for (let next = 0; next < count; next++) {
      const slope = Math.abs(pivotRow[candidates[next]]);
      const room = Math.abs(reducedCosts[movers[candidates[next]]]) + DUAL_SLACK;
      if (room < reach * slope) reach = room / slope;
    }
    let entering = -1;
    for (let next = 0, largest = 0; next < count; next++) {
      const slope = Math.abs(pivotRow[candidates[next]]);
      const index = movers[candidates[next]];
      if (freedoms[index] * reducedCosts[index] > reach * slope * (1 + 1e-12) || slope <= largest) continue;
      entering = index;
      largest = slope;
    }
    return entering;
  }

  private runDual(): "unmoved" | "moved" | "stale" | "infeasible" {
    const { store, basis, reducedCosts, freedoms } = this;
    let firstViolated = 0;
    while (firstViolated < basis.size && this.violation(firstViolated) === 0) firstViolated++;
    if (firstViolated === basis.size) return "unmoved";
    // Shifted costs make the basis dual feasible and break ties; the primal pivots then settle the true ones.
    for (let index = 0; index < store.count; index++) {
      const least = SHIFT * (1 + ((index * 633) & 1023) / 1024);
      if (freedoms[index] * reducedCosts[index] < least && freedoms[index] !== 0)
        reducedCosts[index] = freedoms[index] * least;
    }

    while (this.pivotsSinceRefresh < 2 * PIVOTS_BETWEEN_REFRESHES) {
      const position = this.leavingPosition();
      if (position < 0) return "moved";
      const violation = this.violation(position);
      const listed = this.computePivotRow(position);
      const entering = this.enteringVariable(listed, Math.sign(violation));
      if (entering < 0 && this.pivotsSinceRefresh === 0) return "infeasible";
      if (entering < 0) break;
      this.solveColumn(entering);
      if (!(Math.abs(basis.column[position]) > SMALLEST_PIVOT / 2)) break;
      this.pivot(entering, violation / basis.column[position], position, violation > 0 ? AT_UPPER : AT_LOWER, listed);
      basis.replace(position);
    }
    this.pivotsSinceRefresh = Infinity;
    return "stale";
  }

  /** False when it stops for a refresh. */
  private runPrimal(): boolean {
    const { store, basis, pivotRow, movers, freedoms, weights } = this;
    weights.fill(1, 0, store.count);
    while (this.pivotsSinceRefresh < 2 * PIVOTS_BETWEEN_REFRESHES) {
      const entering = this.steepestVariable();
      if (entering < 0) return true;
      const direction = freedoms[entering];
      const range = store.uppers[entering] - store.lowers[entering];
      this.solveColumn(entering);
      const position = this.blockingPosition(direction, range);
      if (position < 0) {
        if (range === Infinity) return true;
        this.moveLevels(direction * range);
        store.places[entering] = direction > 0 ? AT_UPPER : AT_LOWER;
        freedoms[entering] = -direction;
        continue;
      }
      const slope = direction * basis.column[position];
      const listed = this.computePivotRow(position);
      const weight = weights[entering] / (slope * slope);
      for (let at = 0; at < listed; at++) {
        const grown = pivotRow[at] * pivotRow[at] * weight;
        if (grown > weights[movers[at]]) weights[movers[at]] = grown;
      }
      weights[basis.variables[position]] = Math.max(1, weight);
      const step = Math.max(0, this.room(position, slope)) / Math.abs(slope);
      this.pivot(entering, direction * step, position, slope > 0 ? AT_LOWER : AT_UPPER, listed);
      basis.replace(position);
    }
    return false;
  }

  /** The variable whose move gains most for its weight, or -1. */
  private steepestVariable(): number {
    const { reducedCosts, freedoms, weights } = this;
    let entering = -1;
    for (let index = 0, steepest = 0, { count } = this.store; index < count; index++) {
      const gain = -freedoms[index] * reducedCosts[index];
      if (gain * Math.abs(gain) <= steepest * weights[index] || gain <= OPTIMAL) continue;
      entering = index;
      steepest = (gain * gain) / weights[index];
    }
    return entering;
  }

  private room(position: number, slope: number): number {
    const index = this.basis.variables[position];
    return slope > 0
      ? this.basis.levels[position] - this.store.lowers[index]
      : this.store.uppers[index] - this.basis.levels[position];
  }

  /** The basic variable that stops the solved column's move, or -1 if its own range does. */
  private blockingPosition(direction: number, range: number): number {
    const { column, size, variables, levels } = this.basis;
    const { lowers, uppers } = this.store;
    let reach = Infinity;
    for (let position = 0; position < size; position++) {
      const slope = direction * column[position];
      const above = levels[position] - lowers[variables[position]] + FEASIBLE / 2;
      const below = uppers[variables[position]] - levels[position] + FEASIBLE / 2;
      if (above >= reach * slope && below >= -reach * slope) continue;
      if (Math.abs(slope) <= SMALLEST_PIVOT) continue;

      reach = Math.min(reach, Math.max(FEASIBLE / 2, slope > 0 ? above : below) / Math.abs(slope));
    }
    if (range <= reach) return -1;
    let blocking = -1;
    for (let position = 0, largest = SMALLEST_PIVOT; position < size; position++) {
      const steepness = Math.abs(column[position]);
      if (steepness <= largest || this.room(position, direction * column[position]) > reach * steepness) continue;
      blocking = position;
      largest = steepness;
    }
    return blocking;
  }
}
