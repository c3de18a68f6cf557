import { sum } from "../../measure/sum.ts";
import type { Column, LinearProgram } from "../lp/linear-program.ts";
import { maxBy } from "../model/lists.ts";
import { worthAt, type Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { copyScope, wholeScope, type Scope } from "../model/scope.ts";
import { kindCount } from "../model/traits.ts";

/** What a missing required piece costs, in panels: at first, and how that grows while one is still missing. */
export interface Penalty {
  first: number;
  growth: number;
  most: number;
}

export interface MasterTerms {
  /** Columns may give more of a piece than is wanted, since a layout with pieces left out can still be cut. */
  allowsSurplus: boolean;
  /** With none, the program has no solution while a required piece is missing. */
  penalty?: Penalty;
}

/** What each piece is worth, and what a layout of each panel should be worth: a master's duals, or a guess at them. */
export interface Duals {
  values: Float64Array;
  thresholds: Float64Array;
}

export function gainAt(pattern: Pattern, { values, thresholds }: Duals): number {
  return worthAt(pattern, values) - thresholds[pattern.panel];
}

/** The rows that every master has: the pieces, the panels, and all panels together. */
export function masterRows(problem: Problem): number {
  return kindCount(problem) + 1;
}

/**
 * Gilmore and Gomory's master: cover each piece's need or forgo its price, within the stock. It has no layouts of its
 * own. Its user adds columns for them, and rows for any further rule. Money is in the problem's units outside, and
 * inside in `unit`s, which keeps the numbers near 1.
 */
export class Master<Program extends LinearProgram = LinearProgram> {
  readonly program: Program;
  scope: Scope;
  /** The last solve's score, and its duals: what each piece is worth, and what a layout of each panel must beat. */
  score = 0;
  readonly values: Float64Array;
  readonly thresholds: Float64Array;
  /** The dearest panel or piece, and money that is too little to matter. */
  readonly unit: number;
  readonly tolerance: number;
  /** The master's own columns come first: by piece, "uncut" and then "missing"; and by panel, "left empty". */
  readonly ownColumns: number;
  penalty: number;
  private readonly problem: Problem;
  private readonly terms: MasterTerms;

  constructor(problem: Problem, program: Program, terms: MasterTerms) {
    const { pieces, panels } = problem;
    this.problem = problem;
    this.program = program;
    this.terms = terms;
    this.penalty = terms.penalty?.first ?? 0;
    this.unit = Math.max(
      1,
      maxBy(panels, ({ cost }) => cost),
      maxBy(pieces, ({ price }) => price),
    );
    this.tolerance = 1e-8 * this.unit;
    this.values = new Float64Array(pieces.length);
    this.thresholds = new Float64Array(panels.length);
    this.ownColumns = 2 * pieces.length + panels.length;
    program.addColumns([
      ...pieces.map(({ price }, row) => ({ cost: price / this.unit, rows: [row], coefficients: [1] })),
      ...pieces.map((_, row) => this.missingColumn(row)),
      ...panels.map((_, panel) => this.panelColumn(panel, [], [])),
    ]);
    if (!terms.penalty) for (const column of this.missingColumns()) program.setColumnBounds(column, 0, 0);
    this.scope = wholeScope(problem);
    this.setScope(this.scope, true);
  }

  /** A column that takes one of a panel, and has these other entries. `rebate` comes off its cost. */
  panelColumn(panel: number, rows: number[], coefficients: number[], rebate = 0): Column {
    const { pieces, panels } = this.problem;
    return {
      cost: (panels[panel].cost - rebate) / this.unit,
      rows: [...rows, pieces.length + panel, pieces.length + panels.length],
      coefficients: [...coefficients, 1, 1],
    };
  }

  /** A column that makes up what a row lacks, at the penalty. */
  missingColumn(row: number): Column {
    return { cost: this.penalty, rows: [row], coefficients: [1] };
  }

  setScope(scope: Scope, everyRow = false): void {
    const { program, problem, scope: before } = this;
    this.scope = copyScope(scope);
    scope.needs.forEach((need, row) => {
      const must = scope.musts[row];
      if (!everyRow && need === before.needs[row] && must === before.musts[row]) return;
      const covered = this.covered(row);
      program.setRowBounds(row, covered, this.terms.allowsSurplus ? Infinity : covered);
      program.setColumnBounds(row, covered - need, must === 0 && this.terms.allowsSurplus ? Infinity : covered - must);
    });
    scope.most.forEach((most, index) => {
      if (!everyRow && most === before.most[index] && scope.least[index] === before.least[index]) return;
      program.setRowBounds(problem.pieces.length + index, scope.least[index] || -Infinity, most);
    });
  }

  /** False when no point keeps the rows. */
  solve(): boolean {
    const { program, unit } = this;
    const { pieces, panels } = this.problem;
    const isSolved = program.solve();
    this.score = -program.objective * unit;
    for (let piece = 0; piece < pieces.length; piece++) {
      const dual = program.duals[piece];
      this.values[piece] = dual > 1e-10 || !this.terms.allowsSurplus ? dual * unit : 0;
      this.score += pieces[piece].price * this.covered(piece);
    }
    const forAnyPanel = program.duals[pieces.length + panels.length];
    panels.forEach(({ cost }, panel) => {
      this.thresholds[panel] = cost - (program.duals[pieces.length + panel] + forAnyPanel) * unit;
    });
    return isSolved;
  }

  /** By panel, how many the last solve uses, given those that the user's columns take. The last entry is the total. */
  panelCounts(taken: { panel: number; amount: number }[]): number[] {
    const counts = [...this.program.primal.subarray(2 * this.values.length, this.ownColumns)];
    for (const { panel, amount } of taken) counts[panel] += amount;
    return [...counts, sum(counts)];
  }

  /** True when the last solve pays a penalty. `added` are the user's own `missingColumn`s. */
  fallsShort(added: number[] = []): boolean {
    return [...this.missingColumns(), ...added].some((column) => this.program.primal[column] > 1e-7);
  }

  /** Makes what is missing dearer, if anything is and the penalty can still grow. */
  raisePenalty(added: number[] = []): boolean {
    const { penalty } = this.terms;
    if (!penalty || this.penalty >= penalty.most || !this.fallsShort(added)) return false;
    this.setPenalty(this.penalty * penalty.growth, added);
    return true;
  }

  setPenalty(penalty: number, added: number[] = []): void {
    this.penalty = penalty;
    for (const column of [...this.missingColumns(), ...added]) this.program.setCost(column, penalty);
  }

  /** What a piece's row asks for. The copies that are not cut come from its "uncut" column. */
  private covered(piece: number): number {
    return this.terms.allowsSurplus ? this.scope.needs[piece] : this.problem.pieces[piece].max;
  }

  private missingColumns(): number[] {
    return this.problem.pieces.map((_, piece) => this.values.length + piece);
  }
}
