import type { Pattern } from "../model/pattern.ts";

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

/** Looks for layouts of a panel that are worth more than the threshold. */
export type PricePanel = (panel: number, threshold: number, care: Care) => Priced;

/** Finds the most valuable layouts of one panel, for any kind of layout. It spends its work on its own `Search`. */
export interface Pricer {
  /**
   * Sets each piece's value and the most copies of it on a panel. The arrays and the result hold until the next call.
   * A limit that is lowered meanwhile steers the search at no cost, but may not be kept.
   */
  at(values: Float64Array, limits: Float64Array): PricePanel;
  /** A further rule on patterns, such as which stacks may be open together. It may change from call to call. */
  permits?(pattern: Pattern): boolean;
  /** Its upper bounds rest on areas alone. */
  readonly isWeak?: boolean;
}
