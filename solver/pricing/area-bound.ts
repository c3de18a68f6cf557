import type { Panel, Piece } from "../model/problem.ts";

/** The pieces that are worth something, the most for their area first. */
export function byDensity(pieces: Piece[], values: Float64Array): number[] {
  const densities = pieces.map((piece, index) => values[index] / (piece.length * piece.width));
  return [...pieces.keys()].filter((piece) => values[piece] > 0).sort((a, b) => densities[b] - densities[a]);
}

/** No layout of any kind is worth more than the panel's area filled with the densest pieces. */
export function areaBound(
  pieces: Piece[],
  order: number[],
  panel: Panel,
  values: Float64Array,
  limits: Float64Array,
): number {
  let room = panel.length * panel.width;
  let bound = 0;
  for (const index of order) {
    if (!panel.accepts[index]) continue;
    const { length, width, rotate } = pieces[index];
    const inGrid = rotate ? Infinity : Math.floor(panel.length / length) * Math.floor(panel.width / width);
    const copies = Math.min(limits[index], inGrid, Math.floor((panel.length * panel.width) / (length * width)));
    if (copies * length * width >= room) return bound + (values[index] * room) / (length * width);
    bound += copies * values[index];
    room -= copies * length * width;
  }
  return bound;
}
