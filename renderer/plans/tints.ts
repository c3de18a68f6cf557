import type { PlanDetail } from "../../shop/plans/types.ts";
import "./tints.css";

const TINTS = 6;

/** The pieces of one order share a tint in every layout. */
export function tintsByPiece(lines: PlanDetail["lines"]): Map<string, string> {
  const orders = [...Map.groupBy(lines, (line) => line.orderId).values()];
  return new Map(
    orders.flatMap((order, index) => order.map(({ piece }) => [piece, `var(--order-tint-${(index % TINTS) + 1})`])),
  );
}
