import { sum, sumBy } from "../../../measure/sum.ts";
import { minBy } from "../../model/lists.ts";
import type { Amount } from "./strip-usage.ts";

const MOST_NODES = 20_000;

/** Equal bins, each with these things in it. */
export interface Bins {
  things: number[];
  count: number;
}

/** Packs things, the largest first, into at most `count` bins by a search of limited length. */
function packBySearch(
  things: number[],
  sizeOf: (thing: number) => number,
  capacity: number,
  count: number,
): Bins[] | undefined {
  const sorted = things.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const sizes = sorted.map(sizeOf);
  const bins = Array.from({ length: count }, () => ({ things: [] as number[], count: 1, room: capacity }));
  let nodes = 0;
  const place = (index: number, spare: number): boolean => {
    if (index === sorted.length) return true;
    const tried = new Set<number>();
    for (const bin of bins) {
      if (bin.room < sizes[index] || tried.has(bin.room) || ++nodes > MOST_NODES) continue;
      tried.add(bin.room);
      bin.room -= sizes[index];
      bin.things.push(sorted[index]);
      const wasted = bin.room < sizes.at(-1)! ? bin.room : 0;
      if (wasted <= spare && place(index + 1, spare - wasted)) return true;
      bin.room += sizes[index];
      bin.things.pop();
    }
    return false;
  };
  const spare = count * capacity - sum(sizes);
  return spare >= 0 && place(0, spare) ? bins.filter((bin) => bin.things.length > 0) : undefined;
}

/**
 * Packs whole numbers of things into `count` bins, given a fractional packing: its whole bins are kept, fewer of
 * them on each further try, and the rest is searched for.
 */
export function packBins(
  wanted: Map<number, number>,
  sizeOf: (thing: number) => number,
  capacity: number,
  count: number,
  fractional: Amount[],
): Bins[] | undefined {
  for (const released of [0, 1, 3]) {
    const left = new Map(wanted);
    const bins: Bins[] = [];
    for (const { contents, amount } of fractional) {
      const { things, counts } = contents;
      const repeats = minBy(
        things,
        (thing, at) => Math.floor((left.get(thing) ?? 0) / counts[at]),
        Math.floor(amount + 1e-6) - released,
      );
      if (repeats <= 0 || things.length === 0) continue;
      things.forEach((thing, at) => left.set(thing, left.get(thing)! - repeats * counts[at]));
      bins.push({ things: things.flatMap((thing, at) => Array<number>(counts[at]).fill(thing)), count: repeats });
    }
    const binsLeft = count - sumBy(bins, (bin) => bin.count);
    if (binsLeft + sum(left.values()) > MOST_NODES / 4) return undefined;
    const loose = [...left].flatMap(([thing, copies]) => Array<number>(copies).fill(thing));
    const rest = packBySearch(loose, sizeOf, capacity, binsLeft);
    if (rest) return [...bins, ...rest];
  }
  return undefined;
}
