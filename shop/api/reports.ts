import { z } from "zod";
import { blocksReport } from "../reports/blocks.ts";
import { GROUPINGS } from "../reports/groups.ts";
import { openOrdersReport } from "../reports/open-orders.ts";
import { period } from "../reports/period.ts";
import { profitReport } from "../reports/profit.ts";
import { stockReport } from "../reports/stock.ts";
import { YIELD_GROUPINGS, yieldReport } from "../reports/yield.ts";
import { procedure } from "./procedure.ts";

export const reportsRouter = {
  profit: procedure
    .input(period.extend({ by: z.enum(GROUPINGS) }))
    .handler(({ context: { db }, input }) => profitReport(db, input.by, input)),
  yield: procedure
    .input(period.extend({ by: z.enum(YIELD_GROUPINGS) }))
    .handler(({ context: { db }, input }) => yieldReport(db, input.by, input)),
  stock: procedure.input(period).handler(({ context: { db }, input }) => db.snapshot(() => stockReport(db, input))),
  blocks: procedure.input(period).handler(({ context: { db }, input }) => blocksReport(db, input)),
  openOrders: procedure.input(period).handler(({ context: { db }, input }) => openOrdersReport(db, input)),
};
