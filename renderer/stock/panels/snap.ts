import { type LengthUnit, UNIT_LENGTH } from "../../../measure/length.ts";
import type { Rectangle } from "../../../solver/format/job.ts";

export interface Point {
  x: number;
  y: number;
}

/** The rectangle between two points, widened to round figures and kept on the panel: a defect is never made smaller. */
export function snapRectangle(
  from: Point,
  to: Point,
  panel: { length: number; width: number },
  unit: LengthUnit,
): Rectangle | undefined {
  const step = unit === "in" ? UNIT_LENGTH.in / 2 : UNIT_LENGTH.cm;
  const span = (a: number, b: number, end: number): [start: number, size: number] => {
    const start = Math.max(0, Math.floor(Math.min(a, b) / step) * step);
    // A crack drawn as a straight line still needs a width.
    return [start, Math.min(end, (Math.floor(Math.max(a, b) / step) + 1) * step) - start];
  };
  const [x, length] = span(from.x, to.x, panel.length);
  const [y, width] = span(from.y, to.y, panel.width);
  return length > 0 && width > 0 ? { x, y, length, width } : undefined;
}
