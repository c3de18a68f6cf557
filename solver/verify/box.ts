import { toMillionths } from "../format/exact.ts";
import type { Rectangle } from "../format/job.ts";

/** A rectangle by its edges, in whole millionths. */
export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** A box with the words that a fault calls it by. */
export interface NamedBox extends Box {
  name: () => string;
}

export function boxOf({ x, y, length, width }: Rectangle): Box {
  const left = toMillionths(x);
  const bottom = toMillionths(y);
  return { left, right: left + toMillionths(length), bottom, top: bottom + toMillionths(width) };
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.left >= outer.left && inner.right <= outer.right && inner.bottom >= outer.bottom && inner.top <= outer.top
  );
}

/** Whether less than `gap` lies between two boxes, both along and across. */
export function crowds(one: Box, other: Box, gap: number): boolean {
  return (
    one.left < other.right + gap &&
    other.left < one.right + gap &&
    one.bottom < other.top + gap &&
    other.bottom < one.top + gap
  );
}

/** The first index at which `isPast` holds, in a list where it holds from some index on. */
export function firstIndex<Item>(sorted: Item[], isPast: (item: Item) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Two boxes with less than `gap` between them, if there are any. A line sweeps along the panel. Until a clash, the
 * boxes under it lie one above another, so a newcomer need only be tried against its two neighbours.
 */
export function findClash<Item extends Box>(boxes: Item[], gap: number): [Item, Item] | undefined {
  const leaving = boxes.toSorted((a, b) => a.right - b.right);
  const underLine: Item[] = [];
  const placeOf = (box: Box): number => firstIndex(underLine, (other) => other.bottom >= box.bottom);
  let gone = 0;
  for (const box of boxes.toSorted((a, b) => a.left - b.left)) {
    while (leaving[gone].right + gap <= box.left) underLine.splice(placeOf(leaving[gone++]), 1);
    const place = placeOf(box);
    const clash = underLine.slice(Math.max(0, place - 1), place + 1).find((other) => crowds(box, other, gap));
    if (clash) return [clash, box];
    underLine.splice(place, 0, box);
  }
  return undefined;
}
