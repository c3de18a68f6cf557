import { lagrangianBound, panelTerm } from "../columns/lagrangian.ts";
import { moneyUnit } from "../columns/master.ts";
import { copyScope, wholeScope, type Scope } from "../columns/scope.ts";
import { DenseSimplex } from "../lp/dense-simplex.ts";
import type { Column } from "../lp/linear-program.ts";
import { wholeBound } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { covers, type Frame, type Gauge, type StripModel, type Tally } from "./strip-model.ts";
import type { Bonus, Contents, StripPricing } from "./strip-pricing.ts";

/** What a broken requirement costs, in panels: at first, and at most. */
const FIRST_PENALTY = 5;
const MOST_PENALTY = 1e5;
const TOLERANCE = 1e-8;
const MOST_ROUNDS = 2000;
/** A child keeps this many of its parent's unused columns for each row. */
const SPARE_COLUMNS = 1.5;
const STRIPS_A_ROUND = 6;

export type StripColumn =
  | { kind: "strip"; gauge: Gauge; contents: Contents }
  | { kind: "stack"; frame: Frame; contents: Contents }
  /** The activity of a gauge's row. */
  | { kind: "gauge"; gauge: Gauge }
  | { kind: "penalty" }
  | { kind: "other" };

/** One side of a branch. Panel and piece counts narrow the scope; a tally becomes a row. */
export type Subject = { panels: number } | { made: number } | { tally: Tally };
export interface Limit {
  subject: Subject;
  side: "atMost" | "atLeast";
  count: number;
}

const PENALTY: StripColumn = { kind: "penalty" };
const OTHER: StripColumn = { kind: "other" };

function coefficientIn(tally: Tally, column: StripColumn): number {
  if (tally.counts === "stacks") return Number(column.kind === "stack" && column.frame === tally.frame);
  if (column.kind !== "strip" || !covers(tally, column.gauge)) return 0;
  if (tally.counts === "strips") return 1;
  const { things, counts } = column.contents;
  let sum = 0;
  for (let at = 0; at < things.length; at++) if (tally.counts.has(things[at])) sum += counts[at];
  return sum;
}

/**
 * One node's linear program. Strips hold pieces, and stacks give strips their room on panels, so the same few columns
 * combine into many layouts. A gauge has a row only while it is in play. Money is in panels inside.
 */
export class StripMaster {
  readonly program: DenseSimplex;
  scope: Scope;
  columns: StripColumn[];
  /** The program's score after the last solve. */
  score = 0;
  private readonly model: StripModel;
  private readonly pricing: StripPricing;
  private readonly search: Search;
  private readonly unit: number;
  private readonly gaugeRows: Int32Array;
  private tallyRows: { tally: Tally; side: Limit["side"]; count: number; row: number }[] = [];
  private penalty = FIRST_PENALTY;
  private readonly values: Float64Array;
  private readonly worths: Float64Array;
  private readonly gaugeValues: Float64Array;

  constructor(model: StripModel, pricing: StripPricing, search: Search) {
    const { pieces, panels } = model.problem;
    [this.model, this.pricing, this.search] = [model, pricing, search];
    this.unit = moneyUnit(model.problem);
    this.scope = wholeScope(model.problem);
    this.gaugeRows = new Int32Array(model.gauges.length).fill(-1);
    this.gaugeValues = new Float64Array(model.gauges.length);
    this.values = new Float64Array(pieces.length);
    this.worths = new Float64Array(panels.length);
    this.program = new DenseSimplex(search, pieces.length + panels.length + 1);
    const single = (row: number, cost: number, upper: number): Column => ({
      cost,
      upper,
      rows: [row],
      coefficients: [1],
    });
    const first = [
      ...pieces.map((piece, row) => single(row, piece.price / this.unit, piece.max - piece.min)),
      ...pieces.map((_, row) => single(row, FIRST_PENALTY, Infinity)),
      ...panels.map((_, panel) => this.stackColumn(panel, { things: [], counts: [] })),
    ];
    this.program.addColumns(first);
    this.columns = first.map((_, index) => (index >= pieces.length && index < 2 * pieces.length ? PENALTY : OTHER));
    pieces.forEach((piece, row) => this.program.setRowBounds(row, piece.max, piece.max));
    this.scope.most.forEach((most, index) => this.program.setRowBounds(pieces.length + index, -Infinity, most));
  }

  /** Becomes a solved master's child, with its basis and its likeliest columns. */
  descendFrom(parent: StripMaster, limit: Limit | undefined): void {
    const marked = parent.columnsToDrop();
    const rowNumbers = this.program.copyFrom(parent.program, marked);
    this.columns = parent.columns.filter((_, index) => !marked[index]);
    parent.gaugeRows.forEach((row, gauge) => (this.gaugeRows[gauge] = row < 0 ? -1 : rowNumbers[row]));
    this.tallyRows = parent.tallyRows.map((entry) => ({ ...entry, row: rowNumbers[entry.row] }));
    [this.scope, this.penalty] = [parent.scope, parent.penalty];
    this.search.spend(5 + this.columns.length / 20);
    if (limit) this.impose(limit);
  }

  /** Lets the program use fewer panels than the scope says, so that its score shows how much room there is to spare. */
  dropLeastCounts(): void {
    const { pieces } = this.model.problem;
    this.scope = { ...this.scope, least: new Float64Array(this.scope.least.length) };
    this.scope.most.forEach((most, index) => this.program.setRowBounds(pieces.length + index, -Infinity, most));
  }

  /** Generates columns until the program is solved or cannot beat the cutoff. Returns a true bound on the score. */
  relax(cutoff: number): number {
    const { program, unit } = this;
    const revenue = this.model.problem.pieces.reduce((sum, piece) => sum + piece.price * piece.max, 0);
    if (
      panelTerm(
        this.scope,
        this.model.problem.panels.map(() => 0),
      ) < 0
    )
      return -Infinity;
    let bound = Infinity;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      program.solve();
      this.score = revenue - program.objective * unit;
      const priced = this.price();
      if (priced.bound < bound) bound = priced.bound;
      if (wholeBound(bound) <= cutoff || this.search.isOver()) break;
      const isSolved = priced.bound - this.score < 1e-7 * unit || !this.addColumns(priced.stacks);
      if (isSolved && !this.raisePenalty()) break;
    }
    return bound;
  }

  /** Makes broken requirements dearer, if the last solve has any. */
  private raisePenalty(): boolean {
    const { columns, program } = this;
    if (this.penalty >= MOST_PENALTY || !columns.some((column, at) => column === PENALTY && program.primal[at] > 1e-7))
      return false;
    this.penalty *= 8;
    columns.forEach((column, at) => column === PENALTY && program.setCost(at, this.penalty));
    return true;
  }

  private columnsToDrop(): Uint8Array {
    const { program, columns } = this;
    const marked = new Uint8Array(columns.length);
    const isInPlay = new Uint8Array(this.model.gauges.length);
    const costs: number[] = [];
    columns.forEach((column, index) => {
      if (column.kind === "other" || column.kind === "penalty") return;
      const isBasic = program.isBasic(index);
      if (column.kind !== "gauge" && !isBasic) costs.push(program.reducedCost(index));
      else if (column.kind === "stack") for (const gauge of column.contents.things) isInPlay[gauge] = 1;
      else if (isBasic === (column.kind === "strip")) isInPlay[column.gauge.index] = 1;
    });
    const dearest = Float64Array.from(costs).sort()[Math.floor(SPARE_COLUMNS * program.rowCount)] ?? Infinity;
    columns.forEach((column, index) => {
      if (column.kind === "other" || column.kind === "penalty") return;
      const hasRows =
        column.kind === "stack"
          ? column.contents.things.every((gauge) => isInPlay[gauge])
          : isInPlay[column.gauge.index];
      const isDear = column.kind !== "gauge" && !program.isBasic(index) && program.reducedCost(index) > dearest;
      marked[index] = Number(!hasRows || isDear);
    });
    return marked;
  }

  private impose({ subject, side, count }: Limit): void {
    const { program } = this;
    const { pieces } = this.model.problem;
    if ("tally" in subject) {
      const { tally } = subject;
      const coefficients = this.columns.map((column) => coefficientIn(tally, column));
      const row =
        side === "atMost"
          ? program.addRow(-Infinity, count, coefficients)
          : program.addRow(count, Infinity, coefficients);
      this.tallyRows.push({ tally, side, count, row });
      this.columns.push(OTHER);
      if (side === "atLeast")
        this.add(PENALTY, { cost: this.penalty, upper: Infinity, rows: [row], coefficients: [1] });
      return;
    }
    const scope = (this.scope = copyScope(this.scope));
    if ("panels" in subject) {
      const index = subject.panels;
      scope[side === "atMost" ? "most" : "least"][index] = count;
      program.setRowBounds(pieces.length + index, scope.least[index] || -Infinity, scope.most[index]);
      return;
    }
    const piece = subject.made;
    scope[side === "atMost" ? "needs" : "musts"][piece] = count;
    program.setColumnBounds(piece, pieces[piece].max - scope.needs[piece], pieces[piece].max - scope.musts[piece]);
    const everywhere = { counts: new Set([piece]), frame: undefined, leastWidth: 0 };
    this.columns.forEach((column, index) => {
      if (coefficientIn(everywhere, column) > scope.needs[piece]) program.setUpper(index, 0);
    });
  }

  /** The best stack on each frame at the best strips' own values, and the Lagrangian bound that they give. */
  private price(): { bound: number; stacks: { frame: Frame; stack: Contents & { value: number } }[] } {
    const { model, pricing, scope, values, worths, unit } = this;
    const { duals } = this.program;
    for (let piece = 0; piece < values.length; piece++) values[piece] = duals[piece] * unit;
    const bonuses: Bonus[] = [];
    let owed = 0;
    for (const { tally, side, count, row } of this.tallyRows) {
      if (side === "atMost" ? duals[row] > -1e-12 : duals[row] < 1e-12) continue;
      bonuses.push({ tally, amount: duals[row] * unit });
      owed += duals[row] * unit * count;
    }
    const isInUse = (frame: Frame): boolean => scope.most[frame.panel] > 0;
    pricing.priceStrips(values, scope.needs, bonuses, isInUse);
    const stacks = model.frames.filter(isInUse).map((frame) => ({ frame, stack: pricing.bestStack(frame) }));
    worths.fill(0);
    for (const { frame, stack } of stacks) worths[frame.panel] = Math.max(worths[frame.panel], stack.value);
    this.search.spend(6 + model.gauges.length / 10 + pricing.frontier.steps / 300);
    pricing.frontier.steps = 0;
    return { bound: lagrangianBound(model.problem, scope, values, worths) - owed, stacks };
  }

  private addColumns(stacks: { frame: Frame; stack: Contents & { value: number } }[]): boolean {
    const { model, pricing, gaugeValues, gaugeRows, unit } = this;
    const { pieces, panels } = model.problem;
    const { duals } = this.program;
    const before = this.columns.length;
    gaugeRows.forEach((row, gauge) => (gaugeValues[gauge] = row < 0 ? 0 : duals[row] * unit));
    const gainOf = (gauge: Gauge): number => pricing.stripValues[gauge.index] - gaugeValues[gauge.index];
    const strips = new Set(
      model.gauges
        .filter((gauge) => gaugeRows[gauge.index] >= 0 && gainOf(gauge) > TOLERANCE * unit)
        .sort((a, b) => gainOf(b) - gainOf(a))
        .slice(0, STRIPS_A_ROUND),
    );
    for (const { frame, stack } of stacks) {
      const cost =
        panels[frame.panel].cost - (duals[pieces.length + frame.panel] + duals[pieces.length + panels.length]) * unit;
      if (stack.value <= cost + TOLERANCE * unit) continue;
      const gauges = stack.things.map((gauge) => model.gauges[gauge]);
      const paid = gauges.reduce((sum, gauge, at) => sum - stack.counts[at] * gainOf(gauge), stack.value);
      const isNew = gauges.some((gauge) => gaugeRows[gauge.index] < 0) || Math.abs(paid - cost) > TOLERANCE * unit;
      for (const gauge of gauges) if (gainOf(gauge) > TOLERANCE * unit || gaugeRows[gauge.index] < 0) strips.add(gauge);
      if (isNew) this.addStack(frame, stack);
    }
    for (const gauge of strips) this.addStrip(gauge, pricing.bestStrip(gauge));
    this.search.spend(3 + 1.5 * (this.columns.length - before));
    return this.columns.length > before;
  }

  /** The row says that a gauge's strips have room in the stacks. */
  private rowOf(gauge: Gauge): number {
    if (this.gaugeRows[gauge.index] < 0) {
      this.gaugeRows[gauge.index] = this.program.addRow(0, Infinity);
      this.columns.push({ kind: "gauge", gauge });
    }
    return this.gaugeRows[gauge.index];
  }

  private addStrip(gauge: Gauge, contents: Contents): void {
    const [rows, coefficients] = [
      [...contents.things, this.rowOf(gauge)],
      [...contents.counts, -1],
    ];
    this.add({ kind: "strip", gauge, contents }, { cost: 0, upper: Infinity, rows, coefficients });
  }

  private addStack(frame: Frame, contents: Contents): void {
    this.add({ kind: "stack", frame, contents }, this.stackColumn(frame.panel, contents));
  }

  private stackColumn(panel: number, { things, counts }: Contents): Column {
    const { pieces, panels } = this.model.problem;
    const rows = [
      ...things.map((gauge) => this.rowOf(this.model.gauges[gauge])),
      pieces.length + panel,
      pieces.length + panels.length,
    ];
    return { cost: panels[panel].cost / this.unit, upper: Infinity, rows, coefficients: [...counts, 1, 1] };
  }

  private add(column: StripColumn, entries: Column): void {
    const [rows, coefficients] = [[...entries.rows], [...entries.coefficients]];
    for (const { tally, row } of this.tallyRows) {
      const coefficient = coefficientIn(tally, column);
      if (coefficient === 0) continue;
      rows.push(row);
      coefficients.push(coefficient);
    }
    this.columns.push(column);
    this.program.addColumns([{ ...entries, rows, coefficients }]);
  }
}
