import { sum } from "../../../measure/sum.ts";
import type { Holding } from "../../model/pattern.ts";

/** The sets that can be drawn from some pieces, and the pairs of a set and a part of it. */
export function countSets(counts: number[]): { sets: number; pairs: number } {
  return {
    sets: counts.reduce((product, count) => product * (count + 1), 1),
    pairs: counts.reduce((product, count) => (product * (count + 1) * (count + 2)) / 2, 1),
  };
}

/** Numbers every set that can be drawn from some pieces, so that the number of two sets together is the sum of theirs. */
export class PieceSets {
  /** The number of the set of all. */
  readonly all: number;
  readonly pieces: number[];
  private readonly counts: number[];
  private readonly strides: number[];
  private readonly parts: Int32Array[] = [];

  constructor({ pieces, counts }: Holding) {
    this.pieces = pieces;
    this.counts = counts;
    this.strides = counts.map((_, kind) => countSets(counts.slice(0, kind)).sets);
    this.all = countSets(counts).sets - 1;
  }

  /** The set of one copy of the piece at this place in `pieces`. */
  single(kind: number): number {
    return this.strides[kind];
  }

  copiesIn(set: number, kind: number): number {
    return Math.floor(set / this.strides[kind]) % (this.counts[kind] + 1);
  }

  holding(set: number): Holding {
    const kinds = [...this.pieces.keys()].filter((kind) => this.copiesIn(set, kind) > 0);
    return { pieces: kinds.map((kind) => this.pieces[kind]), counts: kinds.map((kind) => this.copiesIn(set, kind)) };
  }

  sizeOf(set: number): number {
    return sum(this.holding(set).counts);
  }

  /** Every part of a set, in rising order, from the empty one to itself. */
  partsOf(set: number): Int32Array {
    if (this.parts[set]) return this.parts[set];
    const parts = [0];
    this.strides.forEach((stride, kind) => {
      const added = parts.length * this.copiesIn(set, kind);
      for (let at = 0; at < added; at++) parts.push(parts[at] + stride);
    });
    return (this.parts[set] = Int32Array.from(parts));
  }
}
