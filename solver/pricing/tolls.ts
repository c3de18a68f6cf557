import { PanelTable } from "./panel-table.ts";
import { StripTable } from "./strip-table.ts";
import type { StripQuery } from "./strip-search.ts";

const panel = new PanelTable();
const tables = [new StripTable(false), new StripTable(true)];

export interface Tolled {
  /** The query again, over tables that charge the tolls. They are good until the next call. */
  query: StripQuery;
  upperBound: number;
  steps: number;
}

/**
 * The tables let two strips use the same scarce piece. Charging a toll on such pieces, and refunding it up to their
 * limits, keeps the tables an upper bound and makes it much closer (Lagrangian relaxation, by subgradient steps).
 */
export function withTolls(query: StripQuery, rounds: number): Tolled {
  const { values, limits, length, width } = query;
  const strips = tables[Number(query.strips.exact)];
  strips.setItems(query.strips.items, limits);
  const [tolls, bestTolls, reduced, tally, heading] = [0, 0, 0, 0, 0].map(() => new Float64Array(values.length));
  let steps = 0;
  const fill = (): number => {
    let refund = 0;
    for (let piece = 0; piece < values.length; piece++) {
      reduced[piece] = values[piece] - tolls[piece];
      refund += tolls[piece] * limits[piece];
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
      bestTolls.set(tolls);
    } else pace *= 0.85;
    panel.tallyBest(strips, length, width, tally.fill(0));
    let norm = 0;
    for (let piece = 0; piece < values.length; piece++) {
      const excess = 0.5 * (tally[piece] - limits[piece]) + 0.5 * heading[piece];
      heading[piece] = tolls[piece] === 0 ? Math.max(0, excess) : excess;
      norm += heading[piece] ** 2;
    }
    if (norm === 0) break;
    const stride = (0.5 * pace * (bound - query.threshold)) / norm;
    for (let piece = 0; piece < values.length; piece++) {
      tolls[piece] = Math.min(values[piece], Math.max(0, tolls[piece] + stride * heading[piece]));
    }
  }
  tolls.set(bestTolls);
  fill();
  return { query: { ...query, strips, panel, tolls }, upperBound, steps };
}
