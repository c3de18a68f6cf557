import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { squareMetres } from "../../measure/area.ts";
import { spread } from "../../measure/money.ts";
import { today } from "../days.ts";
import { refusals } from "../errors.ts";
import { id, margin, size, text } from "../fields.ts";
import { Entry } from "../ledger/record.ts";
import { numbersWithin } from "../numbering.ts";
import { readSettings } from "../settings/settings.ts";
import { checkNumberIsFree, insertPanel } from "../stock/panels.ts";
import { checkWhole, getBlock, setBlockState } from "./blocks.ts";
import { SAWING_DIRECTIONS, type SawingForecast } from "./types.ts";

const refusal = refusals("shop/blocks");

export const forecastInput = z.object({
  id,
  thickness: size,
  /** By default the shop's `blockKerf`. */
  kerf: margin.optional(),
  direction: z.enum(SAWING_DIRECTIONS).default("width"),
});

export const sawingInput = z.strictObject({
  ...forecastInput.shape,
  /** How many slabs really came out. */
  count: z.int().positive().max(2000),
  /** Their usable size, if it is not the block's. */
  length: size.optional(),
  width: size.optional(),
  finish: text.default(""),
  grade: text.default(""),
  rack: text.default(""),
});

export function forecastSawing(db: Db, input: z.input<typeof forecastInput>): SawingForecast {
  const { id: blockId, thickness, kerf = readSettings(db).blockKerf, direction } = forecastInput.parse(input);
  const block = getBlock(db, blockId);
  const face = SAWING_DIRECTIONS.filter((side) => side !== direction).map((side) => block[side]);
  const length = Math.max(...face);
  const width = Math.min(...face);
  const count = Math.floor((block[direction] + kerf) / (thickness + kerf));
  const costEach = count > 0 ? Math.round(block.cost / count) : 0;
  return { count, length, width, area: count * squareMetres(length, width), costEach };
}

/** The slabs are numbered in sawing order, form one lot, and share the block's whole cost. */
export function sawBlock(db: Db, input: z.input<typeof sawingInput>): { entryId: number; ids: number[] } {
  const sawing = sawingInput.parse(input);
  const { count, thickness, finish, grade, rack } = sawing;
  return db.transaction(() => {
    const block = getBlock(db, sawing.id);
    checkWhole(block);
    const forecast = forecastSawing(db, sawing);
    const { length = forecast.length, width = forecast.width } = sawing;
    if (Math.max(length, width) > forecast.length || Math.min(length, width) > forecast.width) {
      throw refusal(
        "largerThanBlock",
        { number: block.number },
        { field: length > forecast.length ? "length" : "width" },
      );
    }
    // Thickness is a name, and 18 mm sells as 2 cm, so a count somewhat above the forecast can be true.
    const most = Math.floor((1.25 * block[sawing.direction]) / thickness);
    if (count > most) throw refusal("tooManySlabs", { number: block.number, slabs: count }, { field: "count" });

    setBlockState(db, block.id, "sawn");
    const entry = new Entry(db, "saw");
    entry.block(block.id, "sawn", { stockCost: -block.cost });
    const slab = { stone: block.stone, thickness, finish, grade, lot: block.number, length, width, rack, note: "" };
    const origin = { blockId: block.id, parentId: null, slabId: null, receivedOn: today(db) };
    const numbers = numbersWithin(block.number, count);
    const ids = spread(block.cost, Array<number>(count).fill(1)).map((cost, index) => {
      const number = numbers[index];
      checkNumberIsFree(db, number);
      const panelId = insertPanel(db, { ...slab, ...origin, kind: "slab", number, cost, trim: null, defects: [] });
      entry.panel(panelId, "sawn", { stockCost: cost });
      return panelId;
    });
    return { entryId: entry.id, ids };
  });
}
