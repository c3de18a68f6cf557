import type { Db } from "../../db/db.ts";
import { MATERIAL_ROWS } from "../stock/materials.ts";
import type { Period } from "./period.ts";

export const GROUPINGS = ["month", "plan", "order", "customer", "stone"] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** What a row of a report is about. A `key` of `null` gathers what belongs to no plan, order or customer. */
export interface Group {
  /** A month as `YYYY-MM`, or a record's id. The loss of a whole block is under minus the block's id. */
  key: string | number | null;
  name: string;
  /** An order's customer, or a stone's finish. */
  detail: string;
  thickness: number;
}

const ORDER_OF_LINE = "(SELECT order_id FROM order_lines WHERE id = m.line_id)";

const SQL: Record<Grouping, { key: string; names: string; join: string }> = {
  month: { key: "substr(e.day, 1, 7)", names: "sums.key AS name, '' AS detail, 0 AS thickness", join: "" },
  plan: {
    key: "iif(m.kind = 'revalued', NULL, e.plan_id)",
    names: "coalesce(p.name, '') AS name, '' AS detail, 0 AS thickness",
    join: "LEFT JOIN plans p ON p.id = sums.key",
  },
  order: {
    key: ORDER_OF_LINE,
    names: "coalesce(o.reference, '') AS name, coalesce(c.name, '') AS detail, 0 AS thickness",
    join: "LEFT JOIN orders o ON o.id = sums.key LEFT JOIN customers c ON c.id = o.customer_id",
  },
  customer: {
    key: `coalesce((SELECT customer_id FROM orders WHERE id = ${ORDER_OF_LINE}), m.customer_id)`,
    names: "coalesce(c.name, '') AS name, '' AS detail, 0 AS thickness",
    join: "LEFT JOIN customers c ON c.id = sums.key",
  },
  stone: {
    key: `coalesce((SELECT material_id FROM ${MATERIAL_ROWS} WHERE id = m.material_id), -m.block_id)`,
    names:
      "coalesce(s.stone, b.stone) AS name, coalesce(s.finish, b.number) AS detail, coalesce(s.thickness, 0) AS thickness",
    join: "LEFT JOIN materials s ON s.id = sums.key LEFT JOIN blocks b ON b.id = -sums.key",
  },
};

/** Most of the ledger only brings stone in or moves it about. But a remnant may be revalued as it comes in. */
const IS_OF_NOTE = `(e.action NOT IN ('receive', 'saw', 'edit', 'release', 'revise', 'cancel')
  OR e.id IN (SELECT entry_id FROM movements WHERE kind = 'revalued'))`;

/** Sums each expression over the period's movements `m`, by group. Groups whose sums are all zero are left out. */
export function sumByGroup<Name extends string>(
  db: Db,
  grouping: Grouping,
  { from, to }: Period,
  expressions: Record<Name, string>,
): (Group & Record<Name, number>)[] {
  const { key, names, join } = SQL[grouping];
  const figures = Object.entries<string>(expressions);
  return db.all(
    `WITH sums AS (
       SELECT ${key} AS key, ${figures.map(([name, expression]) => `total(${expression}) AS "${name}"`).join(", ")}
       FROM entries e CROSS JOIN movements m ON m.entry_id = e.id
       WHERE e.day BETWEEN ? AND ? AND ${IS_OF_NOTE}
       GROUP BY 1)
     SELECT sums.*, ${names} FROM sums ${join}
     WHERE ${figures.map(([name]) => `sums."${name}" != 0`).join(" OR ")}
     ORDER BY sums.key NULLS LAST`,
    from,
    to,
  );
}
