import type { Db } from "../../db/db.ts";
import { SQUARE_METRE } from "../areas.ts";
import { inAgeBands, today, type AgeBand } from "../days.ts";
import { materialKey } from "../stock/materials.ts";
import type { Material } from "../stock/types.ts";
import { REVALUED, WRITTEN_OFF } from "./losses.ts";
import { totalOf, type Period } from "./period.ts";

const FIGURES = ["slabs", "remnants", "blocks", "area", "slabValue", "remnantValue", "blockValue", "value"] as const;

/** Counts, the panels' area in m², and values at cost. */
export type StockFigures = Record<(typeof FIGURES)[number], number>;
export type StoneStock = Material & StockFigures & { oldestDays: number };
export type AgeStock = StockFigures & AgeBand;

export interface StockReport {
  /** The stock is as it stood at the end of this day. */
  day: string;
  byStone: StoneStock[];
  byAge: AgeStock[];
  total: StockFigures;
  /** `opening + bought - used - writtenOff + revalued` is the total value. */
  flow: { opening: number; bought: number; used: number; writtenOff: number; revalued: number };
}

/** Only what has moved since the day is rebuilt from the ledger; the rest stands as it did. */
const HELD = `
  WITH moved AS MATERIALIZED (
    SELECT m.panel_id FROM entries e CROSS JOIN movements m ON m.entry_id = e.id
    WHERE e.day > :day AND m.panel_id IS NOT NULL),
  held_panels AS (
    SELECT kind, material_id, area, cost, received_on FROM panels
    WHERE +state IN ('available', 'reserved') AND id NOT IN moved
    UNION ALL
    SELECT p.kind, last.material_id, round((last.length / 1e6) * (last.width / 1e6)), last.cost, p.received_on
    FROM (SELECT panel_id, max(m.id), state, material_id, length, width, total(stock_cost) AS cost
          FROM movements m JOIN entries e ON e.id = m.entry_id
          WHERE panel_id IN moved AND state IS NOT NULL AND e.day <= :day GROUP BY panel_id) last
    JOIN panels p ON p.id = last.panel_id WHERE last.state IN ('available', 'reserved')),
  held AS (
    SELECT kind, stone, thickness, finish, received_on, count, area, cost
    FROM (SELECT kind, material_id, received_on, count(*) AS count, total(area) AS area, total(cost) AS cost
          FROM held_panels GROUP BY 2, 1, 3)
    JOIN materials ON materials.id = material_id
    UNION ALL
    SELECT 'block', b.stone, 0, '', b.received_on, 1, 0, last.cost
    FROM (SELECT block_id, max(m.id), state, total(stock_cost) AS cost
          FROM movements m INDEXED BY movements_of_blocks JOIN entries e ON e.id = m.entry_id
          WHERE panel_id IS NULL AND e.day <= :day GROUP BY block_id) last
    JOIN blocks b ON b.id = last.block_id WHERE last.state = 'whole')
  SELECT stone, thickness, finish, max(0, CAST(julianday(:day) - julianday(received_on) AS INTEGER)) AS days,
    iif(kind = 'slab', count, 0) AS slabs, iif(kind = 'slab', cost, 0) AS slabValue,
    iif(kind = 'remnant', count, 0) AS remnants, iif(kind = 'remnant', cost, 0) AS remnantValue,
    iif(kind = 'block', count, 0) AS blocks, iif(kind = 'block', cost, 0) AS blockValue,
    1.0 * area / ${SQUARE_METRE} AS area, cost AS value
  FROM held`;

export function stockReport(db: Db, { from, to }: Period): StockReport {
  const day = to < today(db) ? to : today(db);
  const held = db.all<Material & StockFigures & { days: number }>(HELD, { day });
  const total = totalOf(held, FIGURES);
  const stones = Map.groupBy(held, materialKey);
  const byStone = [...stones.values()].map((rows) => {
    const { stone, thickness, finish } = rows[0];
    return {
      stone,
      thickness,
      finish,
      oldestDays: Math.max(...rows.map(({ days }) => days)),
      ...totalOf(rows, FIGURES),
    };
  });
  const byAge = inAgeBands(held).map(({ rows, ...band }) => ({ ...band, ...totalOf(rows, FIGURES) }));
  const flow = db.one<Omit<StockReport["flow"], "opening">>(
    `SELECT total(bought_cost) AS bought, total(used_cost) AS used, total(${WRITTEN_OFF}) AS writtenOff,
       total(${REVALUED}) AS revalued
     FROM entries e CROSS JOIN movements m ON m.entry_id = e.id WHERE e.day BETWEEN ? AND ?`,
    from,
    day,
  );
  const opening = total.value - flow.bought + flow.used + flow.writtenOff - flow.revalued;
  return { day, byStone: byStone.toSorted((a, b) => b.value - a.value), byAge, total, flow: { opening, ...flow } };
}
