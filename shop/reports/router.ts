import { z } from "zod";
import { procedure } from "../procedure.ts";
import { blocksReport } from "./blocks.ts";
import { GROUPINGS } from "./groups.ts";
import { openOrdersReport } from "./open-orders.ts";
import { period } from "./period.ts";
import { profitReport } from "./profit.ts";
import { stockReport } from "./stock.ts";
import { YIELD_GROUPINGS, yieldReport } from "./yield.ts";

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
