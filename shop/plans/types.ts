import type { Job } from "../../solver/format/job.ts";
import type { Plan, PlanStatus } from "../../solver/format/plan.ts";
import type { Saw } from "../settings/saws.ts";
import type { Material, Panel } from "../stock/types.ts";
import type { PlanRequest } from "./request.ts";

export const PLAN_STATES = ["draft", "released", "done", "cancelled"] as const;
export type PlanState = (typeof PLAN_STATES)[number];

/** A plan's own copy of an order line. Lengths are in millionths of a millimetre, and money in minor units. */
export interface PlanLine extends Material {
  /** The id of the job's piece. */
  piece: string;
  lineId: number;
  orderId: number;
  reference: string;
  customer: string;
  dueOn: string | null;
  /** The line's place in its order, from 1. */
  position: number;
  label: string;
  length: number;
  width: number;
  materialId: number;
  piecePrice: number;
  /** What remained to be planned. */
  quantity: number;
  promised: boolean;
  mayTurn: boolean;
  oneLot: boolean;
  leastGrade: string;
  chosenSlabIds: number[];
}

/** A plan's own copy of a numbered panel. */
export type PanelCopy = Omit<Panel, "state" | "planId" | "version" | "note" | "receivedOn" | "parentId">;

export interface PlacedPanel extends PanelCopy {
  /** Its layout's index in `plan.layouts`. */
  layout: number;
}

/** What the planner must be told. `quantity` counts pieces, or for `slabs-held` panels. */
export type PlanNote =
  | { kind: "promised-short"; lineId: number; quantity: number }
  | { kind: "same-lot" | "lot-gone"; lineId: number; lot: string }
  | { kind: "chosen-slabs-gone"; lineId: number }
  | { kind: "slabs-held"; reference: string; quantity: number }
  | { kind: "turned"; reference: string; quantity: number }
  | { kind: "thinner-kerf" }
  | { kind: "solver-failed"; detail: string };

/** What a plan stands for in the shop, as it was when the plan was made. */
export interface PlanBasis {
  request: PlanRequest;
  /** With the request's kerf and trim. */
  saw: Saw;
  /** One for each of the job's pieces, in the same order. */
  lines: PlanLine[];
  /** One for each panel that is used, in cutting order. */
  panels: PlacedPanel[];
  /** Indexes of the layouts that were kept from an earlier draft. The status and bound then hold given those. */
  pinned: number[];
  notes: PlanNote[];
}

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

export interface PlanSummary extends PlanFigures {
  /** Also its number. */
  id: number;
  name: string;
  state: PlanState;
  createdAt: string;
  releasedAt: string | null;
  closedAt: string | null;
  panelsCut: number;
  /** Still reserved. */
  panelsLeft: number;
}

/** `planned` in a draft; `freed` when the plan was cancelled before it was cut. */
export type PlanPanelState = "planned" | "reserved" | "cut" | "broken" | "freed";

export interface PlanPanel extends PlacedPanel {
  /** In cutting order, from 1. */
  position: number;
  state: PlanPanelState;
  /** One for each of its layout's remnants; none in a draft. */
  remnantNumbers: string[];
  /** The ledger entry that cut it or wrote it off: undo this to take that back. */
  entryId: number | null;
  brokenPieces: { lineId: number; quantity: number }[];
}

export interface PlanDetail extends PlanSummary, Omit<PlanBasis, "panels" | "notes"> {
  /** In millimetres and whole currency units. It holds all the stock that was offered. */
  job: Job;
  plan: Plan;
  /** With today's racks. */
  panels: PlanPanel[];
  notes: (PlanNote & { message: string })[];
  /** For a draft: what has changed since, in the shop's language. It can be released only while this is empty. */
  changes: string[];
}
