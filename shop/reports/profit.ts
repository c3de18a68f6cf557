import type { Db } from "../../db/db.ts";
import { sumByGroup, type Group, type Grouping } from "./groups.ts";
import { totalOf, type Period } from "./period.ts";

const FIGURES = ["pieces", "revenue", "stoneCost", "writtenOff", "profit", "remnantValue", "cashProfit"] as const;

/**
 * `profit = revenue - stoneCost - writtenOff = cashProfit + remnantValue`. `remnantValue` is the cost that went into
 * remnants less that of the remnants used up, so `cashProfit` bears the whole cost of every slab that was opened.
 */
export type ProfitFigures = Record<(typeof FIGURES)[number], number>;
export type ProfitRow = Group & ProfitFigures;

export interface ProfitReport {
  rows: ProfitRow[];
  total: ProfitFigures;
}

/** A remnant that was bought, or whose cost was corrected, is not one that cutting made. */
const INTO_REMNANTS =
  "iif(m.stock_cost != m.bought_cost AND (SELECT kind FROM panels WHERE id = m.panel_id) = 'remnant', m.stock_cost - m.bought_cost, 0)";

export function profitReport(db: Db, by: Grouping, period: Period): ProfitReport {
  const sums = sumByGroup(db, by, period, {
    pieces: "m.pieces",
    revenue: "m.revenue",
    stoneCost: "m.used_cost",
    writtenOff: "m.lost_cost",
    remnantValue: INTO_REMNANTS,
  });
  const rows = sums.map((row) => {
    const profit = row.revenue - row.stoneCost - row.writtenOff;
    return { ...row, profit, cashProfit: profit - row.remnantValue };
  });
  if (by !== "month" && by !== "plan")
    rows.sort((a, b) => Number(a.key === null) - Number(b.key === null) || b.profit - a.profit);
  return { rows, total: totalOf(rows, FIGURES) };
}
