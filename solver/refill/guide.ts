import type { Item } from "../model/items.ts";
import type { Beam, Laid } from "./beam.ts";

/** The best layouts of some rooms at shadow prices, if pieces could come up more often than they were ordered. */
export interface Relaxation {
  /** Returns what those layouts are worth. Tables are shared, so only the relaxation filled last may be asked. */
  fill(prices: Float64Array): number;
  /** Adds their pieces to `used`. */
  countBest(used: Float64Array): void;
}

/** Knows how one kind of layout grows by a piece, and from its relaxation, what the stone that is left may give. */
export interface Guide {
  readonly items: Item[];
  readonly relaxation: Relaxation;
  /** Offers the beam each piece that may follow a partial layout. Returns the steps taken. */
  expand(laid: Laid, beam: Beam): number;
}
