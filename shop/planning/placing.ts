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

/**
 * Pinned layouts keep their slabs, which may stand deep in a stack. Layouts on alike slabs change places so that the
 * stack is still cut from the front, unless a limit on open crates has fixed their order.
 */
export function inStackOrder(shopJob: ShopJob, layouts: PlanLayout[], pins: Pin[]): PlanLayout[] {
  if (pins.length === 0 || shopJob.job.rules?.maxOpenStacks !== undefined) return layouts;
  const placed = Map.groupBy(placePanels(shopJob, layouts, pinsByIndex(layouts, pins)), (panel) => panel.layout);
  const depths = new Map([...shopJob.stock.values()].flatMap((alike) => alike.map(({ id }, depth) => [id, depth])));
  const depthOf = (index: number): number => depths.get(placed.get(index)?.[0].id ?? 0) ?? 0;
  const ordered = [...layouts];
  for (const places of Map.groupBy(layouts.keys(), (index) => layouts[index].panel).values()) {
    places.toSorted((a, b) => depthOf(a) - depthOf(b)).forEach((from, at) => (ordered[places[at]] = layouts[from]));
  }
  return ordered;
}

export function pinsByIndex(layouts: PlanLayout[], pins: Pin[]): Map<number, Pin> {
  return new Map(pins.map((pin) => [layouts.indexOf(pin.layout), pin]));
}
