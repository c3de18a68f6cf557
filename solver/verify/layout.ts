import { toMillionths } from "../format/exact.ts";
import type { JobPanel, JobPiece, JobRules } from "../format/job.ts";
import type { PlacedPiece } from "../format/plan.ts";
import { trimsOf } from "../format/trims.ts";
import { boxOf, contains, crowds, findClash, type Box, type NamedBox } from "./box.ts";
import { sawingFault } from "./cuts.ts";
import type { ResolvedLayout } from "./resolve.ts";

/** What is wrong with one layout on its own. */
export function layoutFaults({ panel, placements, cuts, remnants }: ResolvedLayout, rules: JobRules): string[] {
  if (placements.length === 0) return ["it holds no piece"];
  const usable = usableArea(panel, rules);
  const defects = (panel.defects ?? []).map(boxOf);
  const faults: string[] = [];

  for (const piece of new Set(placements.map((placement) => placement.piece)))
    faults.push(...sourceFaults(piece, panel));
  const pieceBoxes = placements.map(({ piece, placed }) => {
    const box = placedBox(piece, placed);
    if (placed.rotated && !piece.rotate) faults.push(`${box.name()} is turned, and may not be`);
    if (!contains(usable, box)) faults.push(`${box.name()} is not wholly on the trimmed panel`);
    if (defects.some((defect) => crowds(box, defect, 0))) faults.push(`${box.name()} lies on a defect`);
    return box;
  });
  const remnantBoxes = remnants.map((remnant, index) => {
    const box = { ...boxOf(remnant), name: () => `remnant ${index + 1}` };
    if (!contains(usable, box)) faults.push(`${box.name()} is not wholly on the trimmed panel`);
    if (!isWorthKeeping(box, rules)) faults.push(`${box.name()} is too small to keep`);
    return box;
  });
  // The checks below take every box to be real and on the panel.
  if (faults.length > 0) return faults;

  const clash = findClash([...pieceBoxes, ...remnantBoxes], toMillionths(rules.kerf ?? 0));
  if (clash) {
    const [one, other] = clash;
    return [`${one.name()} and ${other.name()} ${crowds(one, other, 0) ? "overlap" : "are less than a kerf apart"}`];
  }
  if (rules.layout === "free") return cuts.length > 0 ? ["it lists cuts, and a free layout has none"] : [];
  const fault = sawingFault({ usable, pieces: pieceBoxes, remnants: remnantBoxes, cuts }, rules);
  return fault ? [fault] : [];
}

export function placedBox(piece: JobPiece, { x, y, rotated }: PlacedPiece): NamedBox {
  const [length, width] = rotated ? [piece.width, piece.length] : [piece.length, piece.width];
  const { left, right, bottom, top } = boxOf({ x, y, length, width });
  return { left, right, bottom, top, name: () => `piece "${piece.id}" at (${x}, ${y})` };
}

function usableArea(panel: JobPanel, rules: JobRules): Box {
  const { left, right, top, bottom } = trimsOf(rules, panel);
  return { left, right: toMillionths(panel.length) - right, bottom, top: toMillionths(panel.width) - top };
}

function sourceFaults(piece: JobPiece, panel: JobPanel): string[] {
  if (piece.material !== panel.material) return [`piece "${piece.id}" is not of the material of panel "${panel.id}"`];
  if (piece.panels?.includes(panel.id) === false) {
    return [`panel "${panel.id}" is not among those that piece "${piece.id}" may come from`];
  }
  return [];
}

function isWorthKeeping(box: Box, { minRemnant }: JobRules): boolean {
  const sides = [box.right - box.left, box.top - box.bottom];
  const least = [minRemnant?.length ?? 0, minRemnant?.width ?? 0].map(toMillionths);
  const shorter = Math.min(...sides);
  return shorter > 0 && shorter >= Math.min(...least) && Math.max(...sides) >= Math.max(...least);
}
