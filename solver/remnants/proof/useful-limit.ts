// Limits on the useful area that a panel's remnants can have. They hold for every kind of layout.

import { areaOf, type Size } from "../../model/geometry.ts";
import type { Holding } from "../../model/pattern.ts";
import type { Piece, RemnantRule } from "../../model/problem.ts";
import { leastUsefulLeftover, usefulArea } from "../../model/remnant-rule.ts";

/** The useful area of the best-shaped rectangle of this area. It is convex, so one large remnant beats two small. */
function mostUsefulOf({ lengthMargin, widthMargin }: RemnantRule, panel: Size, area: number): number {
  if (area <= 0) return 0;
  const ideal = widthMargin > 0 ? Math.sqrt((area * lengthMargin) / widthMargin) : Infinity;
  const length = Math.min(panel.length, Math.max(area / panel.width, ideal));
  return Math.max(0, length - lengthMargin) * Math.max(0, area / length - widthMargin);
}

/** The least area of a remnant with this useful area, which must be above 0. */
export function leastAreaFor({ lengthMargin, widthMargin }: RemnantRule, panel: Size, useful: number): number {
  const ideal = widthMargin > 0 ? Math.sqrt((useful * lengthMargin) / widthMargin) : Infinity;
  const inside = Math.min(panel.length - lengthMargin, Math.max(useful / (panel.width - widthMargin), ideal));
  return (inside + lengthMargin) * (useful / inside + widthMargin);
}

/** The most useful area in so much free stone, if no one remnant has more than `largest`. */
export function mostUsefulInAll(rule: RemnantRule, panel: Size, free: number, largest: number): number {
  if (largest <= 0 || free < leastUsefulLeftover(rule) * (1 - 1e-9)) return 0;
  const each = leastAreaFor(rule, panel, largest);
  const count = Math.floor(free / each);
  return count * largest + mostUsefulOf(rule, panel, free - count * each);
}

/** A piece's least sizes along and across one side of a panel, over the ways that it fits. */
interface Extent {
  along: number;
  across: number;
  count: number;
  area: number;
}

/**
 * The most useful area of any one remnant, or -1 if the pieces cannot fit. Those that are too long to lie beside the
 * remnant must find room across from it.
 */
function largestRemnant(
  extents: Extent[],
  along: number,
  across: number,
  usefulOf: (along: number, across: number) => number,
): number {
  let best = 0;
  let [broadest, area, stacked] = [0, 0, 0];
  for (const extent of extents.sort((a, b) => b.along - a.along)) {
    best = Math.max(best, usefulOf(along - extent.along, across - Math.max(broadest, area / along, stacked)));
    broadest = Math.max(broadest, extent.across);
    area += extent.count * extent.area;
    if (2 * extent.along > along) stacked += extent.count * extent.across;
  }
  const rest = across - Math.max(broadest, area / along, stacked);
  return rest < -1e-9 * across ? -1 : Math.max(best, usefulOf(along, rest));
}

/** No layout of just these pieces leaves more useful area on the panel. `-Infinity` when they plainly cannot fit. */
export function usefulLimit(rule: RemnantRule, panel: Size, pieces: Piece[], held: Holding): number {
  const [onX, onY]: Extent[][] = [[], []];
  let free = areaOf(panel);
  held.pieces.forEach((piece, at) => {
    const { length, width, rotate } = pieces[piece];
    const lies = length <= panel.length && width <= panel.width;
    const turns = rotate && width <= panel.length && length <= panel.width;
    const leastLength = Math.min(lies ? length : Infinity, turns ? width : Infinity);
    const leastWidth = Math.min(lies ? width : Infinity, turns ? length : Infinity);
    const [count, area] = [held.counts[at], length * width];
    onX.push({ along: leastLength, across: leastWidth, count, area });
    onY.push({ along: leastWidth, across: leastLength, count, area });
    free -= count * area;
  });
  const largest = Math.min(
    largestRemnant(onX, panel.length, panel.width, (length, width) => usefulArea(rule, length, width * (1 + 1e-12))),
    largestRemnant(onY, panel.width, panel.length, (width, length) => usefulArea(rule, length * (1 + 1e-12), width)),
  );
  return largest < 0 ? -Infinity : mostUsefulInAll(rule, panel, free, largest);
}
