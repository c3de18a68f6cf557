import { areaOf } from "../model/geometry.ts";
import { REFILL } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import { surplusAt, worthOfNext, type Wanted } from "./wanted.ts";

/** The best layouts of some rooms at shadow prices, if pieces could come up more often than they were ordered. */
export interface Relaxation {
  /** Returns what those layouts are worth. Tables are shared, so only the relaxation filled last may be asked. */
  fill(prices: Float64Array): number;
  /** Adds their pieces to `used`. */
  countBest(used: Float64Array): void;
}

/** No piece counts for more, for its area, than the first that is left out when the densest fill the stone. */
export function pricesByArea(wanted: Wanted, area: number): Float64Array {
  const { pieces, limits, musts } = wanted;
  const batches = pieces
    .flatMap((piece, at) => [
      { size: musts[at] * areaOf(piece), rate: worthOfNext(wanted, at) / areaOf(piece) },
      { size: (limits[at] - musts[at]) * areaOf(piece), rate: piece.price / areaOf(piece) },
    ])
    .filter(({ size, rate }) => size > 0 && rate > 0)
    .sort((a, b) => b.rate - a.rate);
  const rate = (batches.find(({ size }) => (area -= size) < 0) ?? batches.at(-1))?.rate ?? 0;
  return Float64Array.from(pieces, (piece, at) => Math.min(rate * areaOf(piece), worthOfNext(wanted, at)));
}

/**
 * Lowers the prices of the pieces that the relaxation uses too often, and raises the others, by subgradient steps.
 * Leaves the best prices met, and returns the most that the rooms can be worth by them (a Lagrangian bound).
 */
export function tunePrices(
  wanted: Wanted,
  relaxation: Relaxation,
  prices: Float64Array,
  { ticks, toBeat }: { ticks: number; toBeat: number },
  search: Search,
): number {
  const { pieces, limits, musts } = wanted;
  const { memory, slowing, widestGap, mostRounds } = REFILL.tuning;
  const [used, heading] = [0, 0].map(() => new Float64Array(prices.length));
  const areas = pieces.map(areaOf);
  const best = prices.slice();
  const endsAt = search.spent() + ticks;
  let least = Infinity;
  for (let round = 0, { pace } = REFILL.tuning; round < mostRounds; round++) {
    const relaxed = relaxation.fill(prices);
    const bound = relaxed + surplusAt(wanted, prices);
    if (bound < least) {
      least = bound;
      best.set(prices);
    } else pace *= slowing;
    search.spend(prices.length / 5);
    if (least <= toBeat || search.spent() >= endsAt || search.isOver()) break;
    relaxation.countBest(used.fill(0));
    let norm = 0;
    for (let piece = 0; piece < prices.length; piece++) {
      const excess = used[piece] - (prices[piece] > pieces[piece].price ? musts : limits)[piece];
      heading[piece] = memory * heading[piece] + (1 - memory) * excess;
      if (heading[piece] > 0 || prices[piece] < worthOfNext(wanted, piece)) norm += heading[piece] ** 2 * areas[piece];
    }
    if (norm === 0) break;
    // Steps go by area, or the prices of small pieces would swing most.
    const stride = (pace * Math.min(least - toBeat, widestGap * relaxed)) / norm;
    prices.forEach((price, piece) => {
      prices[piece] = Math.max(0, Math.min(worthOfNext(wanted, piece), price - stride * heading[piece] * areas[piece]));
    });
  }
  prices.set(best);
  return least;
}
