import { sum, sumBy } from "../../measure/sum.ts";
import { hitsDefect } from "../model/geometry.ts";
import type { Piece, Placement } from "../model/problem.ts";
import { FULL, scalesFor } from "./scales.ts";
import { placementOf, shapesOf, type Batch, type Frame, type Shapes } from "./shapes.ts";

/** The plain scale, and the tightest of the others. */
const SCALES = 3;

export type Fit = Placement[] | "impossible" | "unknown";

/**
 * Decides whether pieces fit one panel, in two steps after Clautiaux, Carlier and Moukrim. First each piece gets a
 * level, such that the pieces crossing any level are no wider together than the panel. Then, for each such choice,
 * they are pushed in from the left in every order. Any layout can be slid down and left until each piece rests on an
 * edge, a piece or a defect, so only those positions are tried.
 */
export class ExactFit {
  /** Nodes visited. */
  nodes = 0;
  private mostNodes = 0;

  private readonly batches: Batch[];
  private readonly frame: Frame;
  private readonly shapes: Shapes;
  private readonly total: number;
  /** By batch: the copies that have no level yet. */
  private readonly left: Int32Array;
  /** By shape and scale: its share of the panel's width. */
  private readonly shares: Float64Array;
  /** By batch and scale: the least of share times height. */
  private readonly leastAreas: Float64Array;
  /** By piece, in the order in which they got their levels. `x` is -1 until the piece is pushed in. */
  private readonly shape: Int32Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly top: Float64Array;

  /** Every piece must fit the panel on its own, and the largest should come first. */
  constructor(pieces: Piece[], batches: Batch[], frame: Frame) {
    this.batches = batches;
    this.frame = frame;
    this.shapes = shapesOf(pieces, batches, frame);
    this.left = Int32Array.from(batches, ({ count }) => count);
    this.total = sum(this.left);
    this.shape = new Int32Array(this.total);
    this.x = new Float64Array(this.total);
    this.y = new Float64Array(this.total);
    this.top = new Float64Array(this.total);

    const { across, up } = this.shapes;
    const [plain, ...others] = scalesFor(frame.across, [...across].filter(Number.isFinite)).map((scale) => {
      const areaOf = (shape: number): number => (up[shape] < Infinity ? scale(across[shape]) * up[shape] : Infinity);
      const areas = batches.map((_, batch) => Math.min(areaOf(2 * batch), areaOf(2 * batch + 1)));
      return { scale, areas, sum: sumBy(areas, (area, batch) => area * batches[batch].count) };
    });
    const chosen = [plain, ...others.sort((a, b) => b.sum - a.sum)].slice(0, SCALES);
    this.shares = Float64Array.from([...across].flatMap((size) => chosen.map(({ scale }) => scale(size))));
    this.leastAreas = Float64Array.from(batches.flatMap((_, batch) => chosen.map(({ areas }) => areas[batch])));
  }

  decide(mostNodes: number): Fit {
    this.mostNodes = mostNodes;
    if (!this.giveLevels(0, 0, 0, this.frame.across)) return this.nodes > mostNodes ? "unknown" : "impossible";
    return Array.from(this.shape, (shape, at) => placementOf(this.batches, this.frame, shape, this.x[at], this.y[at]));
  }

  /** Starts more pieces at this level, from `firstShape` on, in the `room` that is free across; or goes up. */
  private giveLevels(placed: number, level: number, firstShape: number, room: number): boolean {
    if (++this.nodes > this.mostNodes) return false;
    if (placed === this.total) {
      this.x.fill(-1);
      return this.pushIn(0, 0, -1);
    }
    const { across, up } = this.shapes;
    for (let shape = firstShape; shape < across.length; shape++) {
      if (this.left[shape >> 1] === 0 || across[shape] > room || level + up[shape] > this.frame.up) continue;
      this.shape[placed] = shape;
      this.y[placed] = level;
      this.top[placed] = level + up[shape];
      this.left[shape >> 1]--;
      if (this.giveLevels(placed + 1, level, shape, room - across[shape])) return true;
      this.left[shape >> 1]++;
    }

    let next = Infinity;
    for (let at = 0; at < placed; at++) if (this.top[at] > level && this.top[at] < next) next = this.top[at];
    for (const { y1 } of this.frame.defects) if (y1 > level && y1 < next) next = y1;
    if (!this.restMayFitAbove(next, placed)) return false;
    let nextRoom = this.frame.across;
    for (let at = 0; at < placed; at++) if (this.top[at] > next) nextRoom -= across[this.shape[at]];
    return this.giveLevels(placed, next, 0, nextRoom);
  }

  private restMayFitAbove(level: number, placed: number): boolean {
    const { left, top, frame } = this;
    const { up } = this.shapes;
    for (let batch = 0; batch < left.length; batch++) {
      if (left[batch] > 0 && level + Math.min(up[2 * batch], up[2 * batch + 1]) > frame.up) return false;
    }
    // A sound panel can be turned over, so one of the largest pieces may as well lie in the lower half.
    const largestWaits = frame.defects.length === 0 && left[0] === this.batches[0].count;
    if (largestWaits && 2 * level + Math.min(up[0], up[1]) > frame.up) return false;
    for (let scale = 0; scale < SCALES; scale++) {
      let area = 0;
      for (let batch = 0; batch < left.length; batch++) area += left[batch] * this.leastAreas[batch * SCALES + scale];
      for (let at = 0; at < placed; at++) {
        if (top[at] > level) area += (top[at] - level) * this.shares[this.shape[at] * SCALES + scale];
      }
      if (area > (frame.up - level) * FULL) return false;
    }
    return true;
  }

  /** Pieces go in by rising `x`, and by rising number at one `x`, so that no layout is built twice. */
  private pushIn(pushed: number, lastX: number, last: number): boolean {
    if (pushed === this.total) return true;
    this.nodes += this.total >> 1;
    if (this.nodes > this.mostNodes || !this.restMayFitBeside(lastX)) return false;
    const { shape, x, y } = this;
    for (let at = 0; at < this.total; at++) {
      const twinWaits = at > 0 && x[at - 1] < 0 && shape[at - 1] === shape[at] && y[at - 1] === y[at];
      if (x[at] >= 0 || twinWaits) continue;
      const spot = this.leftmostSpot(at);
      if (spot + this.shapes.across[shape[at]] > this.frame.across) return false;
      if (spot < lastX || (spot === lastX && at < last)) continue;
      x[at] = spot;
      if (this.pushIn(pushed + 1, spot, at)) return true;
      x[at] = -1;
    }
    return false;
  }

  private restMayFitBeside(lastX: number): boolean {
    const { shape, x, y, top } = this;
    const { across } = this.shapes;
    for (let row = 0; row < this.total; row++) {
      if (row > 0 && y[row] === y[row - 1]) continue;
      let reach = lastX;
      let waiting = 0;
      for (let at = 0; at < this.total && y[at] <= y[row]; at++) {
        if (top[at] <= y[row]) continue;
        if (x[at] < 0) waiting += across[shape[at]];
        else reach = Math.max(reach, x[at] + across[shape[at]]);
      }
      if (reach + waiting > this.frame.across) return false;
    }
    return true;
  }

  private leftmostSpot(piece: number): number {
    const { shape, x, y, top } = this;
    const { across, up } = this.shapes;
    const { defects } = this.frame;
    let spot = 0;
    for (let at = 0; at < this.total; at++) {
      if (x[at] >= 0 && y[at] < top[piece] && y[piece] < top[at]) spot = Math.max(spot, x[at] + across[shape[at]]);
    }
    for (let at = 0; at < defects.length; at++) {
      if (!hitsDefect(defects[at], spot, y[piece], across[shape[piece]], up[shape[piece]])) continue;
      spot = defects[at].x1;
      at = -1;
    }
    return spot;
  }
}
