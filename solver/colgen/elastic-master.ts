import { sumBy } from "../../measure/sum.ts";
import { areaOf, type Size } from "../model/geometry.ts";
import { isWithin, trimmedTo, type Pattern, type Use } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { limitsByLot, type Scope } from "../model/scope.ts";
import { ELASTIC } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import type { Duals } from "./master.ts";

const STEPS_A_TICK = 170;

interface Column extends Use {
  /** A row and its coefficient, by turns. */
  entries: number[];
  cost: number;
  /** Two patterns seldom share one, and then one of them is only passed over. */
  key: number;
  /** How far its gain falls for each further panel that is cut to it. */
  stiffness: number;
  /** A column that is far from use is passed over until this sweep. */
  wakesAt: number;
}

/** What an elastic master starts from: another one, or a guess. */
export interface Start {
  duals(): Duals;
  uses(): readonly Use[];
}

/**
 * The master without a simplex: an augmented Lagrangian, solved one column at a time. Each row is a spring. Its dual
 * moves from where it last rested, by as much as the columns leave it short or over, and each column takes the amount
 * at which it just pays. A sweep costs no more than reading the columns, and the duals never swing. Amounts and duals
 * come only near the best, which is enough to dive by, and for a Lagrangian bound.
 */
export class ElasticMaster implements Start {
  readonly problem: Problem;
  readonly search: Search;
  readonly scope: Scope;
  private columns: Column[] = [];
  private readonly keys = new Set<number>();
  private sweeps = 0;
  private readonly pieceCount: number;
  /** By row, the pieces and then the panels. A panel's price is 0, and its dual falls below that when it is scarce. */
  private readonly prices: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private readonly values: Float64Array;
  private readonly springs: Float64Array;
  private readonly supplies: Float64Array;
  /** The dual that a row would have if it had to get its most. */
  private readonly pulls: Float64Array;

  /** Patterns that were in use are trimmed to the scope, and the others that it rules out are dropped. */
  constructor(problem: Problem, search: Search, scope: Scope, start: Start, spring: number) {
    const { pieces, panels } = problem;
    const { values, thresholds } = start.duals();
    this.problem = problem;
    this.search = search;
    this.scope = scope;
    this.pieceCount = pieces.length;
    const rows = pieces.length + panels.length;
    [this.prices, this.least, this.most, this.values, this.springs, this.supplies, this.pulls] = Array.from(
      { length: 7 },
      () => new Float64Array(rows),
    );
    // What a unit of area is worth. Where stone is free, the prices give the scale.
    const rate = Math.max(
      sumBy(thresholds, (threshold) => Math.max(1, threshold)) / sumBy(panels, areaOf),
      (0.1 * sumBy(pieces, ({ price }) => price)) / sumBy(pieces, areaOf),
    );
    this.least.set(scope.musts);
    this.most.set(scope.needs);
    this.most.set(scope.most.subarray(0, -1), pieces.length);
    const springFor = (size: Size, most: number): number => (spring * rate * areaOf(size)) / (most || 1);
    pieces.forEach((piece, row) => {
      this.prices[row] = piece.price;
      this.values[row] = values[row];
      this.springs[row] = springFor(piece, scope.needs[row]);
    });
    panels.forEach((panel, at) => {
      this.values[pieces.length + at] = Math.min(0, panel.cost - thresholds[at]);
      this.springs[pieces.length + at] = springFor(panel, scope.most[at]);
    });
    const limitsOn: (Float64Array | undefined)[] = [];
    for (const set of limitsByLot(problem, scope)) for (const panel of set.panels) limitsOn[panel] = set.limits;
    for (const { pattern, amount } of start.uses()) {
      const limits = limitsOn[pattern.panel];
      if (limits && (amount > 0 || isWithin(pattern, limits))) this.keep(trimmedTo(pattern, limits), amount);
    }
    search.spend(10 + start.uses().length / 2 + rows / 8);
    this.rest();
  }

  add(pattern: Pattern): void {
    const column = this.keep(pattern, 0);
    if (column) this.adjust(column);
    this.search.spend(1);
  }

  /** Sweeps over the columns, and then lets the springs rest where they are. */
  settle(): void {
    const { columns, search } = this;
    // In a fixed order, like columns pass their errors round in a circle.
    for (let at = columns.length - 1; at > 0; at--) {
      const other = Math.floor(search.random() * (at + 1));
      const column = columns[at];
      columns[at] = columns[other];
      columns[other] = column;
    }
    let steps = (2 + ELASTIC.sweeps) * columns.length + 2 * this.values.length;
    for (const end = this.sweeps + ELASTIC.sweeps; this.sweeps < end; this.sweeps++) {
      for (const column of columns) if (column.wakesAt <= this.sweeps) steps += this.adjust(column);
    }
    this.rest();
    this.dropWorst();
    search.spend(steps / STEPS_A_TICK);
  }

  duals(): Duals {
    const { values, pieceCount } = this;
    const thresholds = values.slice(pieceCount);
    this.problem.panels.forEach(({ cost }, panel) => (thresholds[panel] = cost - thresholds[panel]));
    return { values: values.slice(0, pieceCount), thresholds };
  }

  /** Every column, in use or not. */
  uses(): readonly Use[] {
    return this.columns;
  }

  /** How many are used of one panel. */
  countOf(panel: number): number {
    return this.supplies[this.pieceCount + panel];
  }

  /** The score of the amounts, with what they leave short or over bought or sold at the duals. */
  score(): number {
    const { values, prices, supplies, least, most } = this;
    let score = -sumBy(this.problem.panels, ({ cost }, panel) => cost * this.countOf(panel));
    for (let row = 0; row < values.length; row++) {
      const margin = prices[row] - values[row];
      score += margin * (margin > 0 ? most[row] : least[row]) + values[row] * supplies[row];
    }
    return score;
  }

  private keep(pattern: Pattern, amount: number): Column | undefined {
    const { panel, pieces, counts } = pattern;
    const entries = [this.pieceCount + panel, 1];
    for (let at = 0; at < pieces.length; at++) entries.push(pieces[at] | 0, counts[at] | 0);
    let key = 0;
    for (const entry of entries) key = Math.imul(key ^ (key >>> 15) ^ entry, 0x2c1b3c6d) >> 1;
    if (pieces.length === 0 || this.keys.has(key)) return undefined;
    this.keys.add(key);
    let stiffness = 0;
    for (let at = 0; at < entries.length; at += 2) {
      stiffness += this.springs[entries[at]] * entries[at + 1] * entries[at + 1];
      this.supplies[entries[at]] += amount * entries[at + 1];
    }
    const column = { pattern, amount, entries, cost: this.problem.panels[panel].cost, key, stiffness, wakesAt: 0 };
    this.columns.push(column);
    return column;
  }

  private gainOf({ entries, cost }: Column): number {
    const { values } = this;
    let gain = -cost;
    for (let at = 0; at < entries.length; at += 2) gain += values[entries[at]] * entries[at + 1];
    return gain;
  }

  /** Returns the steps taken. */
  private adjust(column: Column): number {
    const { entries, amount } = column;
    const wanted = (ELASTIC.overshoot * this.gainOf(column)) / column.stiffness;
    if (wanted <= 0 && amount === 0) {
      column.wakesAt = this.sweeps + Math.ceil(Math.min(ELASTIC.sleep.most, -ELASTIC.sleep.aPanel * wanted));
      return 2 + entries.length / 2;
    }
    const change = Math.max(-amount, wanted);
    column.amount = amount + change;
    const { supplies, pulls, springs } = this;
    for (let at = 0; at < entries.length; at += 2) {
      const row = entries[at];
      const more = change * entries[at + 1];
      supplies[row] += more;
      this.pullTo(row, pulls[row] - more * springs[row]);
    }
    return 4 + 1.5 * entries.length;
  }

  /** At its price, a row is content with anything from its least to its most. A piece to spare is thrown away. */
  private pullTo(row: number, pull: number): void {
    const price = this.prices[row];
    this.pulls[row] = pull;
    if (pull > price) this.values[row] = Math.max(price, pull - this.springs[row] * (this.most[row] - this.least[row]));
    else this.values[row] = pull < 0 && row < this.pieceCount ? 0 : pull;
  }

  private rest(): void {
    const { values, springs, supplies, most } = this;
    for (let row = 0; row < values.length; row++)
      this.pullTo(row, values[row] + springs[row] * (most[row] - supplies[row]));
  }

  private dropWorst(): void {
    const room = Math.ceil(ELASTIC.columnsARow * this.values.length);
    if (this.columns.length < 1.3 * room) return;
    const gains = this.columns.map((column) => (column.amount > 0 ? Infinity : this.gainOf(column)));
    const least = Float64Array.from(gains).sort()[gains.length - room];
    this.columns = this.columns.filter(({ key }, at) => gains[at] >= least || !this.keys.delete(key));
    this.search.spend(gains.length / 4);
  }
}
