import { toMillionths } from "../format/exact.ts";
import type { JobPiece, JobRules } from "../format/job.ts";
import type { Spot } from "./arrangement.ts";
import { risingOnce } from "./free-places.ts";
import { sawFault } from "./sawable.ts";
import { extentOf, roomFault, spotAt, type Surface } from "./surface.ts";

export type Axis = "x" | "y";

const SIDES = { x: ["left", "right"], y: ["bottom", "top"] } as const;
const LINES_TRIED = 6;
const MOST_SAWINGS_TRIED = 12;

/** In the job's unit. */
export interface Pull {
  /** A line this near takes the piece. */
  snap: number;
  /** A place that is no good gives way to a good one this near. */
  rescue: number;
  /** Between lines, positions are multiples of this. */
  step: number;
}

/** Where a piece's near edge may come to rest on one axis: at an edge, a kerf from a neighbour, or in line with one. */
function linesOn({ usable, kerf, pieces, defects }: Surface, axis: Axis, size: number): number[] {
  const [near, far] = SIDES[axis];
  const [first, last] = [usable[near], Math.max(usable[near], usable[far] - size)];
  const lines = [
    ...pieces.flatMap((box) => [box[far] + kerf, box[near] - kerf - size, box[near], box[far] - size]),
    ...defects.flatMap((box) => [box[far], box[near] - size]),
  ];
  return risingOnce([first, last, ...lines], first, last);
}

function onPanel({ usable }: Surface, axis: Axis, size: number, at: number): number {
  const [near, far] = SIDES[axis];
  return Math.max(usable[near], Math.min(usable[far] - size, at));
}

/** Positions on one axis, the likeliest meant first. */
function choicesOn(surface: Surface, axis: Axis, size: number, wanted: number, pull: Pull): [number, number][] {
  const [snap, rescue, step] = [pull.snap, pull.rescue, pull.step].map(toMillionths);
  const loose = onPanel(surface, axis, size, Math.round(toMillionths(wanted) / step) * step);
  return linesOn(surface, axis, size)
    .map((at): [number, number] => [at, Math.abs(at - loose)])
    .filter(([, distance]) => distance <= rescue)
    .concat([[loose, snap]])
    .sort((a, b) => a[1] - b[1])
    .slice(0, LINES_TRIED);
}

/** Where a piece that is held at `wanted` settles: the nearest good place, or else the nearest lines. */
export function snapped(rules: JobRules, surface: Surface, piece: JobPiece, wanted: Spot, pull: Pull): Spot {
  const [length, width] = extentOf(piece, wanted.rotated);
  const rows = choicesOn(surface, "y", width, wanted.y, pull);
  const places = choicesOn(surface, "x", length, wanted.x, pull)
    .flatMap(([left, along]) =>
      rows.map(([bottom, across]) => ({
        left,
        right: left + length,
        bottom,
        top: bottom + width,
        off: along + across,
      })),
    )
    .sort((a, b) => a.off - b.off);
  const good = places
    .filter((box) => !roomFault(surface, box))
    .slice(0, MOST_SAWINGS_TRIED)
    .find((box) => !sawFault(rules, [...surface.pieces, box], surface.kerf));
  const { left, bottom } = good ?? places[0];
  return spotAt(left, bottom, wanted.rotated);
}

/** One move by keyboard: to the next line that way, or by `step` if one is given. */
export function stepped(surface: Surface, piece: JobPiece, from: Spot, axis: Axis, way: 1 | -1, step?: number): Spot {
  const size = extentOf(piece, from.rotated)[axis === "x" ? 0 : 1];
  const at = { x: toMillionths(from.x), y: toMillionths(from.y) };
  const lines = linesOn(surface, axis, size);
  const next = way > 0 ? lines.find((line) => line > at[axis]) : lines.findLast((line) => line < at[axis]);
  const wanted = step === undefined ? (next ?? at[axis]) : at[axis] + way * toMillionths(step);
  at[axis] = onPanel(surface, axis, size, wanted);
  return spotAt(at.x, at.y, from.rotated);
}

/** The nearest spot at which the piece is on the trimmed panel, if it can be. */
export function keptOnPanel(surface: Surface, piece: JobPiece, { x, y, rotated }: Spot): Spot {
  const [length, width] = extentOf(piece, rotated);
  return spotAt(onPanel(surface, "x", length, toMillionths(x)), onPanel(surface, "y", width, toMillionths(y)), rotated);
}
