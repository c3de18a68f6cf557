import { fromMillionths, toMillionths } from "../../format/exact.ts";
import { requiredOf, type Job, type JobPiece } from "../../format/job.ts";
import type { PlanLayout, PlanStatus, Uncut } from "../../format/plan.ts";
import { addTo, bestBy } from "../../model/lists.ts";
import { gridCount, posesOf, stonesOf, type Stone } from "./fit.ts";
import { explainShortfall } from "./shortfall.ts";
import { sourcesOf, type Cause } from "./sources.ts";

type Placed = Pick<PlanLayout, "panel" | "count" | "pieces">;

/** What the layouts take: panels and pieces by id, and the lot of each group of matched pieces. */
interface Usage {
  panels: Map<string, number>;
  pieces: Map<string, number>;
  lots: Map<string | undefined, Stone["lot"]>;
}

/** All that the layouts leave uncut, and why. Where there is no plan, the required pieces that fall short. */
export function explainUncut(job: Job, layouts: Placed[], status: PlanStatus): Uncut[] {
  if (status === "infeasible" || status === "unknown") return explainShortfall(job, status === "infeasible");
  const all = stonesOf(job);
  const usage = usageOf(job, layouts, all);
  return job.pieces.flatMap((piece) => {
    const quantity = piece.quantity - (usage.pieces.get(piece.id) ?? 0);
    if (quantity <= 0) return [];
    const { stones, obstacle } = sourcesOf(job, piece, all);
    const spare = stones.filter((stone) => stone.stock > (usage.panels.get(stone.panel.id) ?? 0));
    const lot = usage.lots.get(piece.match);
    const open = spare.filter((stone) => lot === undefined || stone.lot === lot);
    const cause = obstacle ?? (open.length > 0 ? leftByChoice(job, piece, quantity, open, status) : ranOut(spare, lot));
    return [{ piece: piece.id, quantity, ...cause }];
  });
}

/** The same lines with no search for their causes, which in a very large job can take longer than the solve. */
export function listUncut(job: Job, layouts: Placed[], status: PlanStatus): Uncut[] {
  const cut = usageOf(job, layouts, []).pieces;
  const hasPlan = status === "optimal" || status === "feasible";
  return job.pieces.flatMap((piece): Uncut[] => {
    const quantity = hasPlan ? piece.quantity - (cut.get(piece.id) ?? 0) : requiredOf(job, piece);
    return quantity > 0
      ? [{ piece: piece.id, quantity, reason: "not-placed", detail: "The time ran out before the cause was found." }]
      : [];
  });
}

function usageOf(job: Job, layouts: Placed[], stones: Stone[]): Usage {
  const lotOf = new Map(stones.map((stone) => [stone.panel.id, stone.lot]));
  const matchOf = new Map(job.pieces.map((piece) => [piece.id, piece.match]));
  const usage: Usage = { panels: new Map(), pieces: new Map(), lots: new Map() };
  for (const { panel, count, pieces } of layouts) {
    addTo(usage.panels, panel, count);
    const lot = lotOf.get(panel);
    for (const { piece } of pieces) {
      addTo(usage.pieces, piece, count);
      const match = matchOf.get(piece);
      if (match !== undefined && lot !== undefined) usage.lots.set(match, lot);
    }
  }
  return usage;
}

function ranOut(spare: Stone[], lot: Stone["lot"] | undefined): Cause {
  if (spare.length === 0 || lot === undefined) {
    return { reason: "out-of-stock", detail: "The stock ran out: the plan uses every panel that it fits." };
  }
  const source = typeof lot === "string" ? `lot "${lot}"` : `the lot of panel "${lot.id}"`;
  return {
    reason: "lot",
    detail: `It must match the pieces cut from ${source}, which has no panel left that it fits.`,
  };
}

/** There is a panel for the piece, and the plan does not take it. */
function leftByChoice(job: Job, piece: JobPiece, quantity: number, open: Stone[], status: PlanStatus): Cause {
  const kerf = toMillionths(job.rules?.kerf ?? 0);
  const poses = posesOf(piece);
  const offers = open.map((stone) => {
    const revenue = Math.min(quantity, gridCount(stone, poses, kerf)) * toMillionths(piece.price ?? 0);
    return { panel: stone.panel, revenue, gain: revenue - toMillionths(stone.panel.cost) };
  });
  const best = bestBy(offers, ({ gain }) => gain);

  // Where remnants count, a panel is not charged whole, and only the search can say what a piece costs.
  if (best.gain <= 0 && !(job.rules?.remnantValue && piece.price)) {
    const sums = `costs ${best.panel.cost}, and filled with rows of this piece would bring ${fromMillionths(best.revenue)}`;
    const detail = piece.price
      ? `It does not pay for a further panel: "${best.panel.id}" ${sums}.`
      : "It has no price, so it does not pay for its stone.";
    return { reason: "does-not-pay", detail };
  }
  const mostOpen = job.rules?.maxOpenStacks;
  if (mostOpen !== undefined) {
    return { reason: "not-placed", detail: `No paying place was found for it with at most ${mostOpen} stacks open.` };
  }
  return status === "optimal"
    ? { reason: "does-not-pay", detail: "It does not pay: no plan that cuts more of it earns more." }
    : { reason: "not-placed", detail: "The search ended before it found a paying place for it." };
}
