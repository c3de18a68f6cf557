import { sumBy } from "../../../measure/sum.ts";
import type { Layout, Placement, Problem, Solution } from "../../model/problem.ts";

/** One panel of a draft. It may be empty for now. */
export interface Slot {
  panel: number;
  placements: Placement[];
}

/** A plan being reworked a panel at a time. It keeps every rule, but may lack required pieces. */
export class Draft {
  readonly slots: Slot[] = [];
  readonly cut: Int32Array;
  readonly stock: number[];
  /** Required pieces that are not cut. */
  missing: number;
  /** Empty panels are not paid for. */
  score = 0;

  private readonly problem: Problem;
  private readonly groups = new Map<number, { lot: number; cut: number }>();

  constructor(problem: Problem, solution: Solution) {
    this.problem = problem;
    this.cut = new Int32Array(problem.pieces.length);
    this.stock = problem.panels.map((panel) => panel.stock);
    this.missing = sumBy(problem.pieces, (piece) => piece.min);
    for (const { panel, count, placements } of solution) {
      for (let copy = 0; copy < count; copy++) this.fill(this.open(panel), placements);
    }
  }

  open(panel: number): Slot {
    const slot = { panel, placements: [] };
    this.stock[panel]--;
    this.slots.push(slot);
    return slot;
  }

  close(slot: Slot): void {
    this.fill(slot, []);
    this.stock[slot.panel]++;
    this.slots.splice(this.slots.indexOf(slot), 1);
  }

  fill(slot: Slot, placements: Placement[]): void {
    this.count(slot, -1);
    slot.placements = placements;
    this.count(slot, 1);
  }

  /** Whether one more of the piece may come from this panel. */
  allows(panel: number, piece: number): boolean {
    const { accepts, lot } = this.problem.panels[panel];
    const { max, match } = this.problem.pieces[piece];
    if (!accepts[piece] || this.cut[piece] >= max) return false;
    const group = this.groups.get(match);
    return !group?.cut || group.lot === lot;
  }

  toSolution(): Solution {
    const layouts = new Map<Placement[], Layout[]>();
    for (const { panel, placements } of this.slots) {
      if (placements.length === 0) continue;
      const alike = layouts.get(placements) ?? [];
      const same = alike.find((layout) => layout.panel === panel);
      if (same) same.count++;
      else layouts.set(placements, [...alike, { panel, count: 1, placements }]);
    }
    return [...layouts.values()].flat();
  }

  private count({ panel, placements }: Slot, sign: 1 | -1): void {
    const { cost, lot } = this.problem.panels[panel];
    if (placements.length > 0) this.score -= sign * cost;
    for (const { piece } of placements) {
      const { min, price, match } = this.problem.pieces[piece];
      if (this.cut[piece] + (sign > 0 ? 1 : 0) <= min) this.missing -= sign;
      this.cut[piece] += sign;
      this.score += sign * price;
      if (match >= 0) this.groups.set(match, { lot, cut: (this.groups.get(match)?.cut ?? 0) + sign });
    }
  }
}
