import { hitsDefect, placedLength, placedWidth } from "../../model/geometry.ts";
import type { Layout, Panel, Piece, Placement } from "../../model/problem.ts";

/** An entry's fields. Sizes and gaps come in pairs, one for each axis. */
const PIECE = 0;
const ROTATED = 1;
const MARK = 2;
const SIZE = 3;
const GAP = 5;
const ENTRY = 7;

/**
 * One panel's layout as a row of pieces, each with a mark that says how it lies to the others. Positions follow from
 * the marks, so pieces slide as others come and go. A gap before a piece, counted in its size, takes it past a defect.
 */
export abstract class PieceRow {
  panel = 0;
  /** The first axis runs along the panel's length, and so any strips along its width. */
  turned = false;
  count = 0;
  private entries = new Float64Array(16 * ENTRY);

  abstract placements(): Placement[];

  /** Takes on a layout, if it can be told so within `depth` levels. With `keepsGaps`, none of its pieces moves. */
  abstract read(layout: Layout, pieces: Piece[], turned: boolean, depth: number, keepsGaps: boolean): boolean;

  /** A run of pieces that lie together, from `first` up to `end`. */
  abstract drawRun(random: () => number, run: { first: number; end: number }): void;

  reset(panel: number, turned: boolean): void {
    this.panel = panel;
    this.turned = turned;
    this.count = 0;
  }

  copy(other: PieceRow): void {
    this.reset(other.panel, other.turned);
    this.count = other.count;
    if (this.entries.length < other.entries.length) this.entries = new Float64Array(other.entries.length);
    for (let at = other.count * ENTRY - 1; at >= 0; at--) this.entries[at] = other.entries[at];
  }

  pieceAt(index: number): number {
    return this.entries[index * ENTRY + PIECE] | 0;
  }

  markAt(index: number): number {
    return this.entries[index * ENTRY + MARK] | 0;
  }

  sizeAt(index: number, axis: number): number {
    return this.entries[index * ENTRY + SIZE + axis];
  }

  /** Whether an axis runs along the panel's length. */
  isLengthwise(axis: number): boolean {
    return (axis === 0) === this.turned;
  }

  insert(index: number, mark: number, piece: number, shape: Piece, rotated: boolean): void {
    if ((this.count + 1) * ENTRY > this.entries.length) {
      const larger = new Float64Array(2 * this.entries.length);
      larger.set(this.entries);
      this.entries = larger;
    }
    const { entries } = this;
    const at = index * ENTRY;
    for (let from = this.count++ * ENTRY - 1; from >= at; from--) entries[from + ENTRY] = entries[from];
    entries[at + PIECE] = piece;
    entries[at + ROTATED] = Number(rotated);
    entries[at + MARK] = mark;
    entries[at + SIZE] = rotated === this.turned ? shape.width : shape.length;
    entries[at + SIZE + 1] = rotated === this.turned ? shape.length : shape.width;
    entries[at + GAP] = entries[at + GAP + 1] = 0;
  }

  /** Takes out the pieces from `first` up to `end`. */
  remove(first: number, end: number): void {
    const { entries } = this;
    const shift = (end - first) * ENTRY;
    for (let at = end * ENTRY; at < this.count * ENTRY; at++) entries[at - shift] = entries[at];
    this.count -= end - first;
  }

  widenGap(index: number, axis: number, by: number): void {
    this.entries[index * ENTRY + SIZE + axis] += by;
    this.entries[index * ENTRY + GAP + axis] += by;
  }

  /** The first piece that lies on a defect or over the edge, and how far on each axis it must move to clear a defect. */
  firstClash(pieces: Piece[], panel: Panel): { index: number; moves: number[] } | undefined {
    for (const [index, { piece, x, y, rotated }] of this.placements().entries()) {
      const length = placedLength(pieces[piece], rotated);
      const width = placedWidth(pieces[piece], rotated);
      if (x + length > panel.length || y + width > panel.width) return { index, moves: [] };
      const hit = panel.defects.find((defect) => hitsDefect(defect, x, y, length, width));
      if (hit) return { index, moves: this.turned ? [hit.x1 - x, hit.y1 - y] : [hit.y1 - y, hit.x1 - x] };
    }
    return undefined;
  }

  protected setMark(index: number, mark: number): void {
    this.entries[index * ENTRY + MARK] = mark;
  }

  /** A piece whose gaps start here on the two axes. */
  protected placed(index: number, onFirst: number, onSecond: number): Placement {
    const at = index * ENTRY;
    const first = onFirst + this.entries[at + GAP];
    const second = onSecond + this.entries[at + GAP + 1];
    const [x, y] = this.turned ? [first, second] : [second, first];
    return { piece: this.pieceAt(index), x, y, rotated: this.entries[at + ROTATED] === 1 };
  }
}
