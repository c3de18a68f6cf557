import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { refusals } from "../errors.ts";
import { id, listing, name, note, text, type Page } from "../fields.ts";
import { checkVersion, found } from "../guards.ts";
import { Filter, listPage, type Ordering } from "../listing.ts";
import { nameKey, searchText } from "../text.ts";

const refusal = refusals("shop/orders");

/** With an `id` and `version` it edits that customer; without, it adds one. */
export interface Customer {
  id: number;
  name: string;
  phone: string;
  email: string;
  address: string;
  note: string;
  archived: boolean;
  orders: number;
  openOrders: number;
  version: number;
}

export const customerInput = z.strictObject({
  id: id.optional(),
  version: id.optional(),
  name,
  phone: text.default(""),
  email: text.default(""),
  address: note.default(""),
  note: note.default(""),
});

const ORDERINGS = {
  name: { words: "name" },
  orders: "(SELECT count(*) FROM orders WHERE customer_id = c.id)",
  openOrders: "(SELECT count(*) FROM orders WHERE customer_id = c.id AND +state = 'open')",
} satisfies Record<string, Ordering>;

export const customerQuery = z.strictObject({
  ...listing,
  sort: z.enum(["name", "orders", "openOrders"]).default("name"),
  withArchived: z.boolean().default(false),
});

function readCustomers(db: Db, customerIds: number[]): Customer[] {
  return db
    .all<Customer>(
      `SELECT c.id, name, phone, email, address, note, archived, version,
         ${ORDERINGS.orders} AS orders, ${ORDERINGS.openOrders} AS openOrders
       FROM json_each(?) wanted CROSS JOIN customers c ON c.id = wanted.value`,
      JSON.stringify(customerIds),
    )
    .map((row) => ({ ...row, archived: Boolean(row.archived) }));
}

export function getCustomer(db: Db, customerId: number): Customer {
  return found(readCustomers(db, [customerId])[0]);
}

export function listCustomers(db: Db, input: z.input<typeof customerQuery> = {}): Page<Customer> {
  const query = customerQuery.parse(input);
  const filter = new Filter().add("archived = ?", query.withArchived ? undefined : 0).search(query.text, "search");
  return listPage(
    db,
    {
      from: "customers c",
      id: "id",
      tieBreak: "key",
      filter,
      by: ORDERINGS[query.sort],
      amounts: {},
      read: readCustomers,
    },
    query,
  );
}

function findCustomerId(db: Db, customer: string): number | undefined {
  return db.get<{ id: number }>("SELECT id FROM customers WHERE key = ?", nameKey(customer))?.id;
}

export function saveCustomer(db: Db, input: z.input<typeof customerInput>): Customer {
  const { id: customerId, version = 0, ...facts } = customerInput.parse(input);
  const row = { ...facts, key: nameKey(facts.name), search: searchText(facts.name, facts.phone, facts.email) };
  return db.transaction(() => {
    const namesake = findCustomerId(db, facts.name);
    if (namesake !== undefined && namesake !== customerId) {
      const problem = getCustomer(db, namesake).archived ? "customerArchived" : "customerTaken";
      throw refusal(problem, { name: facts.name }, { field: "name" });
    }
    if (customerId === undefined) return getCustomer(db, db.insert("customers", row));
    const old = getCustomer(db, customerId);
    checkVersion(old.name, old.version, version);
    db.update("customers", customerId, { ...row, version: version + 1 });
    return getCustomer(db, customerId);
  });
}

/** Finds or adds a customer by name. */
export function customerIdOf(db: Db, customer: string): number | null {
  return customer === "" ? null : (findCustomerId(db, customer) ?? saveCustomer(db, { name: customer }).id);
}

/** An archived customer leaves the lists, and keeps their orders and their place in the reports. */
export function archiveCustomer(db: Db, customerId: number, archived: boolean): void {
  db.transaction(() => {
    const customer = getCustomer(db, customerId);
    if (archived && customer.openOrders > 0) throw refusal("customerHasOrders", { name: customer.name });
    db.update("customers", customerId, { archived: Number(archived) });
  });
}
