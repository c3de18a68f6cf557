import { firstIndex } from "../../model/lists.ts";
import type { Defect } from "../../model/problem.ts";
import { PRICING } from "../../parameters.ts";
import type { StripQuery } from "./strip-search.ts";

/** Limits on what one strip is worth where it meets defects. */
class StripBounds {
  steps = 0;
  private readonly query: StripQuery;
  private readonly defects: Defect[];
  /** By item: the lengths, in cells, at which its row of the table rises. */
  private readonly rises: number[][] = [];
  private readonly known = new Map<number, number>();

  constructor(query: StripQuery, defects: Defect[]) {
    this.query = query;
    this.defects = defects.toSorted((a, b) => a.x0 - b.x0);
  }

  /** The least of what the strip is worth in the stretches between the defects that bar it, and past each other one. */
  between(bottom: number, top: number): number {
    const { strips, length } = this.query;
    const wide = this.firstWithin(top - bottom);
    let stretches = 0;
    let x = 0;
    let least = Infinity;
    this.defects.forEach((defect, index) => {
      if (top <= defect.y0 || bottom >= defect.y1) return;
      const narrow = this.firstWithin(Math.max(defect.y0 - bottom, top - defect.y1));
      if (narrow < strips.items.length) least = Math.min(least, this.past(index, wide, narrow));
      else if (defect.x1 > x) {
        stretches += strips.best(wide, Math.max(0, defect.x0 - x));
        x = Math.min(length, defect.x1);
      }
    });
    this.steps += 30 + 10 * this.defects.length;
    return Math.min(least, strips.best(wide, length), stretches + strips.best(wide, length - x));
  }

  private firstWithin(width: number): number {
    const { widths, items } = this.query.strips;
    return firstIndex(items.length, (item) => widths[item] <= width);
  }

  /** Either no piece lies beside the defect, or narrow ones do and take at least its length from the rest. */
  private past(index: number, wide: number, narrow: number): number {
    const { strips, length } = this.query;
    const key = (index * strips.items.length + wide) * strips.items.length + narrow;
    if (this.known.has(key)) return this.known.get(key)!;
    const { cells } = strips.rows;
    const from = Math.max(0, this.defects[index].x0);
    const to = Math.min(length, this.defects[index].x1);
    const whole = Math.floor(length / strips.cell);
    const barred = Math.floor(Math.max(0, to - from) / strips.cell);
    const wideRow = strips.rowOf[wide];
    const narrowRow = strips.rowOf[narrow];
    const rises = (this.rises[narrow] ??= this.risesOf(narrowRow, whole));
    let best = strips.best(wide, from) + strips.best(wide, length - to);
    for (const taken of rises)
      best = Math.max(best, cells[narrowRow + taken] + cells[wideRow + whole - Math.max(taken, barred)]);
    this.steps += rises.length;
    this.known.set(key, best);
    return best;
  }

  private risesOf(row: number, last: number): number[] {
    const { cells } = this.query.strips.rows;
    const rises: number[] = [];
    for (let at = 0; at <= last; at++) if (cells[row + at] > (at > 0 ? cells[row + at - 1] : 0)) rises.push(at);
    this.steps += last;
    return rises;
  }
}

/**
 * A limit on any two-stage layout around these defects, or the query's threshold if that is higher. With its pieces
 * pushed down, a strip ends one piece's width above its own start or above a defect; those ends are tried from the
 * bottom up, and a higher end is followed only if it is worth more.
 */
export function flawedBound(query: StripQuery, defects: Defect[]): { bound: number; steps: number } {
  const { strips, panel, width, threshold } = query;
  const bounds = new StripBounds(query, defects);
  const widths = [...new Set(strips.widths.subarray(0, strips.items.length))];
  const worths = new Map([[0, 0]]);
  let best = -1;
  while (worths.size > 0) {
    const bottom = worths.keys().reduce((least, y) => Math.min(least, y));
    const below = worths.get(bottom)!;
    worths.delete(bottom);
    bounds.steps += worths.size;
    if (bounds.steps > PRICING.mostStepsAroundDefects) return { bound: Infinity, steps: bounds.steps };
    if (below <= best) continue;
    best = below;
    for (const base of [bottom, ...defects.map((defect) => defect.y1).filter((y) => y > bottom)]) {
      for (const top of widths.map((stripWidth) => base + stripWidth)) {
        if (top > width) continue;
        const worth = below + bounds.between(bottom, top);
        if (worth > (worths.get(top) ?? best) && worth + panel.best(0, width - top) > threshold) worths.set(top, worth);
      }
    }
  }
  return { bound: Math.max(best, threshold), steps: bounds.steps };
}
