import type { Db } from "../../db/db.ts";
import { SQUARE_METRE } from "../areas.ts";
import { comparer } from "../listing.ts";
import { fold } from "../text.ts";
import type { Material, MaterialStock } from "./types.ts";

/** Finds or adds a material. Case and accents do not make another stone; the first spelling is kept. */
export function materialIdOf(db: Db, { stone, thickness, finish }: Material): number {
  const stoneKey = fold(stone);
  const finishKey = fold(finish);
  const known = db.get<{ id: number }>(
    "SELECT id FROM materials WHERE stone_key = ? AND thickness = ? AND finish_key = ?",
    stoneKey,
    thickness,
    finishKey,
  );
  if (known) return known.id;
  const [knownStone = stone] = db.column<string>("SELECT stone FROM materials WHERE stone_key = ? LIMIT 1", stoneKey);
  return db.insert("materials", { stone: knownStone, thickness, finish, stone_key: stoneKey, finish_key: finishKey });
}

/** Those that some panel or order line has, so that a slip of the finger leaves the list once it is corrected. */
export function listMaterials(db: Db): MaterialStock[] {
  const compare = comparer(db);
  return db
    .all<MaterialStock>(
      `WITH stock AS (
         SELECT material_id, count(*) FILTER (WHERE state = 'available') AS panels,
           total(area) FILTER (WHERE state = 'available') AS area
         FROM panels WHERE state != 'removed' GROUP BY material_id)
       SELECT id, stone, thickness, finish, coalesce(panels, 0) AS panels, coalesce(area, 0) / ${SQUARE_METRE} AS area
       FROM materials LEFT JOIN stock ON material_id = id
       WHERE material_id IS NOT NULL OR id IN (SELECT material_id FROM order_lines WHERE NOT archived)`,
    )
    .toSorted((a, b) => compare(a.stone, b.stone) || a.thickness - b.thickness || compare(a.finish, b.finish));
}
