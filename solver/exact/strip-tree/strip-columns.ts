import { hasPanelsFor, lagrangianBound } from "../../colgen/lagrangian.ts";
import { Master, masterRows } from "../../colgen/master.ts";
import { DenseSimplex } from "../../lp/dense-simplex.ts";
import type { Column } from "../../lp/linear-program.ts";
import { indicesWhere } from "../../model/lists.ts";
import { copyScope } from "../../model/scope.ts";
import { STRIP_TREE } from "../../parameters.ts";
import { wholeBound, type Search } from "../../runtime/search.ts";
import { covers, type Counter, type Frame, type StripModel, type StripType } from "./strip-model.ts";
import type { Bonus, Contents, StripPricing } from "./strip-pricing.ts";

const MOST_ROUNDS = 2000;

/** A slicing is the first cuts of one panel: how many strips of each type it is parted into. */
export type StripColumn =
  | { kind: "strip"; type: StripType; contents: Contents }
  | { kind: "slicing"; frame: Frame; contents: Contents }
  /** The activity of a strip type's row. */
  | { kind: "room"; type: StripType }
  | { kind: "missing" }
  | { kind: "other" };

/** One side of a branch. Panel and piece counts narrow the scope; a counter becomes a row. */
export type Subject = { panels: number } | { made: number } | { counter: Counter };
export interface Limit {
  subject: Subject;
  side: "atMost" | "atLeast";
  count: number;
}

type PricedSlicing = { frame: Frame; slicing: Contents & { value: number } };

const MISSING: StripColumn = { kind: "missing" };
const OTHER: StripColumn = { kind: "other" };

function coefficientIn(counter: Counter, column: StripColumn): number {
  if (counter.counts === "slicings") return Number(column.kind === "slicing" && column.frame === counter.frame);
  if (column.kind !== "strip" || !covers(counter, column.type)) return 0;
  if (counter.counts === "strips") return 1;
  const { things, counts } = column.contents;
  let sum = 0;
  for (let at = 0; at < things.length; at++) if (counter.counts.has(things[at])) sum += counts[at];
  return sum;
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
  private counterRows: { counter: Counter; side: Limit["side"]; count: number; row: number }[] = [];
  private readonly worths: Float64Array;
  private readonly typeValues: Float64Array;

  constructor(model: StripModel, pricing: StripPricing, search: Search) {
    this.model = model;
    this.pricing = pricing;
    this.search = search;
    this.program = new DenseSimplex(search, masterRows(model.problem));
    this.master = new Master(model.problem, this.program, { allowsSurplus: false, penalty: STRIP_TREE.penalty });
    this.columns = Array<StripColumn>(this.master.ownColumns).fill(OTHER);
    this.typeRows = new Int32Array(model.types.length).fill(-1);
    this.typeValues = new Float64Array(model.types.length);
    this.worths = new Float64Array(model.problem.panels.length);
  }

  /** Becomes a solved node's child, with its basis and its likeliest columns. */
  descendFrom(parent: StripColumns, limit?: Limit): void {
    const marked = parent.columnsToDrop();
    const rowNumbers = this.program.copyFrom(parent.program, marked);
    this.columns = parent.columns.filter((_, index) => !marked[index]);
    parent.typeRows.forEach((row, type) => (this.typeRows[type] = row < 0 ? -1 : rowNumbers[row]));
    this.counterRows = parent.counterRows.map((entry) => ({ ...entry, row: rowNumbers[entry.row] }));
    this.master.scope = parent.master.scope;
    this.master.penalty = parent.master.penalty;
    this.search.spend(5 + this.columns.length / 20);
    if (limit) this.impose(limit);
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
      if (isSolved && !master.raisePenalty(indicesWhere(this.columns, (at) => this.columns[at] === MISSING))) break;
    }
    return bound;
  }

  private columnsToDrop(): Uint8Array {
    const { program, columns } = this;
    const marked = new Uint8Array(columns.length);
    const isInPlay = new Uint8Array(this.model.types.length);
    const costs: number[] = [];
    columns.forEach((column, index) => {
      if (column.kind === "other" || column.kind === "missing") return;
      const isBasic = program.isBasic(index);
      if (column.kind !== "room" && !isBasic) costs.push(program.reducedCost(index));
      else if (column.kind === "slicing") for (const type of column.contents.things) isInPlay[type] = 1;
      else if (isBasic === (column.kind === "strip")) isInPlay[column.type.index] = 1;
    });
    const dearest = Float64Array.from(costs).sort()[Math.floor(STRIP_TREE.spareColumns * program.rowCount)] ?? Infinity;
    columns.forEach((column, index) => {
      if (column.kind === "other" || column.kind === "missing") return;
      const hasRows =
        column.kind === "slicing"
          ? column.contents.things.every((type) => isInPlay[type])
          : isInPlay[column.type.index];
      const isDear = column.kind !== "room" && !program.isBasic(index) && program.reducedCost(index) > dearest;
      marked[index] = Number(!hasRows || isDear);
    });
    return marked;
  }

  private impose({ subject, side, count }: Limit): void {
    const { program, master } = this;
    const isUpper = side === "atMost";
    if ("counter" in subject) {
      const coefficients = this.columns.map((column) => coefficientIn(subject.counter, column));
      const row = program.addRow(isUpper ? -Infinity : count, isUpper ? count : Infinity, coefficients);
      this.counterRows.push({ counter: subject.counter, side, count, row });
      this.columns.push(OTHER);
      if (!isUpper) this.add(MISSING, master.missingColumn(row));
      return;
    }
    const scope = copyScope(master.scope);
    if ("panels" in subject) scope[isUpper ? "most" : "least"][subject.panels] = count;
    else scope[isUpper ? "needs" : "musts"][subject.made] = count;
    master.setScope(scope);
    if ("panels" in subject) return;
    const everywhere = { counts: new Set([subject.made]), frame: undefined, leastWidth: 0 };
    this.columns.forEach((column, index) => {
      if (coefficientIn(everywhere, column) > scope.needs[subject.made]) program.setColumnBounds(index, 0, 0);
    });
  }

  /** The best slicing of each frame at the best strips' own values, and the Lagrangian bound that they give. */
  private price(): { bound: number; slicings: PricedSlicing[] } {
    const { model, pricing, worths } = this;
    const { scope, values, unit } = this.master;
    const { duals } = this.program;
    const bonuses: Bonus[] = [];
    let owed = 0;
    for (const { counter, side, count, row } of this.counterRows) {
      if (side === "atMost" ? duals[row] > -1e-12 : duals[row] < 1e-12) continue;
      bonuses.push({ counter, amount: duals[row] * unit });
      owed += duals[row] * unit * count;
    }
    const isInUse = (frame: Frame): boolean => scope.most[frame.panel] > 0;
    pricing.priceStrips(values, scope.needs, bonuses, isInUse);
    const slicings = model.frames.filter(isInUse).map((frame) => ({ frame, slicing: pricing.bestSlicing(frame) }));
    worths.fill(0);
    for (const { frame, slicing } of slicings) worths[frame.panel] = Math.max(worths[frame.panel], slicing.value);
    this.search.spend(6 + model.types.length / 10 + pricing.frontier.steps / 300);
    pricing.frontier.steps = 0;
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
      if (!isNew) continue;
      const rows = types.map((type) => this.rowOf(type));
      this.add({ kind: "slicing", frame, contents: slicing }, master.panelColumn(frame.panel, rows, slicing.counts));
    }
    for (const type of strips) {
      const contents = pricing.bestStrip(type);
      const rows = [...contents.things, this.rowOf(type)];
      this.add({ kind: "strip", type, contents }, { cost: 0, rows, coefficients: [...contents.counts, -1] });
    }
    this.search.spend(3 + 1.5 * (this.columns.length - before));
    return this.columns.length > before;
  }

  /** The row says that a type's strips have room in the slicings. */
  private rowOf(type: StripType): number {
    if (this.typeRows[type.index] < 0) {
      this.typeRows[type.index] = this.program.addRow(0, Infinity);
      this.columns.push({ kind: "room", type });
    }
    return this.typeRows[type.index];
  }

  private add(column: StripColumn, entries: Column): void {
    const rows = [...entries.rows];
    const coefficients = [...entries.coefficients];
    for (const { counter, row } of this.counterRows) {
      const coefficient = coefficientIn(counter, column);
      if (coefficient === 0) continue;
      rows.push(row);
      coefficients.push(coefficient);
    }
    this.columns.push(column);
    this.program.addColumns([{ cost: entries.cost, rows, coefficients }]);
  }
}
