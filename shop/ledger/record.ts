import type { Db } from "../../db/db.ts";
import { dayOf } from "../days.ts";
import type { Action, Amounts, Changes, MovementKind } from "./types.ts";

export const AMOUNT_COLUMNS: Record<keyof Amounts, string> = {
  boughtCost: "bought_cost",
  stockCost: "stock_cost",
  usedCost: "used_cost",
  lostCost: "lost_cost",
  revenue: "revenue",
  pieces: "pieces",
  pieceArea: "piece_area",
  remnantArea: "remnant_area",
  kerfArea: "kerf_area",
  wasteArea: "waste_area",
};
export const AMOUNT_NAMES = Object.keys(AMOUNT_COLUMNS) as (keyof Amounts)[];

export interface Details extends Partial<Amounts> {
  lineId?: number | null;
  customerId?: number | null;
  changes?: Changes;
}

function insertFrom(subject: string, table: string): string {
  return `
    INSERT INTO movements (entry_id, kind, line_id, customer_id, changes, ${Object.values(AMOUNT_COLUMNS).join(", ")},
      block_id, panel_id, material_id, state, rack, length, width)
    SELECT ?, ?, ?, ?, ?${", ?".repeat(AMOUNT_NAMES.length)}, ${subject} FROM ${table} WHERE id = ?`;
}

const OF_BLOCK = insertFrom("id, NULL, NULL, state, NULL, length, width", "blocks");
const OF_PANEL = insertFrom("block_id, id, material_id, state, rack, length, width", "panels");
const OF_PIECES = insertFrom("block_id, id, material_id, NULL, NULL, NULL, NULL", "panels");

export interface EntryFacts {
  reason?: string;
  planId?: number | null;
  reverses?: number;
}

/** One action in the ledger. Change a block or panel first: its movement records how it was left. */
export class Entry {
  readonly db: Db;
  readonly id: number;

  constructor(db: Db, action: Action, { reason = "", planId = null, reverses }: EntryFacts = {}) {
    const now = db.now();
    this.db = db;
    this.id = db.insert("entries", {
      at: now.toISOString(),
      day: dayOf(now),
      action,
      reason,
      plan_id: planId,
      reverses,
    });
  }

  block(blockId: number, kind: MovementKind, details: Details = {}): void {
    this.#add(OF_BLOCK, blockId, kind, details);
  }

  panel(panelId: number, kind: MovementKind, details: Details = {}): void {
    this.#add(OF_PANEL, panelId, kind, details);
  }

  /** Pieces of one order line, from this panel. */
  pieces(panelId: number, kind: MovementKind, details: Details): void {
    this.#add(OF_PIECES, panelId, kind, details);
  }

  #add(sql: string, subjectId: number, kind: MovementKind, details: Details): void {
    const { lineId, customerId, changes } = details;
    const amounts = AMOUNT_NAMES.map((name) => details[name] ?? 0);
    this.db.run(sql, this.id, kind, lineId, customerId, changes && JSON.stringify(changes), ...amounts, subjectId);
  }
}
