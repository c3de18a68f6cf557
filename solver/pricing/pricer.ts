import type { Pattern } from "./pattern.ts";

/**
 * How hard to look. `quick` and `careful` are for finding patterns; `proving` also works for a tight upper bound.
 */
export type Care = "quick" | "careful" | "proving";

export interface Priced {
  /** Worth more than the threshold, the best first. */
  patterns: Pattern[];
  /** No layout of this panel within the limits is worth more. */
  upperBound: number;
}

/** Finds the most valuable layouts of one panel. It spends its work on the `Search` that it was made with. */
export interface Pricer {
  /** Sets each piece's value and the most copies of it on a panel. The arrays must not change until the next call. */
  prepare(values: Float64Array, limits: Float64Array): void;
  price(panel: number, threshold: number, care: Care): Priced;
}
