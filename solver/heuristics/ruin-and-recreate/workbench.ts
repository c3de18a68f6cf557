import { areaOf } from "../../model/geometry.ts";
import { indicesWhere, minBy } from "../../model/lists.ts";
import type { Layout, Problem, Solution } from "../../model/problem.ts";
import type { Scope } from "../../model/scope.ts";
import { stageLimit, stripDirections } from "../../model/traits.ts";
import { RUIN } from "../../parameters.ts";
import { drawFrom } from "../../runtime/random.ts";
import { FreePanel } from "./free-panel.ts";
import { Choice, type OpenPanel } from "./open-panel.ts";
import type { PieceRow } from "./piece-row.ts";
import { SawnPanel } from "./sawn-panel.ts";

const MOST_LEVELS_READ = 40;
const TRIES_AROUND_DEFECTS = 5;
const STEPS = { panel: 1, slot: 2, entryAroundDefects: 40 };

/** Some panels of a plan and the pieces that wait for a place, changed in moves that can be taken back. */
export class Workbench {
  panels: OpenPanel[] = [];
  /** By piece: the copies that have no place. */
  readonly waiting: Float64Array;
  /** By panel: how many more may be opened. */
  readonly stock: Float64Array;
  /** The pieces that the scope wants. */
  readonly wanted: number[];
  /** By piece, the copies that are neither laid nor waiting for now. */
  readonly aside = new Map<number, number>();
  cost = 0;
  /** The work done, for the caller to count and clear. */
  steps = 0;
  /** The pieces that the present move has taken out, and put in. */
  readonly lifted: number[] = [];
  private readonly laid: number[] = [];
  private readonly problem: Problem;
  private readonly random: () => number;
  /** By piece: the lot that it must come from, or -1. */
  private readonly lots: Int32Array;
  private readonly depth: number;
  private readonly directions: boolean[];
  private least = { length: Infinity, width: Infinity, area: Infinity };
  private readonly spares: OpenPanel[] = [];
  private readonly closed: OpenPanel[] = [];
  private readonly choice = new Choice();
  private readonly trial: PieceRow;
  private readonly isFree: boolean;

  /** Every match group that the scope wants must have its lot. */
  constructor(problem: Problem, scope: Scope, isFree: boolean, random: () => number) {
    this.problem = problem;
    this.random = random;
    this.waiting = scope.needs.slice();
    this.stock = scope.most.slice(0, -1);
    this.lots = Int32Array.from(problem.pieces, ({ match }) => scope.lots[match] ?? -1);
    this.depth = Math.min(RUIN.mostLevels, stageLimit(problem));
    this.isFree = isFree;
    this.directions = isFree ? [true] : stripDirections(problem);
    this.trial = this.newPanel().row;
    this.wanted = indicesWhere(scope.needs, (piece) => scope.needs[piece] > 0);
    this.findLeast();
  }

  /** Lays one panel of a layout on the bench. If the saw cannot cut it, its pieces go on waiting. */
  load(layout: Layout): void {
    const { pieces, panels } = this.problem;
    const open = this.newPanel();
    const isFlawed = panels[layout.panel].defects.length > 0;
    const reads = (depth: number): boolean =>
      this.directions.some((turned) => open.row.read(layout, pieces, turned, depth, isFlawed));
    this.steps += 200 * layout.placements.length;
    if (!reads(2) && !reads(this.depth) && !reads(Math.min(MOST_LEVELS_READ, stageLimit(this.problem)))) return;
    for (const { piece } of layout.placements) this.waiting[piece]--;
    this.measure(open);
    this.add(open);
  }

  solution(): Solution {
    return this.panels.map(({ row }) => ({ panel: row.panel, count: 1, placements: row.placements() }));
  }

  accepts(panel: number, piece: number): boolean {
    const { accepts, lot } = this.problem.panels[panel];
    return accepts[piece] === 1 && (this.lots[piece] < 0 || this.lots[piece] === lot);
  }

  /**
   * Takes a run of pieces off a panel, and any that then slide onto a defect. An emptied panel goes back in stock.
   * Nothing may be laid until `measureLifted`.
   */
  lift(position: number, first: number, end: number): void {
    const open = this.changing(position);
    const { row } = open;
    const panel = this.problem.panels[row.panel];
    for (let index = first; index < end; index++) {
      this.waiting[row.pieceAt(index)]++;
      this.lifted.push(row.pieceAt(index));
    }
    row.remove(first, end);
    if (row.count === 0) return this.close(position);
    const clash = panel.defects.length > 0 ? this.clashOn(row) : undefined;
    if (clash) this.lift(position, clash.index, clash.index + 1);
    else open.isStale = true;
  }

  /** Between moves: takes all copies of these pieces out of play, and lets those that were out of play wait. */
  setAside(pieces: number[]): void {
    const { aside, panels, waiting } = this;
    for (const [piece, copies] of aside) waiting[piece] += copies;
    aside.clear();
    for (const piece of pieces) aside.set(piece, 0);
    for (let position = panels.length - 1; position >= 0; position--) {
      for (let index = 0; index < panels[position]?.row.count;) {
        if (aside.has(panels[position].row.pieceAt(index))) this.lift(position, index, index + 1);
        else index++;
      }
    }
    for (const piece of pieces) {
      aside.set(piece, waiting[piece]);
      waiting[piece] = 0;
    }
    this.keepMove();
    this.findLeast();
    for (const open of panels) this.measure(open);
  }

  measureLifted(): void {
    for (const open of this.panels) if (open.isStale) this.measure(open);
  }

  /** Puts a piece where it spoils the leftovers least, or with the chance `skipChance` in the next best place. */
  lay(piece: number, onlyOnChanged: boolean, skipChance: number): boolean {
    const { choice, panels } = this;
    choice.floor = -Infinity;
    const skipped = this.random() < skipChance ? 1 : 0;
    for (let tries = 0; tries < TRIES_AROUND_DEFECTS; tries++) {
      const last = choice.open;
      choice.open = undefined;
      choice.cost = Infinity;
      for (const open of panels) if (open.isChanged || !onlyOnChanged) this.offerSlots(open, piece);
      this.steps += STEPS.panel * panels.length;
      if (!choice.open && (tries !== 1 || !skipped)) return false;
      if (!choice.open) {
        choice.open = last;
        return this.layAsChosen(piece);
      }
      if (tries >= skipped && this.layAsChosen(piece)) return true;
      choice.floor = choice.cost;
    }
    return false;
  }

  /** Starts a new panel with a piece. */
  layOnNew(piece: number, panel: number): boolean {
    const { choice, directions } = this;
    const open = this.spares.pop() ?? this.newPanel();
    open.row.reset(panel, drawFrom(directions, this.random));
    open.before = undefined;
    open.isChanged = true;
    this.measure(open);
    this.add(open);
    choice.open = undefined;
    choice.floor = -Infinity;
    choice.cost = Infinity;
    this.offerSlots(open, piece);
    if (choice.open && this.layAsChosen(piece)) return true;
    this.close(this.panels.length - 1);
    return false;
  }

  keepMove(): void {
    for (const open of this.panels) {
      if (open.before) this.spares.push(open.before);
      open.before = undefined;
      open.isChanged = false;
    }
    while (this.closed.length > 0) this.spares.push(this.closed.pop()!);
    this.lifted.length = this.laid.length = 0;
  }

  undoMove(): void {
    const { panels, waiting } = this;
    for (let position = panels.length - 1; position >= 0; position--) {
      if (panels[position].isChanged) this.close(position);
    }
    while (this.closed.length > 0) this.add(this.closed.pop()!);
    while (this.lifted.length > 0) waiting[this.lifted.pop()!]--;
    while (this.laid.length > 0) waiting[this.laid.pop()!]++;
  }

  private findLeast(): void {
    const inPlay = this.wanted.filter((piece) => !this.aside.has(piece)).map((piece) => this.problem.pieces[piece]);
    this.least = {
      length: minBy(inPlay, ({ length, width, rotate }) => (rotate ? Math.min(length, width) : length)),
      width: minBy(inPlay, ({ length, width, rotate }) => (rotate ? Math.min(length, width) : width)),
      area: minBy(inPlay, areaOf),
    };
  }

  private offerSlots(open: OpenPanel, piece: number): void {
    if (open.slotCount === 0 || !this.accepts(open.row.panel, piece)) return;
    const { length, width, rotate } = this.problem.pieces[piece];
    let tried = open.offerSlots(length, width, false, this.choice);
    if (rotate) tried += open.offerSlots(width, length, true, this.choice);
    this.steps += STEPS.slot * tried;
  }

  private layAsChosen(piece: number): boolean {
    const { choice, trial, problem } = this;
    const position = this.panels.indexOf(choice.open!);
    const { row } = choice.open!;
    const isFlawed = problem.panels[row.panel].defects.length > 0;
    if (isFlawed && !this.tryAroundDefects(row, piece, this.random() < 0.5 ? 0 : 1)) return false;
    const open = this.changing(position);
    if (isFlawed) open.row.copy(trial);
    else open.row.insert(choice.index, choice.mark, piece, problem.pieces[piece], choice.rotated);
    this.measure(open);
    this.waiting[piece]--;
    this.laid.push(piece);
    return true;
  }

  /** Makes the chosen insertion in `trial`, pushing the piece past defects on one axis, or else on the other. */
  private tryAroundDefects(row: PieceRow, piece: number, firstAxis: number): boolean {
    const { choice, trial } = this;
    for (const axis of [firstAxis, 1 - firstAxis]) {
      trial.copy(row);
      trial.insert(choice.index, choice.mark, piece, this.problem.pieces[piece], choice.rotated);
      for (;;) {
        const clash = this.clashOn(trial);
        if (!clash) return true;
        if (clash.index !== choice.index || clash.moves.length === 0) break;
        trial.widenGap(clash.index, axis, clash.moves[axis]);
      }
    }
    return false;
  }

  private clashOn(row: PieceRow): ReturnType<PieceRow["firstClash"]> {
    this.steps += STEPS.entryAroundDefects * (row.count + 2);
    return row.firstClash(this.problem.pieces, this.problem.panels[row.panel]);
  }

  /** The panel at a position, as a copy that the present move may change. It must be measured afterwards. */
  private changing(position: number): OpenPanel {
    const before = this.panels[position];
    if (before.isChanged) return before;
    const open = this.spares.pop() ?? this.newPanel();
    open.row.copy(before.row);
    open.before = before;
    // Until it is measured, further lifts choose panels by this.
    open.leftoverWorth = before.leftoverWorth;
    open.isChanged = true;
    return (this.panels[position] = open);
  }

  private measure(open: OpenPanel): void {
    open.isStale = false;
    this.steps += open.measure(this.problem.panels[open.row.panel], this.least);
  }

  private newPanel(): OpenPanel {
    return this.isFree ? new FreePanel() : new SawnPanel(this.depth);
  }

  private add(open: OpenPanel): void {
    this.panels.push(open);
    this.stock[open.row.panel]--;
    this.cost += this.problem.panels[open.row.panel].cost;
  }

  private close(position: number): void {
    const open = this.panels[position];
    this.panels[position] = this.panels[this.panels.length - 1];
    this.panels.pop();
    this.stock[open.row.panel]++;
    this.cost -= this.problem.panels[open.row.panel].cost;
    if (open.before) this.closed.push(open.before);
    this.spares.push(open);
  }
}
