import { hitsDefect, placedLength, placedWidth, splitAtGaps } from "../../model/geometry.ts";
import type { Layout, Panel, Piece, Placement } from "../../model/problem.ts";

/** An entry's fields. Sizes and gaps come in pairs: on the axis of the even levels, then of the odd ones. */
const PIECE = 0;
const ROTATED = 1;
const LEVEL = 2;
const SIZE = 3;
const GAP = 5;
const ENTRY = 7;

/**
 * One panel's layout as a row of pieces, each with the level of the cut that parts it from the one before: 0 between
 * strips, 1 for a crosscut, and so on. Every part is just as large as what it holds, so strips grow and shrink as
 * pieces come and go. A gap before a piece, counted in its size, takes it past a defect.
 */
export class CutTree {
  panel = 0;
  /** The strips run along the panel's width. */
  turned = false;
  count = 0;
  private entries = new Float64Array(16 * ENTRY);

  reset(panel: number, turned: boolean): void {
    this.panel = panel;
    this.turned = turned;
    this.count = 0;
  }

  copy(other: CutTree): void {
    this.reset(other.panel, other.turned);
    this.count = other.count;
    if (this.entries.length < other.entries.length) this.entries = new Float64Array(other.entries.length);
    for (let at = other.count * ENTRY - 1; at >= 0; at--) this.entries[at] = other.entries[at];
  }

  pieceAt(index: number): number {
    return this.entries[index * ENTRY + PIECE] | 0;
  }

  /** The level of the cut before a piece, and -1 at both ends of the row. */
  levelAt(index: number): number {
    return index > 0 && index < this.count ? this.entries[index * ENTRY + LEVEL] | 0 : -1;
  }

  sizeAt(index: number, axis: number): number {
    return this.entries[index * ENTRY + SIZE + axis];
  }

  /** Whether an axis runs along the panel's length. */
  isLengthwise(axis: number): boolean {
    return (axis === 0) === this.turned;
  }

  insert(index: number, level: number, piece: number, shape: Piece, rotated: boolean): void {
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
    entries[at + LEVEL] = level;
    entries[at + SIZE] = rotated === this.turned ? shape.width : shape.length;
    entries[at + SIZE + 1] = rotated === this.turned ? shape.length : shape.width;
    entries[at + GAP] = entries[at + GAP + 1] = 0;
  }

  /** Takes out the pieces from `first` up to `end`. */
  remove(first: number, end: number): void {
    const { entries } = this;
    let level = Math.max(0, this.levelAt(first));
    for (let index = first + 1; index <= end; index++) level = Math.min(level, this.levelAt(index));
    const shift = (end - first) * ENTRY;
    for (let at = end * ENTRY; at < this.count * ENTRY; at++) entries[at - shift] = entries[at];
    this.count -= end - first;
    entries[first * ENTRY + LEVEL] = level;
  }

  widenGap(index: number, axis: number, by: number): void {
    this.entries[index * ENTRY + SIZE + axis] += by;
    this.entries[index * ENTRY + GAP + axis] += by;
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

  /** Takes on a layout, and says whether `depth` levels of cuts free its pieces. With `keepsGaps`, none of them moves. */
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

  private placed(index: number, onEven: number, onOdd: number): Placement {
    const at = index * ENTRY;
    const even = onEven + this.entries[at + GAP];
    const odd = onOdd + this.entries[at + GAP + 1];
    const [x, y] = this.turned ? [even, odd] : [odd, even];
    return { piece: this.pieceAt(index), x, y, rotated: this.entries[at + ROTATED] === 1 };
  }
}
