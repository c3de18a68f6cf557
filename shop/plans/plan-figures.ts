import type { PlanStatus } from "../../solver/format/plan.ts";

/** Money is in minor units, and areas in m². `profit = revenue - cost`, with the whole cost of every panel opened. */
export interface PlanFigures {
  status: PlanStatus;
  revenue: number;
  cost: number;
  profit: number;
  bound: number | null;
  /** The share of `cost` that goes back to stock in remnants. */
  remnantValue: number;
  panelCount: number;
  pieceCount: number;
  uncutPieces: number;
  remnantCount: number;
  panelArea: number;
  pieceArea: number;
  remnantArea: number;
  kerfArea: number;
  wasteArea: number;
  /** Of the orders that have pieces in it. */
  references: string[];
  sawName: string;
}
