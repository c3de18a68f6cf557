import { sum } from "../../../measure/sum.ts";
import { joinItems, type Item } from "../../model/items.ts";
import { worthAt } from "../../model/pattern.ts";
import { PRICING } from "../../parameters.ts";
import { seededRandom } from "../../runtime/random.ts";

export interface BundleRoom {
  length: number;
  width: number;
  values: Float64Array;
  limits: Float64Array;
  /** How many bundles each item may head. */
  bundlesAnItem: number;
}

interface Candidate {
  base: Candidate | undefined;
  last: Item;
  /** The last one's place among the partners. Later ones come from there on, so that no set is met twice. */
  rank: number;
  /** Across the join, the head sets the size; along it, the sizes add up. */
  extent: number;
  value: number;
  density: number;
}

const STEPS = { head: 400, tried: 6, kept: 120 };

/** Puts a candidate in a list of the densest few. */
function rankAmong(list: Candidate[], candidate: Candidate, most: number): void {
  let at = Math.min(list.length, most - 1);
  if (at < list.length && list[at].density >= candidate.density) return;
  for (; at > 0 && list[at - 1].density < candidate.density; at--) list[at] = list[at - 1];
  list[at] = candidate;
}

function hasCopiesFor(base: Candidate, { pieces, counts }: Item, limits: Float64Array): boolean {
  for (let at = 0; at < pieces.length; at++) {
    let copies = counts[at];
    for (let link: Candidate | undefined = base; link; link = link.base) {
      const place = link.last.pieces.indexOf(pieces[at]);
      if (place >= 0) copies += link.last.counts[place];
    }
    if (copies > limits[pieces[at]]) return false;
  }
  return true;
}

function itemOf({ base, last }: Candidate, along: boolean): Item {
  return base ? joinItems(itemOf(base, along), last, along) : last;
}

/**
 * Joins items into bundles that fill their rectangle well: piles across the strip, which a third stage takes apart,
 * or rows along it. Each item heads the bundles in which it is the largest across the join. Returns the steps taken.
 */
export function addBundles(items: Item[], along: boolean, room: BundleRoom, bundles: Item[]): number {
  const { values, limits } = room;
  const { partners: mostPartners, beam: breadth, mostJoins, mostHeads } = PRICING.bundles;
  const mostExtent = along ? room.length : room.width;
  const heads = items
    .toSorted((a, b) => (along ? a.width - b.width : a.length - b.length))
    .map((last): Candidate => {
      const extent = along ? last.length : last.width;
      const value = worthAt(last, values);
      return { base: undefined, last, rank: 0, extent, value, density: value / extent };
    });

  let steps = STEPS.head * heads.length;
  const earlier: Candidate[] = [];
  // Of hundreds of kinds only some head bundles, and others at the next values. Those are short and so fit more strips.
  const random = seededRandom(Math.round(1e6 * (sum(values) % 1e3)));
  const isSample = heads.length > mostHeads;
  for (const head of heads) {
    const made: Candidate[] = [];
    const mayJoin = !isSample ? mostJoins : random() * heads.length < mostHeads ? 3 * random() ** 2 : 0;
    for (let joins = 0, beam = [head]; joins < mayJoin && beam.length > 0; joins++) {
      const longer: Candidate[] = [];
      for (const base of beam) {
        steps += STEPS.tried * (earlier.length + 1 - base.rank);
        for (let rank = base.rank; rank <= earlier.length; rank++) {
          const partner = rank === 0 ? head : earlier[rank - 1];
          const extent = base.extent + partner.extent;
          const value = base.value + partner.value;
          if (extent > mostExtent || (longer.length === breadth && value <= longer[breadth - 1].density * extent))
            continue;
          steps += STEPS.kept;
          if (!hasCopiesFor(base, partner.last, limits)) continue;
          rankAmong(longer, { base, last: partner.last, rank, extent, value, density: value / extent }, breadth);
        }
      }
      for (const candidate of longer) rankAmong(made, candidate, room.bundlesAnItem);
      beam = longer;
    }
    for (const candidate of made) bundles.push(itemOf(candidate, along));
    rankAmong(earlier, head, mostPartners);
  }
  return steps;
}
