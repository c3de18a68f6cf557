/** A layout as the bound sees it: its pieces, which may be more than were ordered, and the rebate for its leftovers. */
export interface RebatedLayout {
  panel: number;
  /** The pieces at their values, and the rebate. */
  worth: number;
  copies: () => Map<number, number>;
}

/** For each of its panels, no real layout is worth more than the best that it gives. It spends its own work. */
export type RebatedPricer = (values: Float64Array) => RebatedLayout[];
