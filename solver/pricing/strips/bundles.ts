import { joinItems, type Item } from "../../model/items.ts";
import { mostRepeats, worthAt } from "../../model/pattern.ts";
import { PRICING } from "../../parameters.ts";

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
  partner: number;
  /** Across the join, the head sets the size; along it, the sizes add up. */
  extent: number;
  value: number;
  item?: Item;
}

/**
 * Joins items into bundles that fill their rectangle well: piles across the strip, which a third stage takes apart,
 * or rows along it. Each item heads the bundles in which it is the largest across the join. Returns the steps taken.
 */
export function addBundles(items: Item[], along: boolean, room: BundleRoom, bundles: Item[]): number {
  const { values, limits } = room;
  const mostExtent = along ? room.length : room.width;
  const extents = items.map((item) => (along ? item.length : item.width));
  const breadths = items.map((item) => (along ? item.width : item.length));
  const worths = items.map((item) => worthAt(item, values));
  const order = [...items.keys()].sort((a, b) => breadths[a] - breadths[b] || a - b);
  const density = (index: number): number => worths[index] / extents[index];
  const denser = (a: Candidate, b: Candidate): number => b.value / b.extent - a.value / a.extent;
  const itemOf = (candidate: Candidate): Item =>
    (candidate.item ??= joinItems(itemOf(candidate.base!), items[candidate.partner], along));

  let steps = 0;
  let partners: number[] = [];
  for (const head of order) {
    partners = [head, ...partners.sort((a, b) => density(b) - density(a)).slice(0, PRICING.bundles.partners)];
    const made: Candidate[] = [];
    let beam: Candidate[] = [
      { base: undefined, partner: 0, extent: extents[head], value: worths[head], item: items[head] },
    ];
    const ranks = new Map<Candidate, number>();
    for (let joins = 0; joins < PRICING.bundles.mostJoins && beam.length > 0; joins++) {
      const longer: Candidate[] = [];
      for (const base of beam) {
        for (let rank = ranks.get(base) ?? 0; rank < partners.length; rank++) {
          const partner = partners[rank];
          const extent = base.extent + extents[partner];
          if (extent > mostExtent) continue;
          const candidate = { base, partner, extent, value: base.value + worths[partner] };
          ranks.set(candidate, rank);
          longer.push(candidate);
        }
      }
      steps += 30 * longer.length;
      beam = [];
      for (const candidate of longer.sort(denser)) {
        if (beam.length < PRICING.bundles.beam && mostRepeats(itemOf(candidate), limits) > 0) beam.push(candidate);
      }
      made.push(...beam);
    }
    for (const candidate of made.sort(denser).slice(0, room.bundlesAnItem)) bundles.push(itemOf(candidate));
  }
  return steps;
}
