import { orderWithinCrates } from "../../solver/edit/crate-order.ts";
import { bySheet, type Placement } from "./placement.ts";
import { layoutsOf } from "./plan-around.ts";
import type { Workbench } from "./workbench.ts";

type Sheet = Placement[];

/** The same order, but with each sheet that leaves a remnant brought before the sheet that cuts it. */
function parentsFirst(sheets: Sheet[]): Sheet[] {
  const sheetOf = new Map(sheets.flatMap((sheet) => sheet.map(({ panel }) => [panel.number, sheet])));
  const ordered = new Set<Sheet>();
  const add = (sheet: Sheet): void => {
    if (ordered.has(sheet)) return;
    for (const { panel } of sheet) {
      const parent = sheetOf.get(panel.madeBy?.number ?? "");
      if (parent && parent !== sheet) add(parent);
    }
    ordered.add(sheet);
  };
  sheets.forEach(add);
  return [...ordered];
}

function mostCratesOpen({ shopJob }: Workbench, sheets: Sheet[]): number {
  const crateOf = new Map(shopJob.lines.map(({ piece, reference }) => [piece, reference]));
  const crates = sheets.map(([{ layout }]) => layout.pieces.map(({ piece }) => crateOf.get(piece)));
  const lastSheet = new Map(crates.flatMap((onSheet, index) => onSheet.map((crate) => [crate, index])));
  const open = new Set<string | undefined>();
  let most = 0;
  crates.forEach((onSheet, index) => {
    for (const crate of onSheet) open.add(crate);
    most = Math.max(most, open.size);
    for (const crate of onSheet) if (lastSheet.get(crate) === index) open.delete(crate);
  });
  return most;
}

/** The plan's own order. A sheet on panels that are new to it takes the place of the first that has left, or comes last. */
function asPlanned({ released }: Workbench, placements: Placement[]): Sheet[] {
  const { panels } = released.basis;
  const places = new Map(panels.map(({ id }, index) => [id, index]));
  const used = new Set(placements.map(({ panel }) => panel.id));
  const gap = panels.findIndex(({ id }) => !used.has(id));
  const placeOf = ({ panel }: Placement): number => places.get(panel.id) ?? (gap < 0 ? panels.length : gap);
  return bySheet(placements.toSorted((a, b) => placeOf(a) - placeOf(b)));
}

/** What is begun, then the added orders, then the rest. */
function rushFirst({ shopJob, change, fixed }: Workbench, sheets: Sheet[]): Sheet[] {
  const added = new Set(change.request.addOrderIds);
  const rush = new Set(shopJob.lines.flatMap(({ piece, orderId }) => (added.has(orderId) ? piece : [])));
  const rankOf = (sheet: Sheet): number => {
    if (sheet.some(({ panel }) => fixed.has(panel.id))) return 0;
    return sheet[0].layout.pieces.some(({ piece }) => rush.has(piece)) ? 1 : 2;
  };
  return added.size > 0 ? sheets.toSorted((a, b) => rankOf(a) - rankOf(b)) : sheets;
}

function withinCrates(bench: Workbench, sheets: Sheet[]): Sheet[] {
  const layouts = layoutsOf(
    bench,
    sheets.map(([first]) => first),
  );
  return orderWithinCrates(bench.shopJob.job, layouts)?.map((layout) => sheets[layouts.indexOf(layout)]) ?? sheets;
}

/** The sheets in sawing order, and the crates that it keeps open: more than the saw's limit only if no order is found within it. */
export function inCuttingOrder(bench: Workbench, placements: Placement[]): { sheets: Sheet[]; crates: number } {
  const limit = bench.released.basis.saw.maxOpenStacks ?? Infinity;
  const planned = asPlanned(bench, placements);
  const rushed = rushFirst(bench, planned);
  const orders = [rushed, withinCrates(bench, rushed), planned, withinCrates(bench, planned)]
    .map(parentsFirst)
    .map((sheets) => ({ sheets, crates: mostCratesOpen(bench, sheets) }));
  return orders.find(({ crates }) => crates <= limit) ?? orders.toSorted((a, b) => a.crates - b.crates)[0];
}
