import { hasPanelsFor, lagrangianBound } from "../../colgen/lagrangian.ts";
import { Master, masterRows } from "../../colgen/master.ts";
import { DenseSimplex } from "../../lp/dense-simplex.ts";
import type { Column } from "../../lp/linear-program.ts";
import { indicesWhere } from "../../model/lists.ts";
import { copyScope, type Scope } from "../../model/scope.ts";
import { STRIP_TREE } from "../../parameters.ts";
import { wholeBound, type Search } from "../../runtime/search.ts";
import { coefficientIn, type Limit, type StripColumn } from "./column-kinds.ts";
import type { Counter, Frame, StripModel, StripType } from "./strip-model.ts";
import type { Bonus, Contents, StripPricing } from "./strip-pricing.ts";

const MOST_ROUNDS = 2000;
const MISSING: StripColumn = { kind: "missing" };

type PricedSlicing = { frame: Frame; slicing: Contents & { value: number } };

/** A solved node without its basis inverse: small enough to keep thousands of, and to send to another thread. */
export interface Sketch {
  scope: Scope;
  penalty: number;
  open: Uint8Array;
  columns: StripColumn[];
  basis: Int8Array;
}

/**
 * One node's master, with columns for strips and slicings. Strips hold pieces, and slicings give strips their room on
 * panels, so the same few columns combine into many layouts. A strip type has a row only while it is in play.
 */
export class StripColumns {
  readonly master: Master<DenseSimplex>;
  /** One for each of the program's columns. */
  columns: StripColumn[];
  private readonly program: DenseSimplex;
  private readonly model: StripModel;
  private readonly pricing: StripPricing;
  private readonly search: Search;
  private readonly typeRows: Int32Array;
  private counterRows: { limit: Limit<{ counter: Counter }>; row: number }[] = [];
  /** By strip type, 1 while a better solution may use it. Nodes share this array, so a change makes a new one. */
  private open: Uint8Array;
  /** The columns that its children go without. */
  private marked: Uint8Array | undefined;
  private readonly worths: Float64Array;
  private readonly typeValues: Float64Array;

  constructor(model: StripModel, pricing: StripPricing, search: Search) {
    this.model = model;
    this.pricing = pricing;
    this.search = search;
    this.program = new DenseSimplex(search, masterRows(model.problem));
    this.master = new Master(model.problem, this.program, { allowsSurplus: false, penalty: STRIP_TREE.penalty });
    this.columns = Array<StripColumn>(this.master.ownColumns).fill({ kind: "master's own" });
    this.typeRows = new Int32Array(model.types.length).fill(-1);
    this.open = Uint8Array.from(model.types, ({ frame }) => Number(this.master.scope.most[frame.panel] > 0));
    this.typeValues = new Float64Array(model.types.length);
    this.worths = new Float64Array(model.problem.panels.length);
  }

  /** Becomes a node's child, with its basis and its likeliest columns. */
  descendFrom(parent: StripColumns, limit?: Limit): void {
    const marked = (parent.marked ??= parent.columnsToDrop());
    this.marked = undefined;
    const rowNumbers = this.program.copyFrom(parent.program, marked);
    this.columns = parent.columns.filter((_, index) => !marked[index]);
    parent.typeRows.forEach((row, type) => (this.typeRows[type] = row < 0 ? -1 : rowNumbers[row]));
    this.counterRows = parent.counterRows.map(({ limit, row }) => ({ limit, row: rowNumbers[row] }));
    this.master.scope = parent.master.scope;
    this.master.penalty = parent.master.penalty;
    this.open = parent.open;
    this.search.spend(5 + this.columns.length / 20);
    if (limit) this.impose(limit);
  }

  sketch(): Sketch {
    const { master, open } = this;
    const marked = this.columnsToDrop();
    const columns = this.columns.filter((_, index) => index >= master.ownColumns && !marked[index]);
    this.search.spend(5 + this.columns.length / 20);
    return { scope: master.scope, penalty: master.penalty, open, columns, basis: this.program.basisWithout(marked) };
  }

  /** Becomes the node that was sketched, yet to be solved. `blank` is one that is still as it was made. */
  restore(blank: StripColumns, { scope, penalty, open, columns, basis }: Sketch): void {
    this.descendFrom(blank);
    this.master.setPenalty(penalty);
    for (const column of columns) {
      if (column.kind === "room") this.rowOf(column.type);
      else if (column.kind === "count") this.addCounter(column.limit);
      else if (column.kind === "strip") this.addStrip(column);
      else if (column.kind === "slicing") this.addSlicing(column);
    }
    this.program.startFrom(basis);
    this.narrow(scope, open);
    this.search.spend(columns.length * (0.4 + this.counterRows.length / 25));
  }

  /** Generates columns until the program is solved or cannot beat the cutoff. Returns a true bound on the score. */
  relax(cutoff: number): number {
    const { master } = this;
    if (!hasPanelsFor(master.scope)) return -Infinity;
    let bound = Infinity;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      master.solve();
      const priced = this.price();
      if (priced.bound < bound) bound = priced.bound;
      if (wholeBound(bound) <= cutoff || this.search.isOver()) break;
      const isSolved = priced.bound - master.score < 1e-7 * master.unit || !this.addColumns(priced.slicings);
      if (!isSolved || master.raisePenalty(indicesWhere(this.columns, (at) => this.columns[at] === MISSING))) continue;
      this.ruleOut(Math.max(0, priced.bound - cutoff - 1) + 1e-6 * master.unit, priced.slicings);
      break;
    }
    return bound;
  }

  /** Rules out what would by itself, at the last prices, take more than `gap` off their bound. */
  private ruleOut(gap: number, slicings: PricedSlicing[]): void {
    const { model, master, pricing } = this;
    const scope = copyScope(master.scope);
    const { needs, musts } = scope;
    model.problem.pieces.forEach(({ price }, piece) => {
      const margin = price - master.values[piece];
      if (margin > 0) musts[piece] = Math.max(musts[piece], needs[piece] - Math.floor(gap / margin));
      if (margin < 0) needs[piece] = Math.min(needs[piece], musts[piece] + Math.floor(gap / -margin));
    });
    const open = this.open.slice();
    for (const { frame, slicing } of slicings) {
      const behind = this.worths[frame.panel] - slicing.value;
      for (const { index } of pricing.typesThatLose(frame, gap - behind)) open[index] = 0;
    }
    this.search.spend(pricing.takeTicks());
    this.narrow(scope, open);
  }

  private narrow(scope: Scope, open: Uint8Array): void {
    this.master.setScope(scope);
    this.open = open;
    this.columns.forEach((column, index) => {
      if (column.kind === "strip" && this.isBarred(column)) this.program.setColumnBounds(index, 0, 0);
    });
    this.search.spend(2 + this.columns.length / 40);
  }

  private isBarred({ type, contents: { things, counts } }: StripColumn & { kind: "strip" }): boolean {
    const { needs } = this.master.scope;
    for (let at = 0; at < things.length; at++) if (counts[at] > needs[things[at]]) return true;
    return !this.open[type];
  }

  private columnsToDrop(): Uint8Array {
    const { program, columns, open } = this;
    const marked = new Uint8Array(columns.length);
    // A row with one basic column, and that no slicing, holds it at zero and ties nothing else.
    const basics = new Uint16Array(this.model.types.length);
    const spare: number[] = [];
    for (let index = this.master.ownColumns; index < columns.length; index++) {
      const column = columns[index];
      if (!program.isBasic(index)) continue;
      if (column.kind === "room" || column.kind === "strip") basics[column.type]++;
      else if (column.kind === "slicing") for (const type of column.contents.things) basics[type] += 2;
    }
    const isInPlay = basics.map((count) => Number(count > 1));
    const isUsable = (type: number): number => isInPlay[type] & open[type];
    for (let index = this.master.ownColumns; index < columns.length; index++) {
      const column = columns[index];
      if (column.kind === "room" || column.kind === "strip") marked[index] = 1 - isInPlay[column.type];
      if ((column.kind !== "strip" && column.kind !== "slicing") || program.isBasic(index)) continue;
      const mayStay =
        column.kind === "strip"
          ? isInPlay[column.type] && !this.isBarred(column)
          : column.contents.things.every(isUsable);
      if (mayStay) spare.push(index);
      else marked[index] = 1;
    }
    const room = Math.floor(STRIP_TREE.spareColumns * program.rowCount);
    if (spare.length <= room) return marked;
    const costs = spare.map((index) => program.reducedCost(index));
    const dearest = new Float64Array(costs).sort()[room];
    spare.forEach((index, at) => (marked[index] = Number(costs[at] > dearest)));
    return marked;
  }

  private impose({ subject, side, count }: Limit): void {
    if ("counter" in subject) return this.addCounter({ subject, side, count });
    const isUpper = side === "atMost";
    const scope = copyScope(this.master.scope);
    if ("panels" in subject) scope[isUpper ? "most" : "least"][subject.panels] = count;
    else scope[isUpper ? "needs" : "musts"][subject.made] = count;
    const open = this.open.map((isOpen, type) => (scope.most[this.model.types[type].frame.panel] > 0 ? isOpen : 0));
    this.narrow(scope, open);
  }

  /** The best slicing of each frame at the best strips' own values, and the Lagrangian bound that they give. */
  private price(): { bound: number; slicings: PricedSlicing[] } {
    const { model, pricing, worths } = this;
    const { scope, values, unit } = this.master;
    const { duals } = this.program;
    const bonuses: Bonus[] = [];
    let owed = 0;
    for (const { limit, row } of this.counterRows) {
      if (limit.side === "atMost" ? duals[row] > -1e-12 : duals[row] < 1e-12) continue;
      bonuses.push({ counter: limit.subject.counter, amount: duals[row] * unit });
      owed += duals[row] * unit * limit.count;
    }
    pricing.priceStrips(values, scope.needs, bonuses, this.open);
    const inUse = model.frames.filter((frame) => scope.most[frame.panel] > 0);
    const slicings = inUse.map((frame) => ({ frame, slicing: pricing.bestSlicing(frame) }));
    worths.fill(0);
    for (const { frame, slicing } of slicings) worths[frame.panel] = Math.max(worths[frame.panel], slicing.value);
    this.search.spend(6 + model.types.length / 10 + pricing.takeTicks());
    return { bound: lagrangianBound(model.problem, scope, values, worths) - owed, slicings };
  }

  private addColumns(slicings: PricedSlicing[]): boolean {
    const { model, pricing, typeValues, typeRows, master } = this;
    const { tolerance } = master;
    const before = this.columns.length;
    typeRows.forEach((row, type) => (typeValues[type] = row < 0 ? 0 : this.program.duals[row] * master.unit));
    const gainOf = (type: StripType): number => pricing.stripValues[type.index] - typeValues[type.index];
    const gaining = model.types.filter((type) => typeRows[type.index] >= 0 && gainOf(type) > tolerance);
    const strips = new Set(gaining.sort((a, b) => gainOf(b) - gainOf(a)).slice(0, STRIP_TREE.stripsARound));
    for (const { frame, slicing } of slicings) {
      const cost = master.thresholds[frame.panel];
      if (slicing.value <= cost + tolerance) continue;
      const types = slicing.things.map((type) => model.types[type]);
      const paid = types.reduce((rest, type, at) => rest - slicing.counts[at] * gainOf(type), slicing.value);
      const isNew = types.some((type) => typeRows[type.index] < 0) || Math.abs(paid - cost) > tolerance;
      for (const type of types) if (gainOf(type) > tolerance || typeRows[type.index] < 0) strips.add(type);
      if (isNew) this.addSlicing({ kind: "slicing", frame: frame.index, contents: slicing });
    }
    for (const type of strips) this.addStrip({ kind: "strip", type: type.index, contents: pricing.bestStrip(type) });
    this.search.spend(3 + 1.5 * (this.columns.length - before));
    return this.columns.length > before;
  }

  /** The row says that a type's strips have room in the slicings. */
  private rowOf(type: number): number {
    if (this.typeRows[type] < 0) {
      this.typeRows[type] = this.program.addRow(0, Infinity);
      this.columns.push({ kind: "room", type });
    }
    return this.typeRows[type];
  }

  private addCounter(limit: Limit<{ counter: Counter }>): void {
    const { subject, side, count } = limit;
    const coefficients = this.columns.map((column) => coefficientIn(this.model, subject.counter, column));
    const [lower, upper] = side === "atMost" ? [-Infinity, count] : [count, Infinity];
    const row = this.program.addRow(lower, upper, coefficients);
    this.counterRows.push({ limit, row });
    this.columns.push({ kind: "count", limit });
    if (side === "atLeast") this.add(MISSING, this.master.missingColumn(row));
  }

  private addSlicing(column: StripColumn & { kind: "slicing" }): void {
    const { things, counts } = column.contents;
    const rows = things.map((type) => this.rowOf(type));
    this.add(column, this.master.panelColumn(this.model.frames[column.frame].panel, rows, counts));
  }

  private addStrip(column: StripColumn & { kind: "strip" }): void {
    const { things, counts } = column.contents;
    this.add(column, { cost: 0, rows: [...things, this.rowOf(column.type)], coefficients: [...counts, -1] });
  }

  private add(column: StripColumn, entries: Column): void {
    const rows = [...entries.rows];
    const coefficients = [...entries.coefficients];
    for (const { limit, row } of this.counterRows) {
      const coefficient = coefficientIn(this.model, limit.subject.counter, column);
      if (coefficient === 0) continue;
      rows.push(row);
      coefficients.push(coefficient);
    }
    this.columns.push(column);
    this.program.addColumns([{ cost: entries.cost, rows, coefficients }]);
  }
}
