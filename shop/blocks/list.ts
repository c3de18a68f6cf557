import { z } from "zod";
import { LIST, type Db } from "../../db/db.ts";
import { listing, type Page } from "../fields.ts";
import { BLOCK_STATES } from "../ledger/states.ts";
import { Filter, listPage, type Ordering } from "../listing.ts";
import { NUMBERED_ORDERINGS, NUMBERED_ROWS } from "../stock/numbered-stone.ts";
import { readBlocks } from "./blocks.ts";
import type { Block } from "./types.ts";

const ORDERINGS = {
  ...NUMBERED_ORDERINGS,
  stone: { words: "stone" },
  supplier: { words: "supplier" },
  kilograms: "kilograms",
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
  return listPage(
    db,
    {
      ...NUMBERED_ROWS,
      from: "blocks",
      filter,
      by: ORDERINGS[query.sort],
      amounts: { cost: "cost" },
      read: readBlocks,
    },
    query,
  );
}
