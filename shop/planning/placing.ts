import type { PlanLayout } from "../../solver/format/plan.ts";
import type { PlacedPanel } from "../plans/types.ts";
import type { Pin } from "./pins.ts";
import type { ShopJob } from "./types.ts";

/** Gives each layout its numbered panels: a pinned one its own, the others the first that are alike. */
export function placePanels(
  { stock }: Pick<ShopJob, "stock">,
  layouts: PlanLayout[],
  pins = new Map<number, Pin>(),
): PlacedPanel[] {
  const pinnedIds = new Set([...pins.values()].flatMap((pin) => pin.panels.map((panel) => panel.id)));
  const spare = new Map(
    [...new Set(layouts.map(({ panel }) => panel))].map((group) => [
      group,
      stock.get(group)?.filter((panel) => !pinnedIds.has(panel.id)),
    ]),
  );
  return layouts.flatMap(({ panel, count }, layout) => {
    const panels = pins.get(layout)?.panels ?? spare.get(panel)?.splice(0, count) ?? [];
    if (panels.length !== count) throw new Error(`The plan uses more of panel ${panel} than there is.`);
    return panels.map((each) => ({ ...each, layout }));
  });
}
