import type { Db } from "../../db/db.ts";
import { planWords, stockChange } from "../plans/copy-checks.ts";
import { drawingsByPanel } from "../plans/printed.ts";
import { piecesByLine, type StoredPlan } from "../plans/store.ts";
import type { Suitability } from "../plans/suitability.ts";
import type { FixedBy, PanelCopy, PlanLine } from "../plans/types.ts";
import { placementsOf, type Placement } from "./placement.ts";
import { carriedOver } from "./standing.ts";

/** The released plan and its orders, as they now stand. */
interface Present {
  released: StoredPlan;
  lines: PlanLine[];
  fixed: Map<number, FixedBy>;
  foreseen: Map<number, PanelCopy[]>;
  suitability: Suitability;
}

/** Of an earlier draft of the change, the placements that can still be cut, after those that are now fixed. */
export function stillPossible(db: Db, earlier: StoredPlan, own: Placement[], present: Present): Placement[] {
  const { released, lines, fixed, foreseen, suitability } = present;
  const [before, after] = [released, earlier].map(drawingsByPanel);
  const asReleased = new Map(own.map((placement) => [placement.panel.id, placement]));
  const isKept = (id: number): boolean => asReleased.has(id) && (fixed.has(id) || before.get(id) === after.get(id));
  const toCome = new Set([...foreseen].flatMap(([id, left]) => (isKept(id) ? left.map((each) => each.id) : [])));
  const t = planWords(db);
  const piecesOn = piecesByLine(lines);
  const carried = carriedOver(placementsOf(earlier), earlier.basis.lines, lines).flatMap(({ panel, layout }) => {
    const { id } = panel;
    if (isKept(id)) return asReleased.get(id) ?? [];
    const isThere = id < 0 ? toCome.has(id) : foreseen.has(id) || !stockChange(db, t, panel, released.basis);
    const suits = piecesOn(layout).every(({ line }) => !suitability.obstacle(line, panel));
    return isThere && suits ? [{ panel, layout }] : [];
  });
  return [...new Set([...own.filter(({ panel }) => fixed.has(panel.id)), ...carried])];
}
