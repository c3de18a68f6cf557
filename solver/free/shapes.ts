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
  if (!transposed) return { transposed, across: panel.length, up: panel.width, defects: panel.defects };
  const defects = panel.defects.map(({ x0, y0, x1, y1 }) => ({ x0: y0, y0: x0, x1: y1, y1: x1 }));
  return { transposed, across: panel.width, up: panel.length, defects };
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

export function areaOf(rectangle: Piece | Panel): number {
  return rectangle.length * rectangle.width;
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
