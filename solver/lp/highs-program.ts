import type { Model } from "highs";
import type { Search } from "../search/search.ts";
import type { Column, LinearProgram } from "./linear-program.ts";

const [DUAL_SIMPLEX, PRIMAL_SIMPLEX] = [1, 4];

/** A linear program on HiGHS, whose sparse factors suit masters with many rows. */
export class HighsProgram implements LinearProgram {
  primal: Float64Array = new Float64Array(0);
  duals: Float64Array = new Float64Array(0);
  objective = 0;
  private readonly search: Search;
  private readonly model: Model;
  private readonly rowCount: number;
  private entries = 0;
  private columnCount = 0;
  private boundsChanged = true;
  private statuses: Int32Array = new Int32Array(0);

  constructor(search: Search, rowCount: number) {
    this.search = search;
    this.rowCount = rowCount;
    const free = new Float64Array(rowCount);
    this.model = search.highs.createModel({
      numCols: 0,
      numRows: rowCount,
      colCost: [],
      colLower: [],
      colUpper: [],
      rowLower: free,
      rowUpper: free,
      matrix: { format: "csc", numRows: rowCount, numCols: 0, starts: [0], indices: [], values: [] },
    });
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      simplex_scale_strategy: 0,
      simplex_dual_edge_weight_strategy: 1,
    });
  }

  addColumns(columns: Column[]): void {
    if (columns.length === 0) return;
    const starts = new Int32Array(columns.length + 1);
    columns.forEach((column, index) => (starts[index + 1] = starts[index] + column.rows.length));
    this.model.addCols({
      cost: Float64Array.from(columns, (column) => column.cost),
      lower: new Float64Array(columns.length),
      upper: Float64Array.from(columns, (column) => column.upper),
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
    const kept = this.columnCount - marked.reduce((sum, mark) => sum + mark, 0);
    this.entries *= kept / this.columnCount;
    this.columnCount = kept;
    this.statuses = this.statuses.filter((_, column) => !marked[column]);
  }

  isBasic(column: number): boolean {
    return this.statuses[column] === this.search.highs.constants.basisStatus.basic;
  }

  setUpper(column: number, upper: number): void {
    this.model.changeColBounds(column, 0, upper);
    this.boundsChanged = true;
  }

  setCost(column: number, cost: number): void {
    this.model.changeColCost(column, cost);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.model.changeRowBounds(row, lower, upper);
    this.boundsChanged = true;
  }

  solve(): boolean {
    const { model, search } = this;
    model.options.set("simplex_strategy", this.boundsChanged ? DUAL_SIMPLEX : PRIMAL_SIMPLEX);
    const { modelStatus } = model.run();
    const { colValue, rowDual } = model.getSolution();
    [this.primal, this.duals, this.objective] = [colValue, rowDual, model.getObjectiveValue()];
    [this.boundsChanged, this.statuses] = [false, model.getBasis().colStatus];
    const pivots = Number(model.info.get("simplex_iteration_count"));
    search.spend(200 + (pivots + 10) * (this.entries / 200 + this.rowCount / 6));
    return modelStatus === search.highs.constants.modelStatus.optimal;
  }

  dispose(): void {
    this.model.dispose();
  }
}
