import { z } from "zod";
import type { Db } from "../../db/db.ts";
import { listBlocks } from "../blocks/list.ts";
import { forecastSawing } from "../blocks/sawing.ts";
import { id, money, MOST_ROWS, size } from "../fields.ts";
import { selectOrderIds } from "../planning/selection.ts";
import { currentLines } from "../plans/current-lines.ts";
import { IS_OF_MATERIALS } from "../stock/materials.ts";
import type { Material } from "../stock/types.ts";
import { fold } from "../text.ts";

/** A slab that a supplier could deliver, in any number. */
export const slabOffer = z.strictObject({ materialId: id, length: size, width: size, cost: money });
export type SlabOffer = z.infer<typeof slabOffer>;

/** Panels that the shop could have: slabs to buy, or those that a block in the yard would give. */
export interface Offer extends SlabOffer {
  block?: { id: number; number: string; cost: number; panels: number };
}

export interface WantedMaterial extends Material {
  id: number;
  /** The last slab of it that came into stock, as a first guess at what could be bought. */
  lastSlab: Omit<SlabOffer, "materialId"> | null;
}

/** The materials of the pieces that remain to be planned. */
export function wantedMaterials(db: Db, quoteIds?: number[]): WantedMaterial[] {
  const lines = currentLines(db, selectOrderIds(db, { quoteIds })).filter((line) => line.quantity > 0);
  return [...Map.groupBy(lines, (line) => line.materialId)].map(([materialId, [{ stone, thickness, finish }]]) => {
    const lastSlab = db.get<Omit<SlabOffer, "materialId">>(
      `SELECT length, width, cost FROM panels WHERE ${IS_OF_MATERIALS} AND kind = 'slab' AND state != 'removed'
       ORDER BY received_on DESC, id DESC LIMIT 1`,
      JSON.stringify([materialId]),
    );
    return { id: materialId, stone, thickness, finish, lastSlab: lastSlab ?? null };
  });
}

/** Each whole block, sawn the usual way to each wanted thickness of its stone. */
export function blockOffers(db: Db, materials: WantedMaterial[]): Offer[] {
  const blocks = Map.groupBy(listBlocks(db, { states: ["whole"], limit: MOST_ROWS }).rows, (block) =>
    fold(block.stone),
  );
  return materials
    .filter(({ thickness }) => thickness > 0)
    .flatMap(({ id: materialId, stone, thickness }) =>
      (blocks.get(fold(stone)) ?? []).map(({ id: blockId, number, cost }) => {
        const { count, length, width, costEach } = forecastSawing(db, { id: blockId, thickness });
        return { materialId, length, width, cost: costEach, block: { id: blockId, number, cost, panels: count } };
      }),
    )
    .filter((offer) => offer.block.panels > 0);
}
