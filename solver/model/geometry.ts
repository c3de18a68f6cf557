import { sumBy } from "../../measure/sum.ts";
import type { Rectangle } from "../format/job.ts";
import { maxBy } from "./lists.ts";
import type { Defect, Layout, Panel, Piece, Placement, Problem } from "./problem.ts";

export interface Size {
  length: number;
  width: number;
}

export function areaOf({ length, width }: Size): number {
  return length * width;
}

/** No less than the area that pieces can cover. Of defects that overlap, only the first is taken off. */
export function soundAreaOf(panel: Panel): number {
  const counted: Defect[] = [];
  let area = areaOf(panel);
  for (const defect of panel.defects) {
    const length = Math.min(defect.x1, panel.length) - Math.max(defect.x0, 0);
    const width = Math.min(defect.y1, panel.width) - Math.max(defect.y0, 0);
    const overlaps = ({ x0, y0, x1, y1 }: Defect): boolean =>
      x0 < defect.x1 && defect.x0 < x1 && y0 < defect.y1 && defect.y0 < y1;
    if (length <= 0 || width <= 0 || counted.some(overlaps)) continue;
    counted.push(defect);
    area -= length * width;
  }
  return area;
}

export function placedLength(piece: Piece, rotated: boolean): number {
  return rotated ? piece.width : piece.length;
}

export function placedWidth(piece: Piece, rotated: boolean): number {
  return rotated ? piece.length : piece.width;
}

export function boxOf(pieces: Piece[], { piece, x, y, rotated }: Placement): Rectangle {
  return { x, y, length: placedLength(pieces[piece], rotated), width: placedWidth(pieces[piece], rotated) };
}

export function fitsPanel(piece: Piece, { length, width }: Size): boolean {
  const fitsTurned = piece.rotate && piece.width <= length && piece.length <= width;
  return fitsTurned || (piece.length <= length && piece.width <= width);
}

export function hitsDefect(defect: Defect, x: number, y: number, length: number, width: number): boolean {
  return x + length > defect.x0 && x < defect.x1 && y + width > defect.y0 && y < defect.y1;
}

export function defectUnder(
  pieces: Piece[],
  { defects }: Panel,
  { piece, x, y, rotated }: Placement,
): Defect | undefined {
  const length = placedLength(pieces[piece], rotated);
  const width = placedWidth(pieces[piece], rotated);
  return defects.find((defect) => hitsDefect(defect, x, y, length, width));
}

/** The stone that a layout's pieces leave, whether it is kept or not. */
export function freeAreaOf({ pieces, panels }: Problem, { panel, placements }: Layout): number {
  return areaOf(panels[panel]) - sumBy(placements, ({ piece }) => areaOf(pieces[piece]));
}

/** How far along its panel a layout reaches. */
export function reachOf(problem: Problem, layout: Layout): number {
  return maxBy(layout.placements, ({ piece, x, rotated }) => x + placedLength(problem.pieces[piece], rotated));
}

/** A panel as strips see it, with `length` along them. With `turned` they run along its width. */
export function alongStrips(panel: Panel, turned: boolean): Size & { defects: Defect[] } {
  if (!turned) return panel;
  const defects = panel.defects.map(({ x0, y0, x1, y1 }) => ({ x0: y0, y0: x0, x1: y1, y1: x1 }));
  return { length: panel.width, width: panel.length, defects };
}

/** The groups that edge-to-edge cuts at some `x`, or at some `y`, would part, each with where the one before ends. */
export function splitAtGaps(
  pieces: Piece[],
  placements: Placement[],
  axis: "x" | "y",
  start = 0,
): { members: Placement[]; from: number }[] {
  const sizeOf = axis === "x" ? placedLength : placedWidth;
  const groups: { members: Placement[]; from: number }[] = [];
  let end = start;
  for (const placement of placements.toSorted((a, b) => a[axis] - b[axis])) {
    if (placement[axis] >= end) groups.push({ members: [], from: end });
    groups.at(-1)!.members.push(placement);
    end = Math.max(end, placement[axis] + sizeOf(pieces[placement.piece], placement.rotated));
  }
  return groups;
}
