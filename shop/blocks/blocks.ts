import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { divideRounding } from "../../measure/decimal.ts";
import { UNIT_LENGTH } from "../../measure/length.ts";
import { today } from "../days.ts";
import { refusals } from "../errors.ts";
import { day, id, money, name, note, size, text } from "../fields.ts";
import { checkVersion, found } from "../guards.ts";
import { Entry } from "../ledger/record.ts";
import type { BlockState } from "../ledger/states.ts";
import { nextNumber } from "../numbering.ts";
import { readSettings } from "../settings/settings.ts";
import { nameKey, searchText, sortKey } from "../text.ts";
import { BLOCK_PRICE_BASES, type Block } from "./types.ts";

const refusal = refusals("shop/blocks");

const CUBIC_METRE = BigInt(UNIT_LENGTH.m) ** 3n;

export const blockPricing = z.object({
  length: size,
  width: size,
  height: size,
  /** When it is left out, it is reckoned from the size and the shop's density. */
  kilograms: z.int().positive().max(1e7).nullish(),
  price: money,
  priceBasis: z.enum(BLOCK_PRICE_BASES).default("m3"),
  freight: money.default(0),
  sawing: money.default(0),
});

/** With an `id` and `version` it edits that block; without, it adds one. */
export const blockInput = z.strictObject({
  id: id.optional(),
  version: id.optional(),
  /** Left empty, the shop's next. */
  number: text.default(""),
  supplier: text.default(""),
  stone: name,
  ...blockPricing.shape,
  receivedOn: day.optional(),
  note: note.default(""),
});

export function priceBlock(db: Db, block: z.output<typeof blockPricing>): { kilograms: number; cost: number } {
  const volume = BigInt(block.length) * BigInt(block.width) * BigInt(block.height);
  const kilograms = block.kilograms ?? Number(divideRounding(volume * BigInt(readSettings(db).density), CUBIC_METRE));
  const price = BigInt(block.price);
  const stone = {
    m3: divideRounding(price * volume, CUBIC_METRE),
    tonne: divideRounding(price * BigInt(kilograms), 1000n),
    block: price,
  }[block.priceBasis];
  const { cost } = z.object({ cost: money }).parse({ cost: Number(stone) + block.freight + block.sawing });
  return { kilograms, cost };
}

export function readBlocks(db: Db, blockIds: number[]): Block[] {
  return db.all(
    `SELECT b.id, number, supplier, stone, length, width, height, kilograms, price, price_basis AS priceBasis, freight,
       sawing, cost, state, received_on AS receivedOn, note, version,
       (SELECT count(*) FROM panels WHERE block_id = b.id AND kind = 'slab' AND state != 'removed') AS slabs,
       (SELECT count(*) FROM panels WHERE block_id = b.id AND +state IN ('available', 'reserved')) AS inStock
     FROM json_each(?) wanted CROSS JOIN blocks b ON b.id = wanted.value`,
    JSON.stringify(blockIds),
  );
}

export function getBlock(db: Db, blockId: number): Block {
  return found(readBlocks(db, [blockId])[0]);
}

export function checkWhole({ state, number }: Block): void {
  if (state !== "whole") throw refusal(state, { number });
}

export function setBlockState(db: Db, blockId: number, state: BlockState): void {
  db.run("UPDATE blocks SET state = ?, version = version + 1 WHERE id = ?", state, blockId);
}

export function blockSearchText(block: Pick<Block, "number" | "stone" | "supplier" | "note">): string {
  return searchText(block.number, block.stone, block.supplier, block.note);
}

/** What its panels were made from. */
const FIXED_ONCE_SAWN = ["number", "stone", "length", "width", "height", "cost"] as const;

export function saveBlock(db: Db, input: z.input<typeof blockInput>): Block {
  const { id: blockId, version = 0, priceBasis, receivedOn, ...facts } = blockInput.parse(input);
  return db.transaction(() => {
    const old = blockId === undefined ? undefined : getBlock(db, blockId);
    const isTaken = (number: string): boolean =>
      db.has("SELECT 1 FROM blocks WHERE key = ? AND state != 'removed' AND id IS NOT ?", nameKey(number), blockId);
    const number = facts.number || (old?.number ?? nextNumber(db, "B", isTaken));
    if (isTaken(number)) throw refusal("numberTaken", { number }, { field: "number" });
    const row = {
      ...facts,
      ...priceBlock(db, { ...facts, priceBasis }),
      number,
      price_basis: priceBasis,
      received_on: receivedOn ?? old?.receivedOn ?? today(db),
      key: nameKey(number),
      sort: sortKey(number),
      search: blockSearchText({ ...facts, number }),
    };
    if (!old) {
      const addedId = db.insert("blocks", { ...row, state: "whole" });
      new Entry(db, "receive").block(addedId, "received", { boughtCost: row.cost, stockCost: row.cost });
      return getBlock(db, addedId);
    }
    checkVersion(old.number, old.version, version);
    db.update("blocks", old.id, { ...row, version: version + 1 });
    const changed = FIXED_ONCE_SAWN.filter((field) => old[field] !== row[field]);
    if (changed.length > 0) {
      checkWhole(old);
      const changes = Object.fromEntries(
        changed.map((field) => [field, [old[field], row[field]] as [unknown, unknown]]),
      );
      const extra = row.cost - old.cost;
      new Entry(db, "edit").block(old.id, "corrected", { boughtCost: extra, stockCost: extra, changes });
    }
    return getBlock(db, old.id);
  });
}

export function writeOffBlock(db: Db, blockId: number, reason: string): { entryId: number } {
  return db.transaction(() => {
    const block = getBlock(db, blockId);
    checkWhole(block);
    setBlockState(db, blockId, "written-off");
    const entry = new Entry(db, "write-off", { reason });
    entry.block(blockId, "written-off", { stockCost: -block.cost, lostCost: block.cost });
    return { entryId: entry.id };
  });
}
