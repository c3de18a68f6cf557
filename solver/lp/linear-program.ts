export interface Column {
  cost: number;
  rows: readonly number[];
  coefficients: readonly number[];
}

/** A linear program to minimise, with fixed rows and changing columns. Each solve starts from the last basis. */
export interface LinearProgram extends Disposable {
  /** By column and by row, as the last solve left them. */
  readonly primal: Float64Array;
  readonly duals: Float64Array;
  readonly objective: number;
  /** Columns are numbered in the order added, and range from 0 up until they are given bounds. */
  addColumns(columns: Column[]): void;
  /** Removes the marked columns, which must not be basic. The others close up. */
  removeColumns(marked: Uint8Array): void;
  isBasic(column: number): boolean;
  setColumnBounds(column: number, lower: number, upper: number): void;
  setCost(column: number, cost: number): void;
  setRowBounds(row: number, lower: number, upper: number): void;
  /** False when no point keeps the rows. */
  solve(): boolean;
}
