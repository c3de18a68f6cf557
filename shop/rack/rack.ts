import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { sumBy } from "../../measure/sum.ts";
import { addDays, daysBetween, inAgeBands, today, type AgeBand } from "../days.ts";
import { id, MOST_ROWS, type Page } from "../fields.ts";
import { Filter } from "../listing.ts";
import { listPanels, panelQuery } from "../stock/list.ts";
import { IS_OF_MATERIALS } from "../stock/materials.ts";
import type { Panel } from "../stock/types.ts";
import { usesAmong, type Use } from "./uses.ts";

const age = z.int().min(0).max(36_500);

export const rackQuery = panelQuery
  .pick({ offset: true, limit: true, text: true, sort: true, descending: true, materialId: true })
  .extend({ olderThan: age.optional() });

export const oldRemnantsQuery = z.strictObject({
  olderThan: age,
  /** Leaves out those that an open line could be cut from. */
  keepUseful: z.boolean().default(true),
  materialId: id.optional(),
});

export interface AgedRemnant extends Panel {
  /** Since it was cut or received. */
  days: number;
}

export interface RackRow extends AgedRemnant {
  /** The most urgent of the open lines that it could give. */
  firstUse: Use | null;
  useCount: number;
}

type Sums = { area: number; cost: number };

function readRack(db: Db, { olderThan, ...query }: z.input<typeof rackQuery>): Page<AgedRemnant> & Sums {
  const day = today(db);
  const receivedBefore = olderThan === undefined ? undefined : addDays(day, -olderThan);
  const page = listPanels(db, { ...query, receivedBefore, kind: "remnant", states: ["available"] });
  return { ...page, rows: page.rows.map((row) => Object.assign(row, { days: daysBetween(row.receivedOn, day) })) };
}

/** The remnants that are available, with the open lines that each could give. The sums are over all pages. */
export function listRack(db: Db, input: z.input<typeof rackQuery> = {}): Page<RackRow> & Sums {
  return db.snapshot(() => {
    const page = readRack(db, rackQuery.parse(input));
    const usesOf = usesAmong(db, page.rows);
    const rows = page.rows.map((remnant) => {
      const uses = [...usesOf(remnant)];
      return Object.assign(remnant, { firstUse: uses.at(0) ?? null, useCount: uses.length });
    });
    return { ...page, rows };
  });
}

export function rackByAge(db: Db, materialId?: number): (AgeBand & { count: number; cost: number })[] {
  const day = today(db);
  const filter = new Filter().add(IS_OF_MATERIALS, materialId === undefined ? undefined : [materialId]);
  const days = db
    .all<{ receivedOn: string; count: number; cost: number }>(
      `SELECT received_on AS receivedOn, count(*) AS count, total(cost) AS cost FROM panels
       WHERE state = 'available' AND kind = 'remnant' AND ${filter.sql} GROUP BY 1`,
      ...filter.parameters,
    )
    .map((row) => ({ ...row, days: daysBetween(row.receivedOn, day) }));
  return inAgeBands(days).map(({ rows, ...band }) => ({
    ...band,
    count: sumBy(rows, ({ count }) => count),
    cost: sumBy(rows, ({ cost }) => cost),
  }));
}

export interface OldRemnants extends Sums {
  /** The oldest first. */
  rows: Pick<AgedRemnant, "id" | "number" | "stone" | "length" | "width" | "rack" | "days" | "cost">[];
  /** How many that are as old were left out as useful. */
  kept: number;
}

/** What writing off the old remnants would take. */
export function findOldRemnants(db: Db, input: z.input<typeof oldRemnantsQuery>): OldRemnants {
  const { keepUseful, ...query } = oldRemnantsQuery.parse(input);
  return db.snapshot(() => {
    const old = readRack(db, { ...query, sort: "receivedOn", limit: MOST_ROWS }).rows;
    const usesOf = usesAmong(db, keepUseful ? old : []);
    const going = old.filter((remnant) => usesOf(remnant).next().done);
    return {
      rows: going.map(({ id, number, stone, length, width, rack, days, cost }) => ({
        id,
        number,
        stone,
        length,
        width,
        rack,
        days,
        cost,
      })),
      area: sumBy(going, ({ area }) => area),
      cost: sumBy(going, ({ cost }) => cost),
      kept: old.length - going.length,
    };
  });
}
