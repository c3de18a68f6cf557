import type { JobPanel, JobPiece } from "../format/job.ts";

/** Which panels a piece may come from, whatever its size. The search and the reasons for what is uncut both ask here. */
export function allowedFor({ material, panels }: JobPiece): (panel: JobPanel) => boolean {
  const chosen = panels && new Set(panels);
  return (panel) => panel.material === material && (chosen?.has(panel.id) ?? true);
}
