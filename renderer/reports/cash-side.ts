/** Each is a count, and has its money under the same name with `Cost`. */
export const CASH_SIDE = ["slabsOpened", "remnantsUsed", "remnantsMade"] as const;
