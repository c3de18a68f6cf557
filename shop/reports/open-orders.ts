import type { Db } from "../../db/db.ts";
import { today } from "../days.ts";
import { totalOf, type Period } from "./period.ts";

const FIGURES = ["quantity", "cut", "planned", "remaining", "openValue"] as const;

/** Pieces, and in `openValue` the price of those that are not yet cut. */
export type OpenFigures = Record<(typeof FIGURES)[number], number>;

export interface OpenOrderRow extends OpenFigures {
  id: number;
  reference: string;
  customer: string;
  dueOn: string | null;
  /** Negative when it is late. */
  daysLeft: number | null;
}

export interface OpenOrdersReport {
  today: string;
  rows: OpenOrderRow[];
  total: OpenFigures;
}

/** The open orders that are due in the period, the most urgent first. Those with no due date are in every period. */
export function openOrdersReport(db: Db, period: Period): OpenOrdersReport {
  const rows = db.all<OpenOrderRow>(
    `SELECT o.id, reference, coalesce(c.name, '') AS customer, due_on AS dueOn,
       CAST(julianday(due_on) - julianday(:today) AS INTEGER) AS daysLeft,
       total(quantity) AS quantity, total(cut) AS cut, total(planned) AS planned,
       total(quantity - planned - cut) AS remaining, total(1.0 * (quantity - cut) * piece_price) AS openValue
     FROM orders o LEFT JOIN customers c ON c.id = o.customer_id
     LEFT JOIN order_lines l ON l.order_id = o.id AND NOT l.archived
     WHERE o.state = 'open' AND (due_on IS NULL OR due_on BETWEEN :from AND :to)
     GROUP BY o.id ORDER BY due_on NULLS LAST, o.sort`,
    { from: period.from, to: period.to, today: today(db) },
  );
  return { today: today(db), rows, total: totalOf(rows, FIGURES) };
}
