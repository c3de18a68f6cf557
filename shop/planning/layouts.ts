import { sumBy } from "../../measure/sum.ts";
import { explainUncut } from "../../solver/output/explain/uncut.ts";
import { fromMillionths, toMillionths } from "../../solver/format/exact.ts";
import type { Job } from "../../solver/format/job.ts";
import type { Plan, PlanLayout } from "../../solver/format/plan.ts";
import { worthOfLayouts } from "../../solver/format/remnant-worth.ts";
import { countPieces } from "../plans/count-pieces.ts";

/** The job's objective. */
export function profitOf(job: Job, layouts: PlanLayout[]): number {
  const counts = countPieces(layouts);
  const costs = new Map(job.panels.map((panel) => [panel.id, toMillionths(panel.cost)]));
  const revenue = sumBy(job.pieces, (piece) => (counts.get(piece.id) ?? 0) * toMillionths(piece.price ?? 0));
  const cost = sumBy(layouts, (layout) => layout.count * (costs.get(layout.panel) ?? 0));
  return fromMillionths(revenue - cost) + worthOfLayouts(job, layouts);
}

/** These layouts as a plan for the job, with no claim to be good. */
export function asPlan(job: Job, layouts: PlanLayout[]): Plan {
  return {
    status: "feasible",
    value: profitOf(job, layouts),
    bound: null,
    layouts,
    uncut: explainUncut(job, layouts, "feasible"),
  };
}

/** The job with no more promised than the layouts cut. */
export function promisingOnly(job: Job, layouts: PlanLayout[]): Job {
  const counts = countPieces(layouts);
  const pieces = job.pieces.map((piece) =>
    piece.minQuantity ? { ...piece, minQuantity: Math.min(piece.minQuantity, counts.get(piece.id) ?? 0) } : piece,
  );
  return { ...job, pieces };
}
