import type { PlanLayout } from "../../solver/format/plan.ts";

/** By piece id, how many the layouts cut. */
export function countPieces(layouts: Pick<PlanLayout, "count" | "pieces">[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { count, pieces } of layouts) {
    for (const { piece } of pieces) counts.set(piece, (counts.get(piece) ?? 0) + count);
  }
  return counts;
}
