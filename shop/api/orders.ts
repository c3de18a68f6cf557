import { z } from "zod";
import {
  archiveCustomer,
  customerInput,
  customerQuery,
  getCustomer,
  listCustomers,
  saveCustomer,
} from "../customers/customers.ts";
import { byId } from "../fields.ts";
import { orderInput, removeOrder, saveOrder, setOrderState } from "../orders/orders.ts";
import { getOrder, listOrders, orderQuery } from "../orders/read.ts";
import { ORDER_STATES } from "../orders/types.ts";
import { procedure } from "./procedure.ts";

export const customersRouter = {
  list: procedure.input(customerQuery).handler(({ context, input }) => listCustomers(context.db, input)),
  get: procedure.input(byId).handler(({ context, input }) => getCustomer(context.db, input.id)),
  save: procedure.input(customerInput).handler(({ context, input }) => saveCustomer(context.db, input)),
  archive: procedure
    .input(byId.extend({ archived: z.boolean().default(true) }))
    .handler(({ context, input }) => archiveCustomer(context.db, input.id, input.archived)),
};

export const ordersRouter = {
  list: procedure.input(orderQuery).handler(({ context, input }) => listOrders(context.db, input)),
  get: procedure.input(byId).handler(({ context, input }) => getOrder(context.db, input.id)),
  save: procedure.input(orderInput).handler(({ context: { db }, input }) => getOrder(db, saveOrder(db, input))),
  setState: procedure
    .input(byId.extend({ state: z.enum(ORDER_STATES) }))
    .handler(({ context, input }) => setOrderState(context.db, input.id, input.state)),
  remove: procedure.input(byId).handler(({ context, input }) => removeOrder(context.db, input.id)),
};
