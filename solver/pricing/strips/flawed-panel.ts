import { alongStrips, hitsDefect } from "../../model/geometry.ts";
import { placeItem, type Item } from "../../model/items.ts";
import { maxBy } from "../../model/lists.ts";
import { mostRepeats, patternOf, type Pattern } from "../../model/pattern.ts";
import type { Defect, Panel, Placement } from "../../model/problem.ts";
import { PRICING } from "../../parameters.ts";
import type { Search } from "../../runtime/search.ts";
import type { StripFrame } from "./strip-frame.ts";
import type { StripQuery } from "./strip-search.ts";

interface Laid {
  item: Item;
  x: number;
  y: number;
}

/**
 * Strips on a panel with defects. A defect splits the strips that it touches into sound stretches, each filled from
 * the strip table; a narrow piece may also pass beside it. A dynamic program over where the strips start looks ahead.
 */
class FlawedPanel {
  steps = 0;
  best: Laid[] | undefined;
  bestValue: number;
  private readonly query: StripQuery;
  private readonly defects: Defect[];
  private readonly left: Float64Array;
  /** The first item of each width. */
  private readonly leads: number[];
  /** By cell of height: an estimate of what the panel is worth from there up. */
  private readonly ahead: Float64Array;
  private readonly cell: number;

  constructor(query: StripQuery, defects: Defect[]) {
    const { strips, width } = query;
    this.query = query;
    this.bestValue = query.threshold;
    this.defects = defects.toSorted((a, b) => a.x0 - b.x0);
    this.left = Float64Array.from(query.limits);
    this.leads = [...strips.items.keys()].filter((item) => strips.widths[item] !== strips.widths[item - 1]);
    const worthLeading = this.leads.filter(
      (lead, index) =>
        strips.exact ||
        strips.best(lead, query.length) >
          (index + 1 < this.leads.length ? strips.best(this.leads[index + 1], query.length) : 0),
    );
    this.cell = Math.ceil(width / PRICING.mostHeights);
    this.ahead = new Float64Array(Math.ceil(width / this.cell) + 2);
    for (let row = this.ahead.length - 2; row >= 0; row--) {
      let best = this.ahead[row + 1];
      for (const lead of worthLeading) best = Math.max(best, this.promise(lead, row * this.cell));
      this.ahead[row] = best;
    }
  }

  extend(laid: Laid[], top: number, value: number, breadths: number[]): void {
    const { strips } = this.query;
    const starts = [top, ...this.defects.map((defect) => defect.y1).filter((y) => y > top)];
    const options = this.leads
      .filter((lead) => this.canLead(lead))
      .flatMap((lead) => starts.map((y) => ({ lead, y, promise: this.promise(lead, y) })))
      .filter(({ promise }) => promise > 0)
      .sort((a, b) => b.promise - a.promise);
    this.steps += 20 * options.length;
    // The tables do not know which pieces are used up, so the likeliest strips are filled before one is chosen.
    const breadth = breadths[0] ?? 1;
    const filled = options.slice(0, breadth + 3).flatMap(({ lead, y }) => {
      const strip: Laid[] = [];
      const gain = this.fillStrip(lead, y, strip);
      for (const { item } of strip) this.take(item, -1);
      const end = maxBy(strip, (piece) => piece.y + piece.item.width, y);
      const nextTop = strips.exact ? y + strips.widths[lead] : end;
      return gain > 0 ? [{ strip, gain, nextTop, promise: gain + this.aheadOf(nextTop) }] : [];
    });
    if (filled.length === 0 && value > this.bestValue) {
      this.best = laid;
      this.bestValue = value;
    }
    for (const { strip, gain, nextTop } of filled.sort((a, b) => b.promise - a.promise).slice(0, breadth)) {
      for (const { item } of strip) this.take(item, 1);
      this.extend([...laid, ...strip], nextTop, value + gain, breadths.slice(1));
      for (const { item } of strip) this.take(item, -1);
    }
  }

  private canLead(lead: number): boolean {
    const { strips } = this.query;
    for (let item = lead; item < strips.items.length && strips.widths[item] === strips.widths[lead]; item++) {
      if (mostRepeats(strips.items[item], this.left) > 0) return true;
    }
    return false;
  }

  private aheadOf(y: number): number {
    return this.ahead[Math.ceil(y / this.cell)];
  }

  private promise(lead: number, y: number): number {
    const top = y + this.query.strips.widths[lead];
    if (top > this.query.width) return 0;
    const value = this.soundValue(lead, 0, y, top);
    return value > 0 ? value + this.aheadOf(top) : 0;
  }

  /** What the sound stretches of a strip are worth, from `x` on. */
  private soundValue(lead: number, x: number, y: number, top: number): number {
    const { strips, length } = this.query;
    let value = 0;
    for (const defect of this.defects) {
      if (top <= defect.y0 || y >= defect.y1 || defect.x1 <= x) continue;
      if (defect.x0 > x) value += strips.best(lead, defect.x0 - x);
      x = defect.x1;
    }
    this.steps += 6 + 3 * this.defects.length;
    return x < length ? value + strips.best(lead, length - x) : value;
  }

  /** Lays and takes pieces from left to right, each time the one that leaves the strip worth most. */
  private fillStrip(lead: number, y: number, strip: Laid[]): number {
    const { strips, length } = this.query;
    const top = y + strips.widths[lead];
    const end = strips.endOfFollowers(lead);
    const crossing = this.defects.filter((defect) => top > defect.y0 && y < defect.y1);
    let value = 0;
    for (let x = 0; x < length;) {
      let choice = -1;
      let choiceY = y;
      let bestWorth = 0;
      for (let item = lead; item < end; item++) {
        if (x + strips.lengths[item] > length || mostRepeats(strips.items[item], this.left) === 0) continue;
        const at = clearHeight(crossing, strips.items[item], x, y, top);
        if (at < 0) continue;
        // The slight preference for worth now puts the pieces that the estimate counts on first.
        const worth = 1.02 * strips.values[item] + this.soundValue(lead, x + strips.lengths[item], y, top);
        if (worth > bestWorth) {
          choice = item;
          choiceY = at;
          bestWorth = worth;
        }
      }
      this.steps += 4 * (end - lead);
      const past = crossing.reduce(
        (nearest, defect) => (defect.x1 > x ? Math.min(nearest, defect.x1) : nearest),
        length,
      );
      const sticksOut = choice >= 0 && x + strips.lengths[choice] > past;
      if (choice < 0 || (sticksOut && this.soundValue(lead, past, y, top) > bestWorth)) {
        x = past;
        continue;
      }
      strip.push({ item: strips.items[choice], x, y: choiceY });
      this.take(strips.items[choice], 1);
      value += strips.values[choice];
      x += strips.lengths[choice];
    }
    return value;
  }

  private take({ pieces, counts }: Item, copies: number): void {
    for (let index = 0; index < pieces.length; index++) this.left[pieces[index]] -= copies * counts[index];
  }
}

/** The lowest place in a strip where an item at `x` misses every defect, or -1. */
export function clearHeight(
  defects: Defect[],
  { length, width }: Item,
  x: number,
  bottom: number,
  top: number,
): number {
  for (let y = bottom; y + width <= top;) {
    const hit = defects.find((defect) => hitsDefect(defect, x, y, length, width));
    if (!hit) return y;
    y = hit.y1;
  }
  return -1;
}

/** The best layout found that is worth more than the query's threshold, if any. */
export function layAroundDefects(
  frame: StripFrame,
  index: number,
  panel: Panel,
  query: StripQuery,
  search: Search,
): { pattern?: Pattern; value: number } {
  const flawed = new FlawedPanel(query, alongStrips(panel, frame.turned).defects);
  flawed.extend([], 0, 0, PRICING.breadthsAroundDefects.find(({ credit }) => query.credit >= credit)!.breadths);
  search.spend(flawed.steps / 500);
  if (!flawed.best) return { value: 0 };
  const placements: Placement[] = [];
  for (const { item, x, y } of flawed.best) placeItem(item, x, y, frame.turned, placements);
  return { pattern: patternOf({ panel: index, placements }), value: flawed.bestValue };
}
