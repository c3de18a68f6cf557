import { z } from "zod";
import { LIST, type Db } from "../../db/db.ts";
import { listing, type Page } from "../fields.ts";
import { BLOCK_STATES } from "../ledger/states.ts";
import { Filter, pageOfIds, type Ordering } from "../listing.ts";
import { readBlocks } from "./blocks.ts";
import type { Block } from "./types.ts";

const ORDERINGS = {
  number: "sort",
  stone: { words: "stone" },
  supplier: { words: "supplier" },
  kilograms: "kilograms",
  cost: "cost",
  state: "state",
  receivedOn: "received_on",
} satisfies Record<string, Ordering>;

export type BlockSort = keyof typeof ORDERINGS;

export const blockQuery = z.strictObject({
  ...listing,
  sort: z.enum(Object.keys(ORDERINGS) as BlockSort[]).default("number"),
  states: z.array(z.enum(BLOCK_STATES)).default(["whole", "sawn", "written-off"]),
});

export function listBlocks(db: Db, input: z.input<typeof blockQuery> = {}): Page<Block> & { cost: number } {
  const query = blockQuery.parse(input);
  const filter = new Filter().add(`state IN ${LIST}`, query.states).search(query.text, "search");
  const sums = db.one<{ total: number; cost: number }>(
    `SELECT count(*) AS total, total(cost) AS cost FROM blocks WHERE ${filter.sql}`,
    ...filter.parameters,
  );
  const page = pageOfIds(db, { from: "blocks", id: "id", tie: "sort", filter, by: ORDERINGS[query.sort] }, query);
  return { rows: readBlocks(db, page), ...sums };
}
