import { DenseSimplex } from "../lp/dense-simplex.ts";
import { HighsProgram } from "../lp/highs-program.ts";
import type { Column, LinearProgram } from "../lp/linear-program.ts";
import type { Problem } from "../model/problem.ts";
import { isWithin, patternKey, patternValue, trimmedTo, type Pattern } from "../pricing/pattern.ts";
import type { Search } from "../search/search.ts";
import { copyScope, wholeScope, type Scope } from "./scope.ts";

const MOST_DENSE_ROWS = 220;
/** What a missing required piece costs at first, in panels. */
const FIRST_PENALTY = 20;
const MOST_PENALTY = 1e7;
const MOST_POOLED = 6000;

export interface Use {
  pattern: Pattern;
  amount: number;
}

/** The dearest panel or piece. Programs count money in these, to keep their numbers near 1. */
export function moneyUnit({ pieces, panels }: Problem): number {
  return [...panels.map((panel) => panel.cost), ...pieces.map((piece) => piece.price)].reduce(
    (a, b) => Math.max(a, b),
    1,
  );
}

/**
 * Gilmore and Gomory's master over whole-panel patterns: cover each piece's need or forgo its price, within the
 * stock. Its rows are the pieces, the panels, and all panels together. Money is in the problem's units outside, and
 * in panels inside.
 */
export class Master {
  scope: Scope;
  /** The last solve's score, and its duals: what each piece is worth, and what a layout of each panel must beat. */
  score = 0;
  readonly values: Float64Array;
  readonly thresholds: Float64Array;
  /** Money that is too little to matter. */
  readonly tolerance: number;
  /** A further rule on patterns, such as which stacks may be open together. */
  permits: (pattern: Pattern) => boolean = () => true;
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly program: LinearProgram;
  private readonly unit: number;
  /** Before the patterns come, by piece, "uncut" and "missing", and by panel, "left empty". */
  private readonly firstPattern: number;
  private columns: { pattern: Pattern; key: string; enabled: boolean }[] = [];
  private readonly keys = new Set<string>();
  /** Patterns that have left the program and may come back. */
  private resting: Pattern[] = [];
  private penalty = FIRST_PENALTY;

  constructor(problem: Problem, search: Search) {
    const { pieces, panels } = problem;
    const rowCount = pieces.length + panels.length + 1;
    this.problem = problem;
    this.search = search;
    this.program =
      rowCount <= MOST_DENSE_ROWS ? new DenseSimplex(search, rowCount) : new HighsProgram(search, rowCount);
    this.unit = moneyUnit(problem);
    this.tolerance = 1e-8 * this.unit;
    this.values = new Float64Array(pieces.length);
    this.thresholds = new Float64Array(panels.length);
    this.firstPattern = 2 * pieces.length + panels.length;
    const single = (row: number, cost: number): Column => ({ cost, upper: Infinity, rows: [row], coefficients: [1] });
    this.program.addColumns([
      ...pieces.map((piece, row) => single(row, piece.price / this.unit)),
      ...pieces.map((_, row) => single(row, this.penalty)),
      ...panels.map((_, panel) => this.columnOf({ panel, pieces: [], counts: [] })),
    ]);
    this.scope = wholeScope(problem);
    this.setScope(this.scope, true);
  }

  /** Patterns that the new scope rules out are set aside; those in use come back trimmed to it. */
  setScope(scope: Scope, everyRow = false): void {
    const { program, problem } = this;
    const before = this.scope;
    this.scope = copyScope(scope);
    scope.needs.forEach((need, row) => {
      if (!everyRow && need === before.needs[row] && scope.musts[row] === before.musts[row]) return;
      program.setRowBounds(row, need, Infinity);
      program.setUpper(row, scope.musts[row] > 0 ? need - scope.musts[row] : Infinity);
    });
    scope.most.forEach((most, index) => {
      if (!everyRow && most === before.most[index] && scope.least[index] === before.least[index]) return;
      program.setRowBounds(problem.pieces.length + index, scope.least[index] || -Infinity, most);
    });
    const trimmed: Pattern[] = [];
    this.columns.forEach((column, index) => {
      const enabled = this.allows(column.pattern);
      if (enabled === column.enabled) return;
      column.enabled = enabled;
      program.setUpper(this.firstPattern + index, enabled ? Infinity : 0);
      const margin = patternValue(column.pattern, this.values) / this.thresholds[column.pattern.panel];
      if (!enabled && margin > 0.98) trimmed.push(column.pattern);
    });
    this.search.spend(10 + this.columns.length / 8);
    this.add(trimmed);
  }

  /** Adds the patterns that are new, trimmed to the scope. Returns how many. */
  add(patterns: Pattern[]): number {
    const fresh: Column[] = [];
    for (const whole of patterns) {
      const pattern = this.fitted(whole);
      const key = patternKey(pattern);
      if (pattern.pieces.length === 0 || this.keys.has(key) || !this.permits(pattern)) continue;
      this.keys.add(key);
      this.columns.push({ pattern, key, enabled: true });
      fresh.push(this.columnOf(pattern));
    }
    this.program.addColumns(fresh);
    this.search.spend(4 * patterns.length);
    return fresh.length;
  }

  solve(): void {
    const { program, problem, unit } = this;
    this.retire();
    program.solve();
    const rows = problem.pieces.length;
    this.score = -program.objective * unit;
    for (let piece = 0; piece < rows; piece++) {
      this.values[piece] = program.duals[piece] > 1e-10 ? program.duals[piece] * unit : 0;
      this.score += problem.pieces[piece].price * this.scope.needs[piece];
    }
    const forAnyPanel = program.duals[rows + problem.panels.length];
    problem.panels.forEach(({ cost }, panel) => {
      this.thresholds[panel] = cost - (program.duals[rows + panel] + forAnyPanel) * unit;
    });
  }

  /** Brings back resting patterns that would improve the last solve. Returns how many. */
  recall(): number {
    const wanted = (pattern: Pattern): boolean => this.gainOf(pattern) > this.tolerance && this.allows(pattern);
    const recalled = this.resting.filter(wanted).sort((a, b) => this.gainOf(b) - this.gainOf(a));
    this.search.spend(this.resting.length / 40);
    if (recalled.length === 0) return 0;
    const best = new Set(recalled.slice(0, 10 + this.values.length / 4));
    this.resting = this.resting.filter((pattern) => !best.has(pattern));
    return this.add([...best]);
  }

  gainOf(pattern: Pattern): number {
    return patternValue(pattern, this.values) - this.thresholds[pattern.panel];
  }

  uses(): Use[] {
    return this.columns.flatMap(({ pattern }, index) => {
      const amount = this.program.primal[this.firstPattern + index];
      return amount > 1e-6 ? [{ pattern, amount }] : [];
    });
  }

  /** By panel, how many the last solve uses; the last entry is the total. */
  panelCounts(): number[] {
    const counts = [...this.program.primal.subarray(2 * this.values.length, this.firstPattern)];
    for (const { pattern, amount } of this.uses()) counts[pattern.panel] += amount;
    return [...counts, counts.reduce((sum, count) => sum + count, 0)];
  }

  patterns(): Pattern[] {
    return [...this.columns.map((column) => column.pattern), ...this.resting];
  }

  /** True when the last solve leaves a required piece uncut. */
  fallsShort(): boolean {
    return this.program.primal.subarray(this.values.length, 2 * this.values.length).some((missing) => missing > 1e-7);
  }

  /** Makes missing pieces dearer, and solves again. False once that can go no further. */
  raisePenalty(): boolean {
    if (this.penalty >= MOST_PENALTY) return false;
    this.penalty *= 30;
    this.values.forEach((_, piece) => this.program.setCost(this.values.length + piece, this.penalty));
    this.solve();
    return true;
  }

  dispose(): void {
    this.program.dispose();
  }

  private inWrongLot(piece: number, panel: number): boolean {
    const { match } = this.problem.pieces[piece];
    return match >= 0 && this.scope.lots[match] >= 0 && this.scope.lots[match] !== this.problem.panels[panel].lot;
  }

  private allows(pattern: Pattern): boolean {
    if (!isWithin(pattern, this.scope.needs) || !this.permits(pattern)) return false;
    return this.scope.lots.length === 0 || !pattern.pieces.some((piece) => this.inWrongLot(piece, pattern.panel));
  }

  private fitted(pattern: Pattern): Pattern {
    if (this.allows(pattern)) return pattern;
    const { needs, lots } = this.scope;
    return trimmedTo(
      pattern,
      lots.length === 0 ? needs : needs.map((need, piece) => (this.inWrongLot(piece, pattern.panel) ? 0 : need)),
    );
  }

  private columnOf({ panel, pieces, counts }: Omit<Pattern, "place">): Column {
    const [pieceRows, panelRows] = [this.problem.pieces.length, this.problem.panels.length];
    const rows = [...pieces, pieceRows + panel, pieceRows + panelRows];
    return {
      cost: this.problem.panels[panel].cost / this.unit,
      upper: Infinity,
      rows,
      coefficients: [...counts, 1, 1],
    };
  }

  /** Keeps the program small by resting the columns that are furthest from use. */
  private retire(): void {
    const room = 60 + 2.5 * (this.values.length + this.thresholds.length);
    if (this.columns.length <= 1.6 * room) return;
    const gains = this.columns.map(({ pattern, enabled }) => (enabled ? this.gainOf(pattern) : -Infinity));
    const cutoff = Math.min(-this.tolerance, Float64Array.from(gains).sort()[Math.floor(gains.length - room)]);
    const marked = new Uint8Array(this.firstPattern + this.columns.length);
    this.columns = this.columns.filter(({ pattern, key }, index) => {
      if (gains[index] > cutoff || this.program.isBasic(this.firstPattern + index)) return true;
      marked[this.firstPattern + index] = 1;
      this.keys.delete(key);
      this.resting.push(pattern);
      return false;
    });
    this.program.removeColumns(marked);
    if (this.resting.length > 1.5 * MOST_POOLED) this.resting = this.resting.slice(-MOST_POOLED);
    this.search.spend(gains.length / 4);
  }
}
