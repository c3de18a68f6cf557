import { boxOf } from "../../model/geometry.ts";
import type { Rectangle } from "../../format/job.ts";
import type { Layout, Piece, Placement } from "../../model/problem.ts";
import { RUIN } from "../../parameters.ts";
import { PieceRow } from "./piece-row.ts";

/** The boxes' numbers, each after all that must come before it. */
function inOrder(boxes: Rectangle[], mustLead: (first: Rectangle, second: Rectangle) => boolean): number[] {
  const order: number[] = [];
  const met = new Set<number>();
  const visit = (at: number): void => {
    met.add(at);
    boxes.forEach((box, other) => !met.has(other) && mustLead(box, boxes[at]) && visit(other));
    order.push(at);
  };
  boxes.forEach((_, at) => !met.has(at) && visit(at));
  return order;
}

/**
 * A free layout as two orders of its pieces, after Murata and others: the row, and the ranks that are its marks. A piece
 * that is earlier in both lies before the other on the first axis, and one that is earlier only in the row, on the second.
 */
export class SequencePair extends PieceRow {
  override insert(index: number, rank: number, piece: number, shape: Piece, rotated: boolean): void {
    for (let at = 0; at < this.count; at++) if (this.markAt(at) >= rank) this.setMark(at, this.markAt(at) + 1);
    super.insert(index, rank, piece, shape, rotated);
  }

  override remove(first: number, end: number): void {
    for (let index = first; index < end; index++) {
      const rank = this.markAt(index);
      for (let at = 0; at < this.count; at++) if (this.markAt(at) > rank) this.setMark(at, this.markAt(at) - 1);
    }
    super.remove(first, end);
  }

  drawRun(random: () => number, run: { first: number; end: number }): void {
    const size = Math.min(this.count, 1 + Math.floor(RUIN.longestFreeRun * random() ** 2));
    run.first = Math.floor(random() * (this.count - size + 1));
    run.end = run.first + size;
  }

  placements(): Placement[] {
    const corners: number[][] = [];
    while (corners.length < this.count) corners.push(this.nextCorner(corners));
    return corners.map(([first, second], index) => this.placed(index, first, second));
  }

  read({ panel, placements }: Layout, pieces: Piece[], _turned: boolean, _depth: number, keepsGaps: boolean): boolean {
    this.reset(panel, true);
    const boxes = placements.map((placement) => boxOf(pieces, placement));
    const row = inOrder(boxes, (a, b) => a.x < b.x + b.length && a.y < b.y + b.width);
    const ranked = inOrder(boxes, (a, b) => a.x < b.x + b.length && b.y < a.y + a.width);
    const corners: number[][] = [];
    row.forEach((at, index) => {
      const { piece, x, y, rotated } = placements[at];
      super.insert(index, ranked.indexOf(at), piece, pieces[piece], rotated);
      corners.push(this.nextCorner(corners));
      if (keepsGaps) [x, y].forEach((start, axis) => this.widenGap(index, axis, start - corners[index][axis]));
    });
    return true;
  }

  /** Where the piece after those with these corners starts, on each axis. */
  private nextCorner(corners: number[][]): number[] {
    const rank = this.markAt(corners.length);
    const corner = [0, 0];
    corners.forEach((earlier, index) => {
      const axis = this.markAt(index) < rank ? 0 : 1;
      corner[axis] = Math.max(corner[axis], earlier[axis] + this.sizeAt(index, axis));
    });
    return corner;
  }
}
