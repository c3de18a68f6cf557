/** Of a movement `m`. The ledger keeps both as `lost_cost`, and reports show them apart. A rise in value is positive. */
export const WRITTEN_OFF = "iif(m.kind = 'revalued', 0, m.lost_cost)";
export const REVALUED = "iif(m.kind = 'revalued', -m.lost_cost, 0)";
