import { alongStrips } from "../model/geometry.ts";
import type { Defect, Panel, Piece, Placement } from "../model/problem.ts";

/** Some copies of one piece. */
export interface Batch {
  piece: number;
  count: number;
}

/**
 * A panel as a packer sees it: filled from the bottom up, with `x` across and `y` upwards. Either side of the real
 * panel can be the bottom, and some sets of pieces are much easier one way than the other.
 */
export interface Frame {
  transposed: boolean;
  across: number;
  up: number;
  defects: Defect[];
}

export function frameOf(panel: Panel, transposed: boolean): Frame {
  const { length, width, defects } = alongStrips(panel, transposed);
  return { transposed, across: length, up: width, defects };
}

/** Shape `2 * i` is the i-th batch's piece as it is, and `2 * i + 1` rotated. One that is ruled out is infinite. */
export interface Shapes {
  across: Float64Array;
  up: Float64Array;
}

export function shapesOf(pieces: Piece[], batches: Batch[], frame: Frame): Shapes {
  const across = new Float64Array(2 * batches.length).fill(Infinity);
  const up = new Float64Array(2 * batches.length).fill(Infinity);
  batches.forEach(({ piece }, batch) => {
    const { length, width, rotate } = pieces[piece];
    for (let turn = 0; turn < (rotate && length !== width ? 2 : 1); turn++) {
      const [wide, high] = frame.transposed === (turn === 1) ? [length, width] : [width, length];
      if (wide > frame.across || high > frame.up) continue;
      across[2 * batch + turn] = wide;
      up[2 * batch + turn] = high;
    }
  });
  return { across, up };
}

export function placementOf(batches: Batch[], frame: Frame, shape: number, x: number, y: number): Placement {
  const { piece } = batches[shape >> 1];
  const rotated = (shape & 1) === 1;
  return frame.transposed ? { piece, x: y, y: x, rotated } : { piece, x, y, rotated };
}
