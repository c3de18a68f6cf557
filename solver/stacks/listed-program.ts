import { DenseSimplex } from "../lp/dense-simplex.ts";
import type { Problem } from "../model/problem.ts";
import type { Search } from "../search/search.ts";
import type { Listed } from "./every-pattern.ts";

const MOST_ROUNDING_ROWS = 80;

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

/** The master over a full list of patterns, with limits on the use of each, and tightened by rounding. */
export class ListedProgram {
  readonly amounts: Float64Array;
  /** By pattern: how much the bound falls for each panel by which its use is moved off its limit, up or down. */
  readonly losses: Float64Array;
  private readonly program: DenseSimplex;
  private readonly search: Search;
  private readonly rows: { least: number; most: number }[];
  private readonly columns: { cost: number; upper: number; rows: number[]; coefficients: number[] }[];
  private readonly unit: number;
  private readonly revenue: number;

  constructor({ pieces, panels }: Problem, patterns: Listed[], search: Search) {
    this.search = search;
    this.unit = [...panels.map(({ cost }) => cost), ...pieces.map(({ price }) => price)].reduce(
      (a, b) => Math.max(a, b),
      1,
    );
    this.revenue = pieces.reduce((sum, { price, max }) => sum + price * max, 0);
    const rounding = pieces
      .flatMap(({ min }, piece) => roundingRows(piece, min, patterns))
      .slice(0, MOST_ROUNDING_ROWS);
    this.rows = [
      ...pieces.map(({ max }) => ({ least: max, most: Infinity })),
      ...panels.map(({ stock }) => ({ least: -Infinity, most: stock })),
      ...rounding.map(({ least }) => ({ least, most: Infinity })),
    ];
    const firstRounding = pieces.length + panels.length;
    this.columns = [
      ...patterns.map((pattern, at) => {
        const rounded = [...rounding.keys()].filter((row) => rounding[row].entries[at] > 0);
        return {
          cost: panels[pattern.panel].cost / this.unit,
          upper: Infinity,
          rows: [...pattern.pieces, pieces.length + pattern.panel, ...rounded.map((row) => firstRounding + row)],
          coefficients: [...pattern.counts, 1, ...rounded.map((row) => rounding[row].entries[at])],
        };
      }),
      // Pieces left uncut forgo their price.
      ...pieces.map(({ price, min, max }, row) => ({
        cost: price / this.unit,
        upper: max - min,
        rows: [row],
        coefficients: [1],
      })),
    ];
    this.program = new DenseSimplex(search, this.rows.length);
    this.program.addColumns(this.columns);
    this.rows.forEach(({ least, most }, row) => this.program.setRowBounds(row, least, most));
    this.amounts = new Float64Array(patterns.length);
    this.losses = new Float64Array(patterns.length);
  }

  /** A limit on the score with each pattern's use within its limits. It is worked out afresh from the duals. */
  solve(least: Int32Array, most: Int32Array): number {
    const { program, rows, columns, amounts, unit } = this;
    for (let at = 0; at < least.length; at++) program.setColumnBounds(at, least[at], most[at]);
    this.search.spend(5 + columns.length / 8);
    if (!program.solve()) return -Infinity;
    amounts.set(program.primal.subarray(0, amounts.length));
    const duals = rows.map((row, at) => (row.most === Infinity ? Math.max : Math.min)(0, program.duals[at]));
    let cost = duals.reduce(
      (sum, dual, row) => sum + dual * (dual > 0 ? rows[row].least : dual < 0 ? rows[row].most : 0),
      0,
    );
    columns.forEach((column, at) => {
      let reduced = column.cost;
      for (let entry = 0; entry < column.rows.length; entry++)
        reduced -= duals[column.rows[entry]] * column.coefficients[entry];
      cost += reduced * (reduced > 0 ? (least[at] ?? 0) : (most[at] ?? column.upper));
      if (at < amounts.length) this.losses[at] = reduced * unit;
    });
    return this.revenue - cost * unit;
  }
}
