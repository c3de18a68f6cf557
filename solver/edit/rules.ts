import type { JobPiece } from "../format/job.ts";
import { panelOf, pieceOf, type Arrangement, type EditJob, type LaidPanel } from "./arrangement.ts";
import { keepsCrateLimit, orderWithinCrates } from "./crate-order.ts";
import type { Fault } from "./faults.ts";

/** Why nothing on a panel may change. */
export function closedFault(job: EditJob, laid: LaidPanel): Fault | undefined {
  if (panelOf(job, laid.id).fixed) return { kind: "fixed" };
  return laid.locked ? { kind: "layout-locked" } : undefined;
}

/** Why a piece may not come from a panel, wherever on it, while the arrangement's pieces stay where they are. */
export function sourceFault(job: EditJob, arrangement: Arrangement, piece: JobPiece, id: number): Fault | undefined {
  const { shape, barred, gone } = panelOf(job, id);
  if (gone) return { kind: "gone" };
  if (shape.material !== piece.material) return { kind: "stone" };
  if (Object.hasOwn(barred, piece.id)) return { kind: barred[piece.id] };
  if (piece.match === undefined) return undefined;
  const other = arrangement.find((laid) => {
    const { lot, id: kind } = panelOf(job, laid.id).shape;
    const isSameLot = lot === shape.lot && (lot !== undefined || kind === shape.id);
    return !isSameLot && laid.pieces.some((placed) => pieceOf(job, placed.piece).match === piece.match);
  });
  return other && { kind: "other-lot", panel: other.id };
}

/** The panels in an order that keeps the limit on open crates: their own if it does. Fixed panels allow no other. */
export function inCuttingOrder(job: EditJob, arrangement: Arrangement): Arrangement | undefined {
  if (job.rules.maxOpenStacks === undefined) return arrangement;
  const crated = { rules: job.rules, pieces: [...job.pieces.values()] };
  if (keepsCrateLimit(crated, arrangement)) return arrangement;
  if (arrangement.some(({ id }) => panelOf(job, id).fixed)) return undefined;
  return orderWithinCrates(crated, arrangement);
}
