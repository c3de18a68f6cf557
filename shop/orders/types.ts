import type { Material } from "../stock/types.ts";

export const ORDER_STATES = ["quote", "open", "done", "cancelled"] as const;
export const PRICE_BASES = ["piece", "m2", "ft2"] as const;
export type OrderState = (typeof ORDER_STATES)[number];
export type PriceBasis = (typeof PRICE_BASES)[number];

/** `quantity = planned + cut + remaining`. Planned pieces are those in released plans; drafts do not count. */
export interface Progress {
  quantity: number;
  planned: number;
  cut: number;
  remaining: number;
}

export interface OrderLine extends Material, Progress {
  id: number;
  orderId: number;
  /** From 1. */
  position: number;
  label: string;
  length: number;
  width: number;
  /** Of one piece, in m². */
  area: number;
  materialId: number;
  /** This grade or better; empty for any. */
  leastGrade: string;
  /** Cut only from these slabs and their remnants. */
  chosenSlabs: { id: number; number: string }[];
  mayTurn: boolean;
  /** Shares a lot with the order's other such lines of the same material. */
  oneLot: boolean;
  price: number;
  priceBasis: PriceBasis;
  piecePrice: number;
}

export interface OrderSummary extends Progress {
  id: number;
  reference: string;
  customerId: number | null;
  customer: string;
  dueOn: string | null;
  state: OrderState;
  /** Cut even at a loss; otherwise only where it pays. */
  promised: boolean;
  /** Every line asks for one lot. */
  oneLot: boolean;
  /** A piece priced by area is billed as at least this many m² or ft², as its line is priced. */
  minimumArea: number;
  createdOn: string;
  note: string;
  lineCount: number;
  /** Of all the pieces ordered. */
  area: number;
  value: number;
  version: number;
}

export interface Order extends OrderSummary {
  lines: OrderLine[];
  /** The plans, released or done, that hold its pieces. */
  planIds: number[];
  /** The numbers of slabs that were chosen for pieces still to plan, and have left the stock or gone to other orders. */
  goneSlabs: string[];
}
