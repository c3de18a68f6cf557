import type { PlanLayout } from "../../solver/format/plan.ts";
import { copyOf } from "../plans/foreseen.ts";
import type { Drawn, PanelCopy, PlanLine } from "../plans/types.ts";

/** One numbered panel and what is cut from it. The placements of one sheet share their `layout` object. */
export interface Placement {
  panel: PanelCopy;
  /** Its `panel` and `count` mean nothing here. */
  layout: PlanLayout;
}

export function placementsOf({ plan, basis }: Drawn): Placement[] {
  return basis.panels.map((panel) => ({ panel: copyOf(panel), layout: plan.layouts[panel.layout] }));
}

/** The placements sheet by sheet, in the order in which the sheets first come. */
export function bySheet(placements: Placement[]): Placement[][] {
  return [...Map.groupBy(placements, ({ layout }) => layout).values()];
}

/** The plan's layouts and panels, if it were these sheets. A layout's panel is named by its first. */
export function drawnOf({ plan, basis }: Drawn, lines: PlanLine[], sheets: Placement[][]): Drawn {
  const layouts = sheets.map((sheet) => ({ ...sheet[0].layout, panel: sheet[0].panel.number, count: sheet.length }));
  const panels = sheets.flatMap((sheet, layout) => sheet.map(({ panel }) => ({ ...panel, layout })));
  return { plan: { ...plan, layouts }, basis: { ...basis, lines, panels } };
}

/** The placements that `isLeaving` spares, less those on remnants that would then never be made. */
export function without(placements: Placement[], isLeaving: (placement: Placement) => boolean): Placement[] {
  const staying = placements.filter((placement) => !isLeaving(placement));
  const numbers = new Set(staying.map(({ panel }) => panel.number));
  const isOrphan = ({ panel }: Placement): boolean => panel.id < 0 && !numbers.has(panel.madeBy?.number ?? "");
  return staying.some(isOrphan) ? without(staying, isOrphan) : staying;
}
