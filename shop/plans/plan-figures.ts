import type { PlanStatus } from "../../solver/format/plan.ts";

/** Money is in minor units, and areas in m². */
export interface PlanFigures {
  status: PlanStatus;
  revenue: number;
  /** Of every slab and remnant that is opened, whole. */
  cost: number;
  /** `revenue - cost + remnantValue`, as in the reports. Without `countsRemnants`, the remnants that it leaves are not added. */
  profit: number;
  /** Missing from a plan that was made while the shop valued remnants by area. */
  countsRemnants?: boolean;
  /** On what the search made as large as it could: `profit`, or `revenue - cost` when whole slabs were charged. */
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
