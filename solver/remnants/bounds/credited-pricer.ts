/** A layout as the bound sees it: its pieces, which may be more than were ordered, and the credit for its leftovers. */
export interface CreditedLayout {
  panel: number;
  /** The pieces at their values, and the credit. */
  worth: number;
  copies: () => Map<number, number>;
}

/** For each of its panels, no real layout is worth more than the best that it gives. It spends its own work. */
export type CreditedPricer = (values: Float64Array) => CreditedLayout[];
