import type { Material } from "../../../shop/stock/types.ts";
import { foldText } from "../../ui/readers.ts";

type Carried = Record<"grade" | "lot" | "rack", string>;
type Row = Carried & Record<"number" | "quantity", string>;

/** Typed in a cell, it stops what is above from carrying on. */
const NONE = /^[-–—]$/;

/**
 * Gives each row's grade, lot and rack, an empty cell repeating the row above. Another stone starts afresh in all but
 * its rack. A bundle with no lot is one of its own, which the next row does not share.
 */
export function carryDown(rows: Row[], materials: Material[], firstRack: string): { at: (index: number) => Carried } {
  let above: Carried = { grade: "", lot: "", rack: firstRack };
  const filled = rows.map((row, index): Carried => {
    const isSameStone = index > 0 && foldText(materials[index].stone) === foldText(materials[index - 1].stone);
    const bundle = Number(row.quantity) > 1 ? row.number.trim() : "";
    const cell = (key: keyof Carried, carries: boolean): string => {
      const typed = row[key].trim();
      return NONE.test(typed) ? "" : typed || (carries ? above[key] : "");
    };
    above = { grade: cell("grade", isSameStone), lot: cell("lot", isSameStone), rack: cell("rack", true) };
    return { ...above, lot: above.lot || bundle };
  });
  return { at: (index) => filled[index] ?? above };
}
