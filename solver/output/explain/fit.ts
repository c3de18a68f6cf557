import { fromMillionths, toMillionths } from "../../format/exact.ts";
import type { Job, JobPanel, JobPiece } from "../../format/job.ts";
import { trimsOf } from "../../format/trims.ts";
import type { Size } from "../../model/geometry.ts";
import type { Defect } from "../../model/problem.ts";

/** A job's panel, in whole millionths. Flaws are placed from the trimmed corner, and sorted across the panel. */
export interface Stone {
  panel: JobPanel;
  whole: Size;
  usable: Size;
  /** In the job's unit, where it is the same on every side. */
  trim: number | undefined;
  flaws: Defect[];
  /** Sizes that have been found to have a place among the flaws, and to have none. They settle most others. */
  placed: Size[];
  unplaced: Size[];
  stock: number;
  /** A panel that names no lot is a lot of its own. */
  lot: string | JobPanel;
}

export function sizeOf({ length, width }: Size): Size {
  return { length: toMillionths(length), width: toMillionths(width) };
}

export function stonesOf(job: Job): Stone[] {
  return job.panels.map((panel) => {
    const { left, right, top, bottom } = trimsOf(job.rules, panel);
    const whole = sizeOf(panel);
    const flaws = (panel.defects ?? []).map((defect) => {
      const x0 = toMillionths(defect.x) - left;
      const y0 = toMillionths(defect.y) - bottom;
      return { x0, y0, x1: x0 + toMillionths(defect.length), y1: y0 + toMillionths(defect.width) };
    });
    return {
      panel,
      whole,
      usable: { length: whole.length - left - right, width: whole.width - bottom - top },
      trim: left === right && left === top && left === bottom ? fromMillionths(left) : undefined,
      flaws: flaws.toSorted((a, b) => a.y0 - b.y0),
      placed: [],
      unplaced: [],
      stock: panel.quantity ?? Infinity,
      lot: panel.lot ?? panel,
    };
  });
}

/** The ways that a piece can lie. */
export function posesOf(piece: JobPiece, mayTurn = piece.rotate): Size[] {
  const size = sizeOf(piece);
  return mayTurn ? [size, { length: size.width, width: size.length }] : [size];
}

export function fitsIn(room: Size, poses: Size[]): boolean {
  return poses.some(({ length, width }) => length <= room.length && width <= room.width);
}

function hasPlaceAmongFlaws({ usable, flaws }: Stone, { length, width }: Size): boolean {
  // A piece that has a place can slide back until it meets the edge or a defect.
  return [0, ...flaws.map((flaw) => Math.max(0, flaw.x1))].some((x) => {
    if (x + length > usable.length) return false;
    let y = 0;
    for (const flaw of flaws) {
      if (flaw.y0 >= y + width || y + width > usable.width) break;
      if (flaw.x0 < x + length && x < flaw.x1) y = Math.max(y, flaw.y1);
    }
    return y + width <= usable.width;
  });
}

/** Whether one piece has a place on the trimmed panel, clear of its defects. */
export function hasPlaceOn(stone: Stone, poses: Size[]): boolean {
  if (stone.flaws.length === 0) return fitsIn(stone.usable, poses);
  return poses.some((pose) => {
    if (fitsIn(pose, stone.unplaced)) return false;
    if (stone.placed.some((room) => fitsIn(room, [pose]))) return true;
    const hasPlace = hasPlaceAmongFlaws(stone, pose);
    stone[hasPlace ? "placed" : "unplaced"].push(pose);
    return hasPlace;
  });
}

/** How many fit in rows and columns, all lying one way, on a panel without defects. */
export function gridCount({ usable }: Stone, poses: Size[], kerf: number): number {
  const inLine = (room: number, side: number): number => Math.max(0, Math.floor((room + kerf) / (side + kerf)));
  return Math.max(...poses.map(({ length, width }) => inLine(usable.length, length) * inLine(usable.width, width)));
}

/** The area that a piece takes, or a panel offers, when a kerf is added to both sides of each. */
export function areaWithKerf({ length, width }: Size, kerf: number): number {
  return (length + kerf) * (width + kerf);
}

/** Areas in millionths are too large to be exact, so comparisons leave this much room for rounding. */
export const AREA_SLACK = 1 + 1e-9;

/** A number of one piece that no layout of the panel can pass. */
export function mostOn(stone: Stone, poses: Size[], kerf: number): number {
  const fitting = poses.filter((pose) => fitsIn(stone.usable, [pose]));
  if (fitting.length < 2 || poses[0].length === poses[0].width) return gridCount(stone, poses, kerf);
  return Math.floor((areaWithKerf(stone.usable, kerf) / areaWithKerf(poses[0], kerf)) * AREA_SLACK);
}
