import type { FirstCut, LayoutKind, Objective } from "../format/job.ts";

/**
 * A piece that starts at `x` and ends at `end` is clear of a defect along the length when `end <= x0` or `x >= x1`,
 * and likewise across. A defect thinner than the kerf has `x0 > x1`, and the same test holds.
 */
export interface Defect {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

export interface Piece {
  length: number;
  width: number;
  /** At least this many must be cut: all of them under `cost` and `length`. */
  min: number;
  max: number;
  /** 0 unless the objective is `profit`. */
  price: number;
  rotate: boolean;
  /** Stacks are numbered from 0. */
  stack: number;
  /** The group that shares a lot, numbered from 0, or -1. */
  match: number;
  /** Lower is more urgent; `Infinity` when the job gives none. */
  priority: number;
}

export interface Panel {
  /** The usable size, rounded down to the grid. */
  length: number;
  width: number;
  cost: number;
  /** Always finite: no plan needs more panels than there are pieces. */
  stock: number;
  lot: number;
  defects: Defect[];
  /** By piece: 1 when material and choice of slabs allow it, and it fits the usable size one way or the other. */
  accepts: Uint8Array;
}

/**
 * A job as the search sees it: whole numbers, with no kerf and no trim. The kerf is added to every piece and to the
 * usable panel, positions start at the trimmed corner, and sizes and money are divided by their common factors.
 */
export interface Problem {
  objective: Objective;
  layout: LayoutKind;
  firstCut: FirstCut;
  /** `Infinity` when there is no limit. */
  maxOpenStacks: number;
  pieces: Piece[];
  panels: Panel[];
}

export interface Placement {
  piece: number;
  x: number;
  y: number;
  rotated: boolean;
}

export interface Layout {
  panel: number;
  count: number;
  placements: Placement[];
}

/** Layouts in cutting order. The cuts are worked out from the placements when the plan is written. */
export type Solution = Layout[];

export function placedLength(piece: Piece, rotated: boolean): number {
  return rotated ? piece.width : piece.length;
}

export function placedWidth(piece: Piece, rotated: boolean): number {
  return rotated ? piece.length : piece.width;
}

/** How many times the saw may change direction on the way to a piece, the first cuts included. */
export function stageLimit({ layout }: Problem): number {
  return { "two-stage": 2, "two-stage-exact": 2, "three-stage": 3, guillotine: Infinity, free: Infinity }[layout];
}

export function fitsPanel(piece: Piece, { length, width }: Pick<Panel, "length" | "width">): boolean {
  const fitsTurned = piece.rotate && piece.width <= length && piece.length <= width;
  return fitsTurned || (piece.length <= length && piece.width <= width);
}

export function hitsDefect(defect: Defect, x: number, y: number, length: number, width: number): boolean {
  return x + length > defect.x0 && x < defect.x1 && y + width > defect.y0 && y < defect.y1;
}

/** How far along its panel a layout reaches. */
export function reachOf(problem: Problem, layout: Layout): number {
  return layout.placements.reduce(
    (reach, { piece, x, rotated }) => Math.max(reach, x + placedLength(problem.pieces[piece], rotated)),
    0,
  );
}

/** Under `length` all panels have one size, and differ at most in trim; a whole panel counts this much. */
export function panelPitch(problem: Problem): number {
  return problem.panels.reduce((longest, panel) => Math.max(longest, panel.length), 0);
}

/**
 * The objective as a whole number to be maximised: the profit, minus the cost, or minus the length. A length is
 * `panelPitch` for each panel before the last plus the reach on the last, which ranks plans as the real length does.
 */
export function scoreOf(problem: Problem, solution: Solution): number {
  if (problem.objective === "length") {
    const last = solution.at(-1);
    const panels = solution.reduce((sum, layout) => sum + layout.count, 0);
    return last ? -((panels - 1) * panelPitch(problem) + reachOf(problem, last)) : 0;
  }
  let score = 0;
  for (const { panel, count, placements } of solution) {
    score -= count * problem.panels[panel].cost;
    for (const { piece } of placements) score += count * problem.pieces[piece].price;
  }
  return score;
}
