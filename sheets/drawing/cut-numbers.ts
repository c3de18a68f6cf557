import { sumBy } from "../../measure/sum.ts";
import type { SawStep, SheetLayout } from "../input.ts";
import { LINE, textWidth } from "../text/measure-text.ts";
import type { Projection, Segment } from "./projection.ts";
import { centredOn, type Point, type Rect, type TextSpace } from "./text-space.ts";

export const NUMBER_FONT = { size: 7.5, bold: true };
export const NUMBER_HEIGHT = NUMBER_FONT.size * LINE;
/** Between the panel's edge and a number beside it. */
export const NUMBER_STAND_OFF = 3;
/** Beyond this share of the panel, numbers would hide the layout that they explain. */
const MOST_COVERED = 0.3;

export interface DrawnCut extends Segment {
  step: SawStep;
  /** Where its number stands, if there was room. */
  badge?: Rect;
  /** The end of the cut that runs on to a number outside the panel. */
  leadsFrom?: Point;
}

export function numberWidth(number: number): number {
  return Math.max(NUMBER_HEIGHT, textWidth(String(number), NUMBER_FONT) + 4.5);
}

/** Beside the panel, in line with a cut that runs out to its trimmed edge. */
function placeOutside(cut: DrawnCut, layout: SheetLayout, projection: Projection, room: TextSpace): void {
  const { step } = cut;
  const { frame, view } = projection;
  const width = numberWidth(step.number);
  const lengthwise = step.along === "length";
  const [first, last, size] = lengthwise ? [view.x0, view.x1, layout.length] : [view.y0, view.y1, layout.width];
  const { left, right, bottom, top } = layout.trims;
  const [nearTrim, farTrim] = lengthwise ? [left, right] : [bottom, top];
  const sideways = NUMBER_STAND_OFF + width / 2;
  const upwards = NUMBER_STAND_OFF + NUMBER_HEIGHT / 2;
  const ends = [
    {
      reaches: step.from <= Math.max(first, nearTrim),
      end: cut.start,
      centre: lengthwise
        ? { x: frame.x - sideways, y: cut.start.y }
        : { x: cut.start.x, y: frame.y + frame.h + upwards },
    },
    {
      reaches: step.to >= Math.min(last, size - farTrim),
      end: cut.end,
      centre: lengthwise ? { x: frame.x + frame.w + sideways, y: cut.end.y } : { x: cut.end.x, y: frame.y - upwards },
    },
  ];
  for (const { reaches, end, centre } of ends) {
    cut.badge = reaches ? room.takeFirst([centredOn(centre, width, NUMBER_HEIGHT)]) : undefined;
    if (cut.badge) {
      cut.leadsFrom = end;
      return;
    }
  }
}

/** On the cut itself, from its start, where a piece's own text is least likely to want the room. */
function* placesOnCut({ start, end, step }: DrawnCut): Generator<Rect> {
  const width = numberWidth(step.number);
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const extent = step.along === "length" ? width : NUMBER_HEIGHT;
  const at = (distance: number): Rect => {
    const share = distance / length;
    const centre = { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share };
    return centredOn(centre, width, NUMBER_HEIGHT);
  };
  if (length < extent + 2) yield at(length / 2);
  for (let distance = extent / 2 + 1; distance <= length - extent / 2 - 1; distance += 4) yield at(distance);
}

export function numberCuts(cuts: DrawnCut[], layout: SheetLayout, projection: Projection, room: TextSpace): void {
  for (const cut of cuts) placeOutside(cut, layout, projection, room);
  const inside = cuts.filter((cut) => !cut.badge);
  const covered = sumBy(inside, (cut) => numberWidth(cut.step.number) * NUMBER_HEIGHT);
  if (covered > MOST_COVERED * projection.frame.w * projection.frame.h) return;
  // A short cut has the fewest places to choose from.
  for (const cut of inside.sort((a, b) => a.step.to - a.step.from - (b.step.to - b.step.from))) {
    cut.badge = room.takeFirst(placesOnCut(cut));
  }
}
