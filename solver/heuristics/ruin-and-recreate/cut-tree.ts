import { splitAtGaps } from "../../model/geometry.ts";
import type { Layout, Piece, Placement } from "../../model/problem.ts";
import { PieceRow } from "./piece-row.ts";

/**
 * A sawn layout. Each piece is marked with the level of the cut that parts it from the one before: 0 between strips, 1
 * for a crosscut, and so on. Every part is just as large as what it holds, so strips grow and shrink.
 */
export class CutTree extends PieceRow {
  /** The level of the cut before a piece, and -1 at both ends of the row. */
  levelAt(index: number): number {
    return index > 0 && index < this.count ? this.markAt(index) : -1;
  }

  override remove(first: number, end: number): void {
    let level = Math.max(0, this.levelAt(first));
    for (let index = first + 1; index <= end; index++) level = Math.min(level, this.levelAt(index));
    super.remove(first, end);
    this.setMark(first, level);
  }

  /** A piece, a pile or a strip. */
  drawRun(random: () => number, run: { first: number; end: number }): void {
    run.first = Math.floor(random() * this.count);
    run.end = run.first + 1;
    const deepest = Math.max(0, this.levelAt(run.first), this.levelAt(run.end));
    const level = Math.floor(random() * (deepest + 1));
    while (this.levelAt(run.first) > level) run.first--;
    while (this.levelAt(run.end) > level) run.end++;
  }

  placements(): Placement[] {
    const placements: Placement[] = [];
    const reach = [0, 0];
    /** Places the part that starts with the next piece, and leaves its far corner in `reach`. */
    const place = (level: number, along: number, across: number): void => {
      const axis = level & 1;
      let next = along;
      let furthest = across;
      do {
        const index = placements.length;
        if (this.levelAt(index + 1) > level) place(level + 1, across, next);
        else {
          placements.push(axis === 0 ? this.placed(index, next, across) : this.placed(index, across, next));
          reach[axis] = next + this.sizeAt(index, axis);
          reach[1 - axis] = across + this.sizeAt(index, 1 - axis);
        }
        next = reach[axis];
        furthest = Math.max(furthest, reach[1 - axis]);
      } while (this.levelAt(placements.length) === level);
      reach[axis] = next;
      reach[1 - axis] = furthest;
    };
    if (this.count > 0) place(0, 0, 0);
    return placements;
  }

  read({ panel, placements }: Layout, pieces: Piece[], turned: boolean, depth: number, keepsGaps: boolean): boolean {
    this.reset(panel, turned);
    const startOf = (placement: Placement, axis: number): number => placement[this.isLengthwise(axis) ? "x" : "y"];

    const readPart = (part: Placement[], level: number, levelBefore: number, corner: number[]): boolean => {
      if (part.length === 1) {
        const [{ piece, rotated }] = part;
        this.insert(this.count, levelBefore, piece, pieces[piece], rotated);
        if (keepsGaps) corner.forEach((at, axis) => this.widenGap(this.count - 1, axis, startOf(part[0], axis) - at));
        return true;
      }
      if (level === depth) return false;
      const axis = level & 1;
      const bands = splitAtGaps(pieces, part, this.isLengthwise(axis) ? "x" : "y", corner[axis]);
      return bands.every(({ members, from }, band) =>
        readPart(members, level + 1, band === 0 ? levelBefore : level, corner.with(axis, from)),
      );
    };
    return readPart(placements, 0, 0, [0, 0]);
  }
}
