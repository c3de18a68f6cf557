import { sumBy } from "../../measure/sum.ts";
import type { PlanFigures } from "../../shop/plans/plan-figures.ts";
import type { PlanDetail, PlanSummary } from "../../shop/plans/types.ts";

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

type Profits = Pick<PlanSummary, "profit" | "countsRemnants" | "state" | "bookedProfit">;

/** A plan that is done shows what the ledger holds, after any breakage. One from before remnants counted keeps its figure. */
export function profitShown({ profit, countsRemnants, state, bookedProfit }: Profits): number {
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

/** The figure that the search made as large as it could, and that its bound limits. */
export function searchedProfit({
  request,
  profit,
  revenue,
  cost,
}: Pick<PlanDetail, "request" | "profit" | "revenue" | "cost">): number {
  return request.wholeSlabs ? revenue - cost : profit;
}

interface Opened {
  count: number;
  area: number;
  cost: number;
}

/** As in the reports, the cash profit bears every slab that is opened, whole, and no remnant. */
export function cashSideOf({ panels, revenue }: Pick<PlanDetail, "panels" | "revenue">): {
  slabs: Opened;
  remnants: Opened;
  cashProfit: number;
} {
  const [slabs, remnants] = (["slab", "remnant"] as const).map((kind): Opened => {
    const opened = panels.filter((panel) => panel.kind === kind);
    return { count: opened.length, area: sumBy(opened, ({ area }) => area), cost: sumBy(opened, ({ cost }) => cost) };
  });
  return { slabs, remnants, cashProfit: revenue - slabs.cost };
}

export function promisedUncut({ lines, plan }: Pick<PlanDetail, "lines" | "plan">): number {
  const promised = new Set(lines.filter((line) => line.promised).map((line) => line.piece));
  return sumBy(plan.uncut, ({ piece, quantity }) => (promised.has(piece) ? quantity : 0));
}

export function hasLocks({ pinned, lockedPieces = {} }: Pick<PlanDetail, "pinned" | "lockedPieces">): boolean {
  return pinned.length > 0 || Object.keys(lockedPieces).length > 0;
}
