import type { Model } from "highs";
import { sum } from "../../measure/sum.ts";
import { indicesWhere, maxBy } from "../model/lists.ts";
import type { Column, LinearProgram } from "./linear-program.ts";
import { ObjectiveScale } from "./objective-scale.ts";
import { ticksForMaster, ticksToSolve, type Meter } from "./work.ts";

const DUAL_SIMPLEX = 1;
const PRIMAL_SIMPLEX = 4;

/**
 * A linear program on HiGHS, whose sparse factors suit many rows. One that `isMaster` has its numbers near 1 and is
 * solved again after every few columns, so it goes without HiGHS's scaling and its choice of method.
 */
export class HighsProgram implements LinearProgram {
  primal: Float64Array = new Float64Array(0);
  duals: Float64Array = new Float64Array(0);
  objective = 0;
  rowCount = 0;
  columnCount = 0;
  private readonly meter: Meter;
  private readonly model: Model;
  private readonly isMaster: boolean;
  private readonly scale = new ObjectiveScale();
  private costs: number[] = [];
  private entries = 0;
  private boundsChanged = true;
  private statuses: Int32Array = new Int32Array(0);

  constructor(meter: Meter, { rowCount = 0, isMaster = false } = {}) {
    this.meter = meter;
    this.isMaster = isMaster;
    this.model = meter.highs.createModel();
    this.model.options.set({ output_flag: false, presolve: "off" });
    if (isMaster) this.model.options.set({ simplex_scale_strategy: 0, simplex_dual_edge_weight_strategy: 1 });
    while (this.rowCount < rowCount) this.addRow(0, 0);
  }

  /** Takes coefficients by column. Returns the row's number. */
  addRow(lower: number, upper: number, entries: Iterable<readonly [column: number, value: number]> = []): number {
    const kept = [...entries].filter(([, value]) => value !== 0);
    this.model.addRow(lower, upper, {
      indices: kept.map(([column]) => column),
      values: kept.map(([, value]) => value),
    });
    return this.rowCount++;
  }

  removeLastRow(): void {
    const row = --this.rowCount;
    this.model.deleteRows({ kind: "range", from: row, to: row });
  }

  /** Takes a coefficient for each of the first rows. Returns the column's number. */
  addColumn(cost: number, coefficients: number[] = []): number {
    const rows = indicesWhere(coefficients, (row) => coefficients[row]);
    this.addColumns([{ cost, rows, coefficients: rows.map((row) => coefficients[row]) }]);
    return this.columnCount - 1;
  }

  addColumns(columns: Column[]): void {
    if (columns.length === 0) return;
    this.admit(maxBy(columns, ({ cost }) => Math.abs(cost)));
    for (const { cost } of columns) this.costs.push(cost);
    const starts = new Int32Array(columns.length + 1);
    columns.forEach((column, index) => (starts[index + 1] = starts[index] + column.rows.length));
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => column.cost / this.scale.unit),
      lower: new Float64Array(columns.length),
      upper: new Float64Array(columns.length).fill(Infinity),
      matrix: {
        format: "csc",
        numRows: this.rowCount,
        numCols: columns.length,
        starts,
        indices: Int32Array.from(columns.flatMap((column) => column.rows)),
        values: Float64Array.from(columns.flatMap((column) => column.coefficients)),
      },
    });
    this.entries += starts[columns.length];
    this.columnCount += columns.length;
  }

  removeColumns(marked: Uint8Array): void {
    this.model.deleteCols({ kind: "mask", mask: marked });
    const kept = this.columnCount - sum(marked);
    this.entries *= kept / this.columnCount;
    this.columnCount = kept;
    this.costs = this.costs.filter((_, column) => !marked[column]);
    this.statuses = this.statuses.filter((_, column) => !marked[column]);
  }

  isBasic(column: number): boolean {
    return this.statuses[column] === this.meter.highs.constants.basisStatus.basic;
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.model.changeColBounds(column, lower, upper);
    this.boundsChanged = true;
  }

  setCost(column: number, cost: number): void {
    this.admit(cost);
    this.costs[column] = cost;
    this.model.changeColCost(column, cost / this.scale.unit);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.model.changeRowBounds(row, lower, upper);
    this.boundsChanged = true;
  }

  solve(): boolean {
    const { model, meter } = this;
    if (this.isMaster) model.options.set("simplex_strategy", this.boundsChanged ? DUAL_SIMPLEX : PRIMAL_SIMPLEX);
    this.boundsChanged = false;
    const isSolved = model.run().modelStatus === meter.highs.constants.modelStatus.optimal;
    if (isSolved || this.isMaster) {
      const { colValue, rowDual } = model.getSolution();
      const { unit, doubt } = this.scale;
      this.primal = colValue;
      this.duals = rowDual.map((dual) => dual * unit);
      this.objective = model.getObjectiveValue() * unit - doubt;
      this.statuses = model.getBasis().colStatus;
    }
    const pivots = Number(model.info.get("simplex_iteration_count"));
    const size = {
      constraints: this.rowCount,
      nonzeros: this.isMaster ? this.entries : model.getDimensions().numNonzeros,
    };
    meter.spend(this.isMaster ? ticksForMaster(size, pivots) : ticksToSolve(size, pivots));
    return isSolved;
  }

  [Symbol.dispose](): void {
    this.model.dispose();
  }

  private admit(cost: number): void {
    if (this.scale.admit(cost))
      this.costs.forEach((known, column) => this.model.changeColCost(column, known / this.scale.unit));
  }
}
