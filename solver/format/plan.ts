import type { Rectangle } from "./job.ts";

/** `optimal` and `infeasible` are proven; `unknown` means that no plan was found in time. */
export type PlanStatus = "optimal" | "feasible" | "infeasible" | "unknown";

export interface PlacedPiece {
  piece: string;
  x: number;
  y: number;
  rotated: boolean;
}

/** Crosses one part from edge to edge; the blade takes `at` to `at + kerf`. */
export interface Cut {
  along: "length" | "width";
  at: number;
  from: number;
  to: number;
}

export interface PlanLayout {
  panel: string;
  /** How many panels are cut alike. */
  count: number;
  pieces: PlacedPiece[];
  /** In sawing order, from the trimmed panel. Empty under `free`. */
  cuts: Cut[];
  remnants: Rectangle[];
}

export type UncutReason =
  | "too-large"
  | "too-large-after-trim"
  | "against-the-vein"
  | "defects"
  | "no-such-stone"
  | "out-of-stock"
  | "lot"
  | "does-not-pay"
  | "not-placed";

export interface Uncut {
  piece: string;
  quantity: number;
  reason: UncutReason;
  /** The reason as an English sentence. */
  detail?: string;
}

/** The size of a published method's model, and the bound of its root relaxation. */
export interface ModelReport {
  variables: number;
  constraints: number;
  rootBound: number | null;
}

export type WarningCode = "first-fit" | "search-failed";

/** Something that went amiss while a plan was made. The plan is valid all the same. */
export interface PlanWarning {
  code: WarningCode;
  /** In English. */
  message: string;
}

export interface Plan {
  status: PlanStatus;
  /** The objective; `null` when there is no plan. */
  value: number | null;
  /** A proven limit on the value of any plan under the job's rules. */
  bound: number | null;
  /** Set when the bound rests on areas alone, so that a wide gap says little about the plan. */
  weakBound?: boolean;
  /** In cutting order. */
  layouts: PlanLayout[];
  uncut: Uncut[];
  model?: ModelReport;
  /** Absent when there are none. */
  warnings?: PlanWarning[];
}
