import type { Job } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import type { Saw } from "../settings/saws.ts";
import type { Material, Panel } from "../stock/types.ts";
import type { PlanFigures } from "./plan-figures.ts";
import type { PlanNote } from "./plan-note.ts";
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

/** What a plan stands for in the shop, as it was when the plan was made. */
export interface PlanBasis {
  request: PlanRequest;
  /** With the request's kerf and trim. */
  saw: Saw;
  /** The margins by which its remnants are valued. Without them, a remnant takes its share of the cost by area. */
  remnantMargins?: { lengthMargin: number; widthMargin: number };
  /** One for each of the job's pieces, in the same order. */
  lines: PlanLine[];
  /** One for each panel that is used, in cutting order. */
  panels: PlacedPanel[];
  /** Indexes of the layouts that were kept from an earlier draft. The status and bound then hold given those. */
  pinned: number[];
  notes: PlanNote[];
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
