import { lagrangianBound } from "../../colgen/lagrangian.ts";
import { Master, masterRows } from "../../colgen/master.ts";
import { DenseSimplex } from "../../lp/dense-simplex.ts";
import { HighsProgram } from "../../lp/highs-program.ts";
import { addTo } from "../../model/lists.ts";
import { patternFrom, patternKey, worthAt, type Pattern } from "../../model/pattern.ts";
import type { Problem } from "../../model/problem.ts";
import type { Scope } from "../../model/scope.ts";
import { MASTER, REMNANT_BOUND as BOUND } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import type { RebatedLayout, RebatedPricer } from "./rebated-pricer.ts";

interface Column {
  key: string;
  pattern: Pattern;
  rebate: number;
}

/** A true limit on the score within a scope, and the piece values that gave it. */
export interface Limit {
  bound: number;
  values: Float64Array;
}

/** Column generation over layouts whose leftovers are rebated, for the bound alone. */
export class RebatedMaster {
  private readonly problem: Problem;
  private readonly pricers: RebatedPricer[];
  private readonly master: Master;
  private columns: Column[] = [];

  constructor(problem: Problem, search: Search, pricers: RebatedPricer[]) {
    const rowCount = masterRows(problem);
    const program =
      rowCount <= MASTER.mostDenseRows
        ? new DenseSimplex(search, rowCount)
        : new HighsProgram(search, { rowCount, isMaster: true });
    this.problem = problem;
    this.pricers = pricers;
    this.master = new Master(problem, program, { allowsSurplus: true, penalty: MASTER.penalty });
  }

  [Symbol.dispose](): void {
    this.master.program[Symbol.dispose]();
  }

  /** Gives ever lower limits for a scope, starting from these values, until the master has caught up with them. */
  *limits(scope: Scope, guess: Float64Array): Generator<Limit> {
    const { problem, master } = this;
    let best = { bound: Infinity, values: guess };
    master.setScope(scope);
    master.solve();
    for (let misses = -1; ;) {
      const pull = Math.max(0, 1 - (1 + misses) * (1 - MASTER.smoothing));
      const values = master.values.map((value, piece) => value + pull * (best.values[piece] - value));
      const layouts = this.pricers.flatMap((price) => price(values));
      const worths = new Float64Array(problem.panels.length);
      for (const { panel, worth } of layouts) worths[panel] = Math.max(worths[panel], worth);
      const bound = lagrangianBound(problem, scope, values, worths);
      if (bound < best.bound) best = { bound, values };
      yield best;
      if (!master.fallsShort() && best.bound - master.score <= BOUND.slack * Math.abs(best.bound)) return;

      const fresh = this.bestColumns(layouts, values, worths);
      if (fresh.length === 0 && pull === 0 && !master.raisePenalty()) return;
      misses = fresh.length === 0 ? misses + 1 : 0;
      this.retire();
      this.columns.push(...fresh);
      master.program.addColumns(
        fresh.map(({ pattern, rebate }) => master.panelColumn(pattern.panel, pattern.pieces, pattern.counts, rebate)),
      );
      master.solve();
    }
  }

  /** By panel, how many the last solve uses. The last entry is the total. */
  panelCounts(): number[] {
    const { program, ownColumns } = this.master;
    return this.master.panelCounts(
      this.columns.map(({ pattern }, at) => ({ panel: pattern.panel, amount: program.primal[ownColumns + at] })),
    );
  }

  private gainOf({ pattern, rebate }: Column): number {
    return worthAt(pattern, this.master.values) + rebate - this.master.thresholds[pattern.panel];
  }

  /** A column may seem to gain though the master has it. Adding it again would never end. */
  private holds({ key, rebate }: Column): boolean {
    return this.columns.some((known) => known.key === key && known.rebate >= rebate - this.master.tolerance);
  }

  /** Of the layouts that come near the best on their panel, some that would improve the master. */
  private bestColumns(layouts: RebatedLayout[], values: Float64Array, worths: Float64Array): Column[] {
    const columns = new Map<string, Column>();
    const tries = new Map<number, number>();
    for (const { panel, worth, copies } of layouts.sort(
      (a, b) => worths[a.panel] - a.worth - (worths[b.panel] - b.worth),
    )) {
      if (columns.size >= BOUND.columnsARound) break;
      addTo(tries, panel, 1);
      if (tries.get(panel)! > BOUND.columnsAPanel) continue;
      const pattern = patternFrom(panel, copies(), () => []);
      const column = { key: patternKey(pattern), pattern, rebate: worth - worthAt(pattern, values) };
      if (this.gainOf(column) > this.master.tolerance && !columns.has(column.key) && !this.holds(column))
        columns.set(column.key, column);
    }
    return [...columns.values()];
  }

  /** Drops the worse half of the columns, once there are many. */
  private retire(): void {
    const { program, ownColumns } = this.master;
    if (this.columns.length <= BOUND.columnsARow * masterRows(this.problem)) return;
    const gains = Float64Array.from(this.columns, (column) => this.gainOf(column));
    const middle = gains.toSorted()[gains.length >> 1];
    const marked = Uint8Array.from({ length: ownColumns + gains.length }, (_, at) =>
      Number(gains[at - ownColumns] < middle && !program.isBasic(at)),
    );
    program.removeColumns(marked);
    this.columns = this.columns.filter((_, at) => !marked[ownColumns + at]);
  }
}
