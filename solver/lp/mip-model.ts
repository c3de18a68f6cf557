import type { Highs, ModelData } from "highs";

import { ObjectiveScale } from "./objective-scale.ts";

declare const variableBrand: unique symbol;

/** A column's number. It indexes the values of a solution. */
export type Variable = number & { readonly [variableBrand]: true };
export type Term = readonly [coefficient: number, variable: Variable];

export interface VariableOptions {
  /** What one unit adds to the objective, which is always maximised. Default 0. */
  score?: number;
  /** Default 0. */
  lower?: number;
}

export function termsOf(variables: Iterable<Variable>, coefficient = 1): Term[] {
  return Array.from(variables, (variable) => [coefficient, variable]);
}

export function difference(first: Variable, second: Variable): Term[] {
  return [...termsOf([first]), [-1, second]];
}

export function times(factor: number, terms: readonly Term[]): Term[] {
  return terms.map(([coefficient, variable]) => [factor * coefficient, variable]);
}

/** A mixed-integer program to be maximised. It is plain data: HiGHS holds a copy only while it solves. */
export class MipModel {
  readonly scale = new ObjectiveScale();
  private readonly scores: number[] = [];
  private readonly lowers: number[] = [];
  private readonly uppers: number[] = [];
  private readonly wholes: (0 | 1)[] = [];
  private readonly rowLowers: number[] = [];
  private readonly rowUppers: number[] = [];
  private readonly rowStarts: number[] = [0];
  private readonly columns: number[] = [];
  private readonly coefficients: number[] = [];

  get variables(): number {
    return this.scores.length;
  }

  get constraints(): number {
    return this.rowLowers.length;
  }

  get nonzeros(): number {
    return this.columns.length;
  }

  binary(options?: VariableOptions): Variable {
    return this.integer(1, options);
  }

  /** The bound is required: with an unbounded integer HiGHS can run far past every limit. */
  integer(upper: number, options?: VariableOptions): Variable {
    if (!Number.isFinite(upper)) throw new RangeError("An integer variable needs a finite upper bound");
    return this.addVariable(upper, 1, options);
  }

  continuous(upper: number, options?: VariableOptions): Variable {
    return this.addVariable(upper, 0, options);
  }

  atMost(terms: readonly Term[], upper: number): void {
    this.between(-Infinity, terms, upper);
  }

  atLeast(terms: readonly Term[], lower: number): void {
    this.between(lower, terms, Infinity);
  }

  equal(terms: readonly Term[], value: number): void {
    this.between(value, terms, value);
  }

  /** Call it once every variable has its score. */
  scoresAtLeast(least: number): void {
    const { unit, doubt } = this.scale;
    this.atLeast(
      this.scores.map((score, column) => [score / unit, column as Variable]),
      (least - doubt) / unit,
    );
  }

  /** A variable may appear in several terms. */
  between(lower: number, terms: readonly Term[], upper: number): void {
    const merged = new Map<Variable, number>();
    for (const [coefficient, variable] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    for (const [variable, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.columns.push(variable);
      this.coefficients.push(coefficient);
    }
    this.rowStarts.push(this.columns.length);
    this.rowLowers.push(lower);
    this.rowUppers.push(upper);
  }

  /** Whether the empty solution keeps every row; HiGHS does not judge a model that has no variables. */
  allowsNothing(): boolean {
    return this.rowLowers.every((lower, row) => lower <= 0 && this.rowUppers[row] >= 0);
  }

  /** Rounds away the solver's tolerance on the integer variables. */
  rounded(values: Float64Array): Float64Array {
    return values.map((value, column) => (this.wholes[column] ? Math.round(value) + 0 : value));
  }

  /** Given only some integers, HiGHS solves a MIP for the rest, and reports that MIP's bounds as the model's. */
  everyInteger(known: ReadonlyMap<Variable, number>): { indices: number[]; values: number[] } {
    const indices = [...this.wholes.keys()].filter((column) => this.wholes[column]);
    return { indices, values: indices.map((column) => known.get(column as Variable) ?? 0) };
  }

  toHighs(highs: Highs, relaxed: boolean): ModelData {
    const size = { numCols: this.variables, numRows: this.constraints };
    return {
      ...size,
      sense: highs.constants.objectiveSense.maximize,
      colCost: this.scores.map((score) => score / this.scale.unit),
      colLower: this.lowers,
      colUpper: this.uppers,
      rowLower: this.rowLowers,
      rowUpper: this.rowUppers,
      matrix: { ...size, format: "csr", starts: this.rowStarts, indices: this.columns, values: this.coefficients },
      integrality: relaxed ? undefined : this.wholes,
    };
  }

  private addVariable(upper: number, whole: 0 | 1, { score = 0, lower = 0 }: VariableOptions = {}): Variable {
    this.scale.admit(score);
    this.scores.push(score);
    this.lowers.push(lower);
    this.uppers.push(upper);
    this.wholes.push(whole);
    return (this.variables - 1) as Variable;
  }
}
