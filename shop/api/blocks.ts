import { blockInput, blockPricing, getBlock, priceBlock, saveBlock, writeOffBlock } from "../blocks/blocks.ts";
import { blockQuery, listBlocks } from "../blocks/list.ts";
import { forecastInput, forecastSawing, sawBlock, sawingInput } from "../blocks/sawing.ts";
import { byId, note } from "../fields.ts";
import { procedure } from "./procedure.ts";

export const blocksRouter = {
  list: procedure.input(blockQuery).handler(({ context, input }) => listBlocks(context.db, input)),
  get: procedure.input(byId).handler(({ context, input }) => getBlock(context.db, input.id)),
  /** The weight and whole cost that a block would have; nothing is stored. */
  price: procedure.input(blockPricing).handler(({ context, input }) => priceBlock(context.db, input)),
  save: procedure.input(blockInput).handler(({ context, input }) => saveBlock(context.db, input)),
  forecast: procedure.input(forecastInput).handler(({ context, input }) => forecastSawing(context.db, input)),
  saw: procedure.input(sawingInput).handler(({ context, input }) => sawBlock(context.db, input)),
  writeOff: procedure
    .input(byId.extend({ reason: note.min(1) }))
    .handler(({ context, input }) => writeOffBlock(context.db, input.id, input.reason)),
};
