import { lagrangianBound } from "../colgen/lagrangian.ts";
import { Master, masterRows } from "../colgen/master.ts";
import { DenseSimplex } from "../lp/dense-simplex.ts";
import { indicesWhere } from "../model/lists.ts";
import { worthAt } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { STACKS } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import type { Listed } from "./every-pattern.ts";

/** At least `least` in all, where each panel cut to a pattern gives its entry. */
interface Row {
  least: number;
  entries: number[];
}

/** Mixed-integer rounding: 10 pieces take 3 panels that hold 4 each, not two and a half. */
function roundingRows(piece: number, required: number, patterns: Listed[]): Row[] {
  const counts = patterns.map(({ pieces, counts: held }) => held[pieces.indexOf(piece)] ?? 0);
  return [...new Set(counts)]
    .filter((batch) => batch > 1 && required % batch > 0)
    .map((batch) => ({
      least: Math.ceil(required / batch),
      entries: counts.map((count) => Math.floor(count / batch) + Math.min(1, (count % batch) / (required % batch))),
    }));
}

/** A master over a full list of patterns, with limits on the use of each, and with rows that tighten it by rounding. */
export class ListedColumns {
  readonly amounts: Float64Array;
  /** By pattern: how much the bound falls for each panel by which its use is moved off its limit, up or down. */
  readonly losses: Float64Array;
  private readonly problem: Problem;
  private readonly patterns: Listed[];
  private readonly search: Search;
  private readonly master: Master;
  private readonly rounding: Row[];

  constructor(problem: Problem, patterns: Listed[], search: Search) {
    const rounding = problem.pieces
      .flatMap(({ min }, piece) => roundingRows(piece, min, patterns))
      .slice(0, STACKS.mostRoundingRows);
    const firstRow = masterRows(problem);
    const program = new DenseSimplex(search, firstRow + rounding.length);
    const master = new Master(problem, program, { allowsSurplus: true });
    rounding.forEach(({ least }, row) => program.setRowBounds(firstRow + row, least, Infinity));
    patterns.forEach(({ panel, pieces, counts }, at) => {
      const rounded = indicesWhere(rounding, (row) => rounding[row].entries[at] > 0);
      const rows = [...pieces, ...rounded.map((row) => firstRow + row)];
      program.addColumns([
        master.panelColumn(panel, rows, [...counts, ...rounded.map((row) => rounding[row].entries[at])]),
      ]);
    });
    this.problem = problem;
    this.patterns = patterns;
    this.search = search;
    this.master = master;
    this.rounding = rounding;
    this.amounts = new Float64Array(patterns.length);
    this.losses = new Float64Array(patterns.length);
  }

  /** A limit on the score with each pattern's use within its limits. It is worked out afresh from the duals. */
  solve(least: Int32Array, most: Int32Array): number {
    const { problem, patterns, master, losses } = this;
    const { program, ownColumns, values } = master;
    for (let at = 0; at < least.length; at++) program.setColumnBounds(ownColumns + at, least[at], most[at]);
    this.search.spend(5 + (patterns.length + values.length) / 8);
    if (!master.solve()) return -Infinity;
    this.amounts.set(program.primal.subarray(ownColumns, ownColumns + patterns.length));
    const thresholds = master.thresholds.map((threshold, panel) => Math.max(threshold, problem.panels[panel].cost));
    patterns.forEach((pattern, at) => (losses[at] = thresholds[pattern.panel] - worthAt(pattern, values)));
    let bound = lagrangianBound(problem, master.scope, values, thresholds);
    this.rounding.forEach((row, at) => {
      const dual = program.duals[masterRows(problem) + at] * master.unit;
      if (dual <= 0) return;
      bound -= dual * row.least;
      for (let pattern = 0; pattern < losses.length; pattern++) losses[pattern] -= dual * row.entries[pattern];
    });
    for (let at = 0; at < losses.length; at++) bound -= losses[at] * (losses[at] > 0 ? least[at] : most[at]);
    return bound;
  }
}
