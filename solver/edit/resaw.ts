import { sawLayout } from "../output/sawing/saw-layout.ts";
import { panelOf, type EditJob, type LaidPanel, type LaidPiece } from "./arrangement.ts";
import { rectanglesOf, surfaceOf, type Surface } from "./surface.ts";

/** The panel with these pieces on it, which the saw must be able to free, and with their cuts and remnants. */
export function resawn(job: EditJob, laid: LaidPanel, pieces: LaidPiece[]): LaidPanel {
  if (pieces.length === 0) return { ...laid, pieces, cuts: [], remnants: [] };
  return { ...laid, pieces, ...sawLayout(job.rules, panelOf(job, laid.id).shape, rectanglesOf(job, pieces)) };
}

export function surfaceUnder(job: EditJob, { id, pieces }: Pick<LaidPanel, "id" | "pieces">): Surface {
  return surfaceOf(job.rules, panelOf(job, id).shape, rectanglesOf(job, pieces));
}
