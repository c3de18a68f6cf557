import type { Model } from "highs";
import { statusOf } from "./solve-mip.ts";
import { ticksPerIteration, ticksToLoad, type Meter } from "./work.ts";

/** Coefficients by the number of their row or column. */
export type Entries = ReadonlyMap<number, number>;

export interface MasterSolution {
  score: number;
  values: Float64Array;
  /** By row. A new column is worth adding when its score exceeds the sum of its entries times these. */
  duals: Float64Array;
}

function sparse(entries: Entries): { indices: number[]; values: number[] } {
  const kept = [...entries].filter(([, value]) => value !== 0);
  return { indices: kept.map(([index]) => index), values: kept.map(([, value]) => value) };
}

/** A linear program, maximised, that grows between solves and starts each from the last basis. */
export class Master {
  private readonly solver: Model;
  private readonly meter: Meter;
  variables = 0;
  constraints = 0;

  /** The master lives as long as `use` runs. */
  static with<Result>(meter: Meter, use: (master: Master) => Result): Result {
    return meter.highs.withModel((solver) => use(new Master(solver, meter)));
  }

  private constructor(solver: Model, meter: Meter) {
    this.solver = solver;
    this.meter = meter;
    solver.options.set({ output_flag: false, presolve: "off" });
    solver.changeObjectiveSense(meter.highs.constants.objectiveSense.maximize);
  }

  addRow(lower: number, upper: number, columns: Entries = new Map()): number {
    this.solver.addRow(lower, upper, sparse(columns));
    return this.constraints++;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.solver.changeRowBounds(row, lower, upper);
  }

  removeLastRow(): void {
    const row = --this.constraints;
    this.solver.deleteRows({ kind: "range", from: row, to: row });
  }

  addColumn(score: number, rows: Entries): number {
    this.solver.addCol(score, 0, Infinity, sparse(rows));
    return this.variables++;
  }

  setScore(column: number, score: number): void {
    this.solver.changeColCost(column, score);
  }

  /** The optimum, or nothing when HiGHS finds none. */
  solve(): MasterSolution | undefined {
    const { solver, meter } = this;
    solver.run();
    const size = { constraints: this.constraints, nonzeros: solver.getDimensions().numNonzeros };
    const iterations = Math.max(0, Number(solver.info.get("simplex_iteration_count")));
    meter.spend(ticksToLoad(size) + iterations * ticksPerIteration(size));
    if (statusOf(meter.highs, solver) !== "optimal") return undefined;
    const { colValue, rowDual } = solver.getSolution();
    return { score: solver.getObjectiveValue(), values: colValue, duals: rowDual };
  }
}
