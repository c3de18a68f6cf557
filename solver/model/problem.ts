import type { FirstCut, LayoutKind, Objective, Rectangle } from "../format/job.ts";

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
  /** What a unit of a remnant's useful area is worth, where remnants count. */
  remnantRate?: number;
  /** Under `length`: the mark at which its left trim ends. See length-ruler.ts. */
  firstMark?: number;
}

/** Which leftovers count, and how much of them. A kerf is added to each of these, as it is to a remnant. */
export interface RemnantRule {
  lengthMargin: number;
  widthMargin: number;
  /** The least for its longer and its shorter side. */
  long: number;
  short: number;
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
  /** Set when remnants count in the objective. Only `remnants/` searches such a problem. */
  remnants?: RemnantRule;
  /** Under `length`: the marks in one step of the grid. */
  marksAStep?: number;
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
  /** Where remnants count: those that the cuts must leave whole. */
  remnants?: Rectangle[];
}

/** Layouts in cutting order. The cuts are worked out from the placements when the plan is written. */
export type Solution = Layout[];
