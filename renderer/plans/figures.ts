import type { PlanFigures } from "../../shop/plans/plan-figures.ts";
import type { PlanState } from "../../shop/plans/types.ts";

/** The share of the stone used up that became pieces. Remnants go back to stock, so they count neither way. */
export function yieldOf({
  pieceArea,
  panelArea,
  remnantArea,
}: Pick<PlanFigures, `${"piece" | "panel" | "remnant"}Area`>): number | null {
  return panelArea > 0 ? pieceArea / (panelArea - remnantArea) : null;
}

export type NearnessToBest =
  | { kind: "best" | "unknown" }
  | { kind: "weak" | "amount"; bound: number }
  | { kind: "share"; bound: number; share: number };

/** What can truly be said of how near a profit is to the best possible. */
export function nearnessToBest(profit: number, bound: number | null, isWeak = false): NearnessToBest {
  if (bound === null) return { kind: "unknown" };
  if (bound <= profit) return { kind: "best" };
  if (isWeak) return { kind: "weak", bound };
  // A percentage of a loss means nothing.
  if (profit <= 0) return { kind: "amount", bound };
  // Rounded up to a tenth of a percent, so that "at most" stays true.
  return { kind: "share", bound, share: Math.ceil(((bound - profit) * 1000) / bound) / 1000 };
}

type Profits = Pick<PlanFigures, "profit" | "countsRemnants"> & { state: PlanState; bookedProfit?: number };

/** A plan that is done shows what the ledger holds, after any breakage. One from before remnants counted keeps its figure. */
export function profitShown({ profit, countsRemnants, state, bookedProfit = profit }: Profits): number {
  return countsRemnants && state === "done" ? bookedProfit : profit;
}

/** What the reports show once it is cut as planned. */
export function profitWithRemnants({
  revenue,
  cost,
  remnantValue,
}: Pick<PlanFigures, "revenue" | "cost" | "remnantValue">): number {
  return revenue - cost + remnantValue;
}
