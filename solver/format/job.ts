export const OBJECTIVES = ["profit", "cost", "length"] as const;
export const JOB_UNITS = ["mm", "cm", "m", "in"] as const;
export const LAYOUT_KINDS = ["two-stage", "two-stage-exact", "three-stage", "guillotine", "free"] as const;
export const FIRST_CUTS = ["length", "width", "either"] as const;

export type Objective = (typeof OBJECTIVES)[number];
export type JobUnit = (typeof JOB_UNITS)[number];
export type LayoutKind = (typeof LAYOUT_KINDS)[number];
export type FirstCut = (typeof FIRST_CUTS)[number];

/** `x` runs along a panel's length, the way of its vein, and `y` along its width, from the untrimmed corner. */
export interface Rectangle {
  x: number;
  y: number;
  length: number;
  width: number;
}

export interface JobRules {
  /** Default `two-stage`. */
  layout?: LayoutKind;
  /** Default `length`. */
  firstCut?: FirstCut;
  /** Blade width, lost between two pieces and never at the usable edge. */
  kerf?: number;
  /** Lost on each of a panel's four edges. */
  trim?: number;
  /** The smallest leftover worth keeping, either way round. */
  minRemnant?: { length: number; width: number };
  /** Remnants count in the objective, at the cost of the stone inside these margins. Needs `minRemnant`. */
  remnantValue?: { lengthMargin: number; widthMargin: number };
  maxOpenStacks?: number;
}

/** `left` is at `x` = 0, and `bottom` at `y` = 0. */
export interface Trims {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface JobPanel {
  id: string;
  length: number;
  width: number;
  cost: number;
  /** What its area cost as new stone: more than `cost` on a remnant. Default `cost`. */
  fullCost?: number;
  /** In stock; `null`, the default, is unlimited. */
  quantity?: number | null;
  /** Replaces `rules.trim`. */
  trim?: number;
  /** Replaces `trim` on the sides that it names. */
  trims?: Partial<Trims>;
  material?: string;
  lot?: string;
  defects?: Rectangle[];
}

export interface JobPiece {
  id: string;
  length: number;
  width: number;
  quantity: number;
  price?: number;
  /** Under `profit`, this many are cut even at a loss. */
  minQuantity?: number;
  rotate?: boolean;
  material?: string;
  /** Cut only from the panels with these ids. */
  panels?: string[];
  /** Pieces with the same value come from one lot. */
  match?: string;
  /** Pieces with the same value share a stack. */
  stack?: string;
  /** Printed on the cut sheet in place of the id. */
  label?: string;
  /** Lower is more urgent. It orders the layouts, and never changes what is cut. */
  priority?: number;
}

/** What there is to cut, and from what. Lengths are in `unit`; lengths and money are exact to six places. */
export interface Job {
  name?: string;
  /** Default `profit`. */
  objective?: Objective;
  /** Default `mm`. */
  unit?: JobUnit;
  rules?: JobRules;
  panels: JobPanel[];
  pieces: JobPiece[];
}

export function requiredOf({ objective = "profit" }: Job, piece: JobPiece): number {
  return objective === "profit" ? (piece.minQuantity ?? 0) : piece.quantity;
}
