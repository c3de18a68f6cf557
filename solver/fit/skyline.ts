import { hitsDefect } from "../model/geometry.ts";
import { minBy } from "../model/lists.ts";
import type { Frame, Shapes } from "./shapes.ts";

/** An entry of an order is a shape, shifted left, and this bit when the piece goes to the right end of its niche. */
export const TO_THE_RIGHT = 1;
/** Flipping this bit of an entry tries the piece the other way round first. */
export const OTHER_WAY_ROUND = 2;

const PERFECT_FIT = 4;

/**
 * Turns an order of pieces into a layout. The top edge of what is placed so far is a row of level segments. The
 * lowest one, the niche, takes the first piece that fits it, or the one that fits best; if none does, it is given up.
 */
export class Skyline {
  /** The last layout: for each placed piece its place in the order, its shape and its corner. */
  placed = 0;
  readonly source: Int32Array;
  readonly shape: Int32Array;
  readonly x: Float64Array;
  readonly y: Float64Array;

  private steps = 0;
  private readonly frame: Frame;
  private readonly shapes: Shapes;
  private readonly narrowest: number;
  private readonly lowest: number;
  /** Segment `i` runs from `edges[i]` to `edges[i + 1]`. The first and the last are the panel's walls. */
  private readonly edges: Float64Array;
  private readonly levels: Float64Array;
  private segments = 0;
  /** Places in the order; those from `placed` on are still waiting. */
  private readonly waiting: Int32Array;

  constructor(frame: Frame, shapes: Shapes, entries: number) {
    this.frame = frame;
    this.shapes = shapes;
    this.narrowest = minBy(shapes.across, (size) => size);
    this.lowest = minBy(shapes.up, (size) => size);
    this.source = new Int32Array(entries);
    this.shape = new Int32Array(entries);
    this.x = new Float64Array(entries);
    this.y = new Float64Array(entries);
    this.waiting = new Int32Array(entries);
    this.edges = new Float64Array(2 * entries + 6);
    this.levels = new Float64Array(2 * entries + 6);
  }

  /** Returns the loop steps that it took. */
  fill(order: Int32Array, bestFit: boolean): number {
    const { edges, levels, frame, waiting } = this;
    for (let at = 0; at < order.length; at++) waiting[at] = at;
    edges[1] = levels[1] = this.placed = 0;
    edges[2] = frame.across;
    levels[0] = levels[2] = Infinity;
    this.segments = 3;
    this.steps = order.length;
    while (this.placed < order.length) {
      let niche = 1;
      for (let at = 2; at < this.segments - 1; at++) if (levels[at] < levels[niche]) niche = at;
      this.steps += this.segments + 12;
      if (levels[niche] + this.lowest > frame.up) break;
      if (edges[niche + 1] - edges[niche] < this.narrowest || !this.placeIn(niche, order, bestFit)) this.giveUp(niche);
    }
    return this.steps;
  }

  private placeIn(niche: number, order: Int32Array, bestFit: boolean): boolean {
    const { edges, levels, waiting, placed } = this;
    const { across, up } = this.shapes;
    const left = edges[niche];
    const gap = edges[niche + 1] - left;
    const level = levels[niche];
    const headroom = this.frame.up - level;
    let topFit = -1;
    let chosen = -1;
    let at = placed;
    for (; at < order.length && topFit < PERFECT_FIT; at++) {
      const entry = order[waiting[at]];
      for (let turn = 0; turn < 2; turn++) {
        const shape = (entry >> 1) ^ turn;
        if (across[shape] > gap || up[shape] > headroom) continue;
        const toTheRight = (entry & TO_THE_RIGHT) !== 0;
        const fit = bestFit ? this.fitOf(niche, gap - across[shape], level + up[shape], toTheRight) : PERFECT_FIT;
        if (fit <= topFit) continue;
        const x = this.soundSpot(niche, shape, toTheRight);
        if (x < 0) continue;
        topFit = fit;
        chosen = at;
        this.shape[placed] = shape;
        this.x[placed] = x;
      }
    }
    this.steps += 2 * (at - placed);
    if (chosen < 0) return false;

    this.source[placed] = waiting[chosen];
    for (; chosen > placed; chosen--) waiting[chosen] = waiting[chosen - 1];
    this.y[placed] = level;
    this.placed++;
    const shape = this.shape[placed];
    const end = this.x[placed] + across[shape];
    if (end < left + gap) this.split(niche, end);
    if (this.x[placed] > left) this.split(niche++, this.x[placed]);
    this.raise(niche, level + up[shape]);
    return true;
  }

  /** Filling the niche's width counts most, then ending level with a neighbour. A sliver left over counts against. */
  private fitOf(niche: number, spare: number, top: number, toTheRight: boolean): number {
    const { levels } = this;
    if (spare === 0) {
      return top === levels[niche - 1] || top === levels[niche + 1] || top === this.frame.up ? PERFECT_FIT : 3;
    }
    if (spare < this.narrowest) return 0;
    return top === levels[toTheRight ? niche + 1 : niche - 1] || top === this.frame.up ? 2 : 1;
  }

  /** Slides a shape along the niche from one end until it is clear of defects; -1 when it never is. */
  private soundSpot(niche: number, shape: number, toTheRight: boolean): number {
    const { defects } = this.frame;
    const across = this.shapes.across[shape];
    const first = this.edges[niche];
    const last = this.edges[niche + 1] - across;
    let x = toTheRight ? last : first;
    for (let at = 0; at < defects.length; at++) {
      this.steps += 2;
      if (!hitsDefect(defects[at], x, this.levels[niche], across, this.shapes.up[shape])) continue;
      x = toTheRight ? defects[at].x0 - across : defects[at].x1;
      if (x < first || x > last) return -1;
      at = -1;
    }
    return x;
  }

  private giveUp(niche: number): void {
    const { edges, levels } = this;
    let level = Math.min(levels[niche - 1], levels[niche + 1], this.frame.up);
    for (const { x0, x1, y1 } of this.frame.defects) {
      if (y1 > levels[niche] && y1 < level && x0 < edges[niche + 1] && x1 > edges[niche]) level = y1;
    }
    this.raise(niche, level);
  }

  private split(segment: number, x: number): void {
    const { edges, levels } = this;
    for (let at = this.segments++; at > segment; at--) {
      edges[at] = edges[at - 1];
      levels[at] = levels[at - 1];
    }
    edges[segment + 1] = x;
  }

  private raise(segment: number, level: number): void {
    this.levels[segment] = level;
    if (this.levels[segment + 1] === level) this.joinToPrevious(segment + 1);
    if (this.levels[segment - 1] === level) this.joinToPrevious(segment);
  }

  private joinToPrevious(segment: number): void {
    const { edges, levels } = this;
    this.segments--;
    for (let at = segment; at < this.segments; at++) {
      edges[at] = edges[at + 1];
      levels[at] = levels[at + 1];
    }
  }
}
