import { fromMillionths, toMillionths } from "../format/exact.ts";
import type { JobPanel, JobPiece, JobRules, Rectangle } from "../format/job.ts";
import type { PlacedPiece } from "../format/plan.ts";
import { trimsOf } from "../format/trims.ts";
import { boxOf, contains, crowds, type Box } from "../verify/box.ts";
import { pieceOf, type EditJob, type Spot } from "./arrangement.ts";
import type { Fault } from "./faults.ts";

/** What lies on a panel, in whole millionths. */
export interface Surface {
  usable: Box;
  kerf: number;
  defects: Box[];
  pieces: Box[];
}

export function rectangleOf({ length, width }: JobPiece, { x, y, rotated }: Spot): Rectangle {
  return rotated ? { x, y, length: width, width: length } : { x, y, length, width };
}

export function rectanglesOf(job: Pick<EditJob, "pieces">, pieces: PlacedPiece[]): Rectangle[] {
  return pieces.map((placed) => rectangleOf(pieceOf(job, placed.piece), placed));
}

/** A piece's extent along `x` and `y`, in whole millionths. */
export function extentOf({ length, width }: JobPiece, rotated: boolean): [number, number] {
  return rotated ? [toMillionths(width), toMillionths(length)] : [toMillionths(length), toMillionths(width)];
}

export function spotAt(left: number, bottom: number, rotated: boolean): Spot {
  return { x: fromMillionths(left), y: fromMillionths(bottom), rotated };
}

export function surfaceOf(rules: JobRules, panel: JobPanel, pieces: Rectangle[]): Surface {
  const { left, right, top, bottom } = trimsOf(rules, panel);
  return {
    usable: { left, right: toMillionths(panel.length) - right, bottom, top: toMillionths(panel.width) - top },
    kerf: toMillionths(rules.kerf ?? 0),
    defects: (panel.defects ?? []).map(boxOf),
    pieces: pieces.map(boxOf),
  };
}

export function coversDefect({ defects = [] }: JobPanel, piece: Rectangle): boolean {
  return defects.some((defect) => crowds(boxOf(piece), boxOf(defect), 0));
}

/** What keeps a piece from lying there, whatever the saw can do. */
export function roomFault({ usable, kerf, defects, pieces }: Surface, box: Box): Fault | undefined {
  if (!contains(usable, box)) {
    const isTooLong = box.right - box.left > usable.right - usable.left;
    return { kind: isTooLong || box.top - box.bottom > usable.top - usable.bottom ? "too-large" : "outside" };
  }
  if (defects.some((defect) => crowds(box, defect, 0))) return { kind: "defect" };
  const near = pieces.findIndex((piece) => crowds(box, piece, kerf));
  if (near < 0) return undefined;
  const under = pieces.findIndex((piece) => crowds(box, piece, 0));
  return under < 0 ? { kind: "kerf", other: near } : { kind: "overlap", other: under };
}
