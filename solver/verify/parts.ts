import { firstIndex, type Box } from "./box.ts";

export type Direction = "length" | "width";

/** A stretch of stone that exists at some moment of the sawing. */
export interface Part extends Box {
  /** The cut that divides it, numbered from 1, and what lies on either side of the blade. */
  division?: { number: number; along: Direction; sides: Part[] };
  /** How many pieces it holds. */
  pieces: number;
}

/** The edges between which a cut runs, and those between which it is set. */
export const EDGES = {
  length: { from: "left", to: "right", near: "bottom", far: "top" },
  width: { from: "bottom", to: "top", near: "left", far: "right" },
} as const;

const DIRECTIONS = ["length", "width"] as const;

/** The parts that lie on the saw's table, filed by the span of the cuts that could cross them. */
export class Table {
  /** Parts with one span cannot overlap, so each row is sorted by where they lie across it. */
  readonly #rows = { length: new Map<number, Map<number, Part[]>>(), width: new Map<number, Map<number, Part[]>>() };

  #row(along: Direction, from: number, to: number): Part[] {
    let byEnd = this.#rows[along].get(from);
    if (!byEnd) this.#rows[along].set(from, (byEnd = new Map()));
    let row = byEnd.get(to);
    if (!row) byEnd.set(to, (row = []));
    return row;
  }

  #locate(box: Box, along: Direction): [row: Part[], index: number] {
    const { from, to, near } = EDGES[along];
    const row = this.#row(along, box[from], box[to]);
    return [row, firstIndex(row, (other) => other[near] >= box[near])];
  }

  put(part: Part): void {
    for (const along of DIRECTIONS) {
      const [row, index] = this.#locate(part, along);
      row.splice(index, 0, part);
    }
  }

  take(part: Part): void {
    for (const along of DIRECTIONS) {
      const [row, index] = this.#locate(part, along);
      row.splice(index, 1);
    }
  }

  /** The part that a blade from `at` to `at + kerf` bites into while running from one of its edges to the other. */
  crossedBy(along: Direction, from: number, to: number, at: number, kerf: number): Part | undefined {
    const { near, far } = EDGES[along];
    const row = this.#row(along, from, to);
    const part = row.at(firstIndex(row, (other) => other[far] > at));
    return part && part[near] < at + kerf ? part : undefined;
  }

  /** The part with exactly these edges. */
  matching(box: Box): Part | undefined {
    const [row, index] = this.#locate(box, "length");
    const part = row.at(index);
    return part?.bottom === box.bottom && part.top === box.top ? part : undefined;
  }
}
