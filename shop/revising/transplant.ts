import { piecesByLine } from "../plans/store.ts";
import type { PanelCopy } from "../plans/types.ts";
import { lotKey } from "../stock/panels.ts";
import { placementsOf, type Placement } from "./placement.ts";
import { spareStock } from "./plan-around.ts";
import { carriedOver, withoutSurplus } from "./standing.ts";
import type { Workbench } from "./workbench.ts";

function hasShapeOf(old: PanelCopy, panel: PanelCopy): boolean {
  const fields = ["kind", "length", "width", "trim"] as const;
  return panel.defects.length === 0 && fields.every((field) => panel[field] === old[field]);
}

/**
 * The layouts of panels that are replaced or broken, as they are, on other panels of the same size. A long search may
 * have found them, and a change has no time for one.
 */
export function transplants(bench: Workbench): Placement[] {
  const { released, shopJob, standing, suitability, barred, groupOf } = bench;
  const own = new Set(released.basis.panels.map(({ id }) => id));
  const spare = [...spareStock(bench, standing).values()].flat().filter(({ id }) => id > 0 && !own.has(id));
  const gone = placementsOf(released).filter(({ panel }) => barred.has(panel.id) || !groupOf.has(panel.id));
  const piecesOn = piecesByLine(shopJob.lines);
  const moved = carriedOver(gone, released.basis.lines, shopJob.lines).flatMap(({ panel: old, layout }) => {
    const suits = (panel: PanelCopy): boolean =>
      hasShapeOf(old, panel) &&
      piecesOn(layout).every(
        ({ line }) => !suitability.obstacle(line, panel) && (!line.oneLot || lotKey(panel) === lotKey(old)),
      );
    const index = spare.findIndex(suits);
    return index < 0 ? [] : [{ panel: spare.splice(index, 1)[0], layout }];
  });
  const isMoved = (placement: Placement): boolean => moved.includes(placement);
  return withoutSurplus([...standing, ...moved], shopJob.lines, (each) => (isMoved(each) ? 0 : "fixed")).filter(
    isMoved,
  );
}
