import type { Job, JobPanel, JobPiece } from "../format/job.ts";
import type { PlacedPiece, PlanLayout } from "../format/plan.ts";

/** A layout with the job's panel and pieces in place of their ids. */
export interface ResolvedLayout extends Pick<PlanLayout, "count" | "cuts" | "remnants"> {
  panel: JobPanel;
  placements: { piece: JobPiece; placed: PlacedPiece }[];
}

/** Looks up what the layouts name. Where there are faults, the layouts make too little sense to be judged further. */
export function resolveLayouts(job: Job, layouts: PlanLayout[]): { layouts: ResolvedLayout[]; faults: string[] } {
  const panels = new Map(job.panels.map((panel) => [panel.id, panel]));
  const pieces = new Map(job.pieces.map((piece) => [piece.id, piece]));
  const faults = new Set<string>();
  const resolved = layouts.flatMap((layout, index) => {
    const report = (fault: string): [] => {
      faults.add(inLayout(index, fault));
      return [];
    };
    const { count, cuts, remnants } = layout;
    const panel = panels.get(layout.panel);
    if (!panel) return report(`the job has no panel "${layout.panel}"`);
    if (!Number.isInteger(count) || count < 1) return report(`its count is ${count}, not a whole number from 1 up`);
    const placements = layout.pieces.flatMap((placed) => {
      const piece = pieces.get(placed.piece);
      if (!piece) return report(`the job has no piece "${placed.piece}"`);
      if (!Number.isFinite(placed.x) || !Number.isFinite(placed.y))
        return report(`piece "${piece.id}" has no position`);
      return { piece, placed };
    });
    return { panel, count, placements, cuts, remnants };
  });
  return { layouts: resolved, faults: [...faults] };
}

export function inLayout(index: number, fault: string): string {
  return `Layout ${index + 1}: ${fault}.`;
}
