import type { Panel, Piece } from "../model/problem.ts";
import { SCALED_BOUND } from "../parameters.ts";

/**
 * A dual feasible function: it gives each size a share of the panel's side, so that sizes which fit in a row have
 * shares that add up to 1 at most. Pieces that fit a panel still fit when each side is scaled like this, so their
 * scaled areas add up to 1 at most too (Fekete and Schepers).
 */
export type Scale = (size: number) => number;

/** Sums of shares are floating point: only one above this is really above 1. */
export const FULL = 1 + 1e-9;

/** Scales for one side of a panel that suit these sizes. The first is the plain share. */
export function scalesFor(side: number, sizes: number[]): Scale[] {
  const scales: Scale[] = [(size) => size / side];
  for (const parts of [2, 3, 4, 5]) {
    scales.push((size) =>
      (size * parts) % side === 0 ? size / side : Math.floor((size * parts) / side) / (parts - 1),
    );
  }
  const thresholds = [...new Set(sizes.map((size) => (2 * size > side ? side - size + 1 : size)))]
    .filter((threshold) => threshold > 0 && 2 * threshold <= side)
    .sort((a, b) => a - b);
  const stride = Math.ceil(thresholds.length / SCALED_BOUND.mostThresholds);
  for (const small of thresholds.filter((_, at) => at % stride === 0)) {
    // Pieces under the threshold count for nothing, and those that leave less than it for the whole side.
    scales.push((size) => (size > side - small ? 1 : size < small ? 0 : size / side));
    // Sizes counted in whole thresholds (Carlier, Clautiaux and Moukrim).
    const units = Math.floor(side / small);
    scales.push((size) => {
      if (2 * size === side) return 0.5;
      return 2 * size < side ? Math.floor(size / small) / units : 1 - Math.floor((side - size) / small) / units;
    });
  }
  return scales;
}

/** The scaled areas of some pieces on one panel, under every pair of a scale along it and a scale across it. */
export class ScaledAreas {
  /** Pair 0 is the plain area. */
  readonly pairs: number;
  /** By scale, then by piece as it is and rotated. */
  private readonly along: Float64Array[];
  private readonly across: Float64Array[];

  constructor(pieces: Piece[], panel: Panel) {
    // A piece that cannot lie one way round is entered twice the other way.
    const sizes = pieces.flatMap(({ length, width, rotate }) => {
      const straight = { length, width };
      const turned = rotate && width <= panel.length && length <= panel.width ? { length: width, width: length } : null;
      return [turned && (length > panel.length || width > panel.width) ? turned : straight, turned ?? straight];
    });
    const sharesOf = (side: "length" | "width"): Float64Array[] => {
      const list = sizes.map((size) => size[side]);
      return scalesFor(panel[side], list).map((scale) => Float64Array.from(list, scale));
    };
    this.along = sharesOf("length");
    this.across = sharesOf("width");
    this.pairs = this.along.length * this.across.length;
  }

  /** The share of the panel that a piece takes at the least. It must fit the panel. */
  share(pair: number, piece: number): number {
    const along = this.along[pair % this.along.length];
    const across = this.across[Math.floor(pair / this.along.length)];
    return Math.min(along[2 * piece] * across[2 * piece], along[2 * piece + 1] * across[2 * piece + 1]);
  }

  /** The pair under which these amounts of the pieces fill the most, and how many panels that is. */
  tightest(amounts: ArrayLike<number>): { pair: number; panels: number } {
    const loads = new Float64Array(this.pairs);
    for (let piece = 0; piece < amounts.length; piece++) {
      if (amounts[piece] <= 0) continue;
      let pair = 0;
      for (const across of this.across) {
        const straight = amounts[piece] * across[2 * piece];
        const turned = amounts[piece] * across[2 * piece + 1];
        for (const along of this.along) {
          loads[pair++] += Math.min(straight * along[2 * piece], turned * along[2 * piece + 1]);
        }
      }
    }
    let pair = 0;
    for (let other = 1; other < loads.length; other++) if (loads[other] > loads[pair] * FULL) pair = other;
    return { pair, panels: loads[pair] };
  }
}
