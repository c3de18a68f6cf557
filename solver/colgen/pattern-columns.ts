import { DenseSimplex } from "../lp/dense-simplex.ts";
import { HighsProgram } from "../lp/highs-program.ts";
import type { Column } from "../lp/linear-program.ts";
import { isWithin, patternKey, patternOf, trimmedTo, worthAt, type Pattern, type Use } from "../model/pattern.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { limitsIn, mayComeFrom, type Scope } from "../model/scope.ts";
import { kindCount } from "../model/traits.ts";
import { MASTER } from "../parameters.ts";
import type { Pricer } from "../pricing/pricer.ts";
import type { Search } from "../runtime/search.ts";
import { gainAt, Master, masterRows } from "./master.ts";
import { RestingPatterns } from "./resting-patterns.ts";

/** A master's columns as whole-panel patterns. Those that are far from use rest outside the program until wanted. */
export class PatternColumns {
  readonly master: Master;
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly pricer: Pricer;
  private columns: { pattern: Pattern; key: string; enabled: boolean }[] = [];
  private readonly keys = new Set<string>();
  private readonly resting: RestingPatterns;

  constructor(problem: Problem, search: Search, pricer: Pricer) {
    const rowCount = masterRows(problem);
    const program =
      rowCount <= MASTER.mostDenseRows
        ? new DenseSimplex(search, rowCount)
        : new HighsProgram(search, { rowCount, isMaster: true });
    this.master = new Master(problem, program, { allowsSurplus: true, penalty: MASTER.penalty });
    this.problem = problem;
    this.search = search;
    this.pricer = pricer;
    this.resting = new RestingPatterns(search, this.master.scope.needs);
    search.spend(10);
  }

  /** Patterns that the new scope rules out are set aside; those in use come back trimmed to it. */
  setScope(scope: Scope): void {
    const { master } = this;
    master.setScope(scope);
    this.resting.setNeeds(master.scope.needs);
    const trimmed: Pattern[] = [];
    this.columns.forEach((column, index) => {
      const enabled = this.allows(column.pattern);
      if (enabled === column.enabled) return;
      column.enabled = enabled;
      master.program.setColumnBounds(master.ownColumns + index, 0, enabled ? Infinity : 0);
      const margin = worthAt(column.pattern, master.values) / master.thresholds[column.pattern.panel];
      if (!enabled && margin > 0.98) trimmed.push(column.pattern);
    });
    this.search.spend(10 + this.columns.length / 8);
    this.add(trimmed);
  }

  /** Adds the patterns that are new, trimmed to the scope. Returns how many. */
  add(patterns: Pattern[]): number {
    const { master, problem } = this;
    const fresh: Column[] = [];
    for (const whole of patterns) {
      const pattern = this.allows(whole)
        ? whole
        : trimmedTo(whole, limitsIn(problem, master.scope, problem.panels[whole.panel].lot));
      const key = patternKey(pattern);
      if (pattern.pieces.length === 0 || this.keys.has(key) || this.pricer.permits?.(pattern) === false) continue;
      this.keys.add(key);
      this.columns.push({ pattern, key, enabled: true });
      fresh.push(master.panelColumn(pattern.panel, pattern.pieces, pattern.counts));
    }
    master.program.addColumns(fresh);
    this.search.spend(4 * patterns.length);
    return fresh.length;
  }

  addLayouts(solution: Solution = []): void {
    this.add(solution.map(patternOf));
  }

  solve(): void {
    this.retire();
    this.master.solve();
  }

  /** Brings back resting patterns that would improve the last solve. Returns how many. */
  recall(): number {
    const { master } = this;
    const most = 10 + this.problem.pieces.length / 4;
    const recalled = this.resting.take(master, master.tolerance, most, (pattern) => this.allows(pattern));
    return recalled.length > 0 ? this.add(recalled) : 0;
  }

  gainOf(pattern: Pattern): number {
    return gainAt(pattern, this.master);
  }

  uses(): Use[] {
    const { program, ownColumns } = this.master;
    return this.columns.flatMap(({ pattern }, index) => {
      const amount = program.primal[ownColumns + index];
      return amount > 1e-6 ? [{ pattern, amount }] : [];
    });
  }

  panelCounts(): number[] {
    return this.master.panelCounts(this.uses().map(({ pattern, amount }) => ({ panel: pattern.panel, amount })));
  }

  patterns(): Pattern[] {
    return [...this.columns.map((column) => column.pattern), ...this.resting.all()];
  }

  private allows(pattern: Pattern): boolean {
    const { problem } = this;
    const { scope } = this.master;
    if (!isWithin(pattern, scope.needs) || this.pricer.permits?.(pattern) === false) return false;
    const { lot } = problem.panels[pattern.panel];
    return scope.lots.length === 0 || pattern.pieces.every((piece) => mayComeFrom(problem, scope, piece, lot));
  }

  /** Keeps the program small by resting the columns that are furthest from use. */
  private retire(): void {
    const { program, ownColumns, tolerance } = this.master;
    const room = 60 + 2.5 * kindCount(this.problem);
    if (this.columns.length <= 1.6 * room) return;
    const gains = this.columns.map(({ pattern, enabled }) => (enabled ? this.gainOf(pattern) : -Infinity));
    const cutoff = Math.min(-tolerance, Float64Array.from(gains).sort()[Math.floor(gains.length - room)]);
    const marked = new Uint8Array(ownColumns + this.columns.length);
    const retired: Pattern[] = [];
    this.columns = this.columns.filter(({ pattern, key }, index) => {
      if (gains[index] > cutoff || program.isBasic(ownColumns + index)) return true;
      marked[ownColumns + index] = 1;
      this.keys.delete(key);
      retired.push(pattern);
      return false;
    });
    program.removeColumns(marked);
    this.resting.add(retired);
    this.search.spend(gains.length / 4);
  }
}
