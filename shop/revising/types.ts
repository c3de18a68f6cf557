import type { PanelKind } from "../stock/types.ts";

/** A sheet that is new, changed or withdrawn. */
export interface SheetDifference {
  number: number;
  /** Its index among the layouts of the plan as it was; none if it is new. */
  before?: number;
  /** Its index among the change's layouts; none if it is withdrawn. */
  after?: number;
  /** It has a panel still to cut, so it must be printed. */
  isPrinted: boolean;
}

export interface LineState {
  length: number;
  width: number;
  /** In the plan. */
  pieces: number;
}

export interface LineDifference {
  lineId: number;
  reference: string;
  position: number;
  label: string;
  before: LineState;
  after: LineState;
  /** Pieces that are still due, and that the changed plan does not cut. */
  left: number;
  /** The order itself changes. */
  isEdited: boolean;
}

export interface PanelDifference {
  number: string;
  kind: PanelKind;
  /** For a remnant that has still to be made, the number of the panel that leaves it. */
  parent?: string;
}

/** What a change does to its plan. Money is in minor units. */
export interface Differences {
  /** The revision that it makes. */
  revision: number;
  sheets: SheetDifference[];
  sheetsKept: number;
  lines: LineDifference[];
  panelsTaken: PanelDifference[];
  panelsFreed: PanelDifference[];
  profitBefore: number;
  profitAfter: number;
  /** Set if more crates must be open at once than the saw has room for. */
  cratesNeeded?: number;
}

export interface Revision extends Differences {
  at: string;
}
