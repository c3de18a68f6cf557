import { fromMillionths, toMillionths } from "../../format/exact.ts";
import type { Rectangle } from "../../format/job.ts";

/** 0 is `x` and 1 is `y`. A cut is named by the axis that it divides, so a cut along the length has axis 1. */
export type Axis = 0 | 1;

/** A rectangle in whole millionths, with its corners indexed by axis. */
export interface Box {
  low: readonly [number, number];
  high: readonly [number, number];
  /** It must come out whole like a piece, but taking it off is no stage. */
  isRemnant?: boolean;
}

export function across(axis: Axis): Axis {
  return axis === 0 ? 1 : 0;
}

export function toBox(rectangle: Rectangle): Box {
  const x = toMillionths(rectangle.x);
  const y = toMillionths(rectangle.y);
  return { low: [x, y], high: [x + toMillionths(rectangle.length), y + toMillionths(rectangle.width)] };
}

export function toRectangle(box: Box): Rectangle {
  return {
    x: fromMillionths(box.low[0]),
    y: fromMillionths(box.low[1]),
    length: fromMillionths(sizeOf(box, 0)),
    width: fromMillionths(sizeOf(box, 1)),
  };
}

export function sizeOf(box: Box, axis: Axis): number {
  return box.high[axis] - box.low[axis];
}

/** The box with another extent on one axis. */
export function spanning(box: Box, axis: Axis, low: number, high: number): Box {
  return axis === 0
    ? { low: [low, box.low[1]], high: [high, box.high[1]] }
    : { low: [box.low[0], low], high: [box.high[0], high] };
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.low[0] <= inner.low[0] &&
    outer.low[1] <= inner.low[1] &&
    outer.high[0] >= inner.high[0] &&
    outer.high[1] >= inner.high[1]
  );
}

export function overlaps(a: Box, b: Box): boolean {
  return a.low[0] < b.high[0] && b.low[0] < a.high[0] && a.low[1] < b.high[1] && b.low[1] < a.high[1];
}

export function sharedArea(a: Box, b: Box): number {
  const shared = (axis: Axis): number => Math.min(a.high[axis], b.high[axis]) - Math.max(a.low[axis], b.low[axis]);
  return Math.max(0, shared(0)) * Math.max(0, shared(1));
}
