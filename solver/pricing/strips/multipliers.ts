import { PanelTable } from "./panel-table.ts";
import type { StripQuery } from "./strip-search.ts";
import { StripTable } from "./strip-table.ts";

const panel = new PanelTable();
const tables = [new StripTable(false), new StripTable(true)];

export interface Tightened {
  /** The query again, over tables that charge the multipliers. They are good until the next call. */
  query: StripQuery;
  upperBound: number;
  steps: number;
}

/**
 * The tables let two strips use the same scarce piece. Charging a price for such pieces, and refunding it up to their
 * limits, keeps the tables an upper bound and makes it much closer (Lagrangian relaxation, by subgradient steps).
 * `items` may leave out those that are in no layout above the threshold.
 */
export function withMultipliers(query: StripQuery, rounds: number, items = query.strips.items): Tightened {
  const { values, limits, length, width } = query;
  const strips = tables[Number(query.strips.exact)];
  strips.setItems(items, limits);
  const [multipliers, bestMultipliers, reduced, used, heading] = [0, 0, 0, 0, 0].map(
    () => new Float64Array(values.length),
  );
  let steps = 0;
  const fill = (): number => {
    let refund = 0;
    for (let piece = 0; piece < values.length; piece++) {
      reduced[piece] = values[piece] - multipliers[piece];
      refund += multipliers[piece] * limits[piece];
    }
    steps += strips.fill(reduced, length, query.strips.cell) + 60 * strips.items.length;
    steps += panel.fill(strips, length, width, query.panel.cell, true);
    return refund + panel.best(0, width);
  };

  let upperBound = Infinity;
  for (let round = 0, pace = 1; round < rounds && upperBound > query.threshold; round++) {
    const bound = fill();
    if (bound < upperBound) {
      upperBound = bound;
      bestMultipliers.set(multipliers);
    } else pace *= 0.85;
    panel.countBest(strips, length, width, used.fill(0));
    let norm = 0;
    for (let piece = 0; piece < values.length; piece++) {
      const excess = 0.5 * (used[piece] - limits[piece]) + 0.5 * heading[piece];
      heading[piece] = multipliers[piece] === 0 ? Math.max(0, excess) : excess;
      norm += heading[piece] ** 2;
    }
    if (norm === 0) break;
    const stride = (0.5 * pace * (bound - query.threshold)) / norm;
    for (let piece = 0; piece < values.length; piece++) {
      multipliers[piece] = Math.min(values[piece], Math.max(0, multipliers[piece] + stride * heading[piece]));
    }
  }
  multipliers.set(bestMultipliers);
  fill();
  return { query: { ...query, strips, panel, multipliers }, upperBound, steps };
}
