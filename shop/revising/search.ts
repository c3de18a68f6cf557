import { sumBy } from "../../measure/sum.ts";
import type { Job } from "../../solver/format/job.ts";
import { areaOf } from "../areas.ts";
import { profitOf } from "../planning/layouts.ts";
import type { Solved } from "../planning/solve-job.ts";
import { printedAfter, printedOf } from "../plans/printed.ts";
import { bySheet, drawnOf, without, type Placement } from "./placement.ts";
import { asReleased, layoutsOf, planAround, type Attempt } from "./plan-around.ts";
import { countPlaced } from "./revised-lines.ts";
import type { Workbench } from "./workbench.ts";

/** A sheet is printed again only if that earns this share of the cost of the plan's average panel. */
const SHEET_PRICE = 0.03;
/** How many more panels each attempt frees. Beyond that, a change is a new plan, and takes as long. */
const PANELS_FREED = [0, 3, 10];

/** The sheets that are new, changed or withdrawn. */
function sheetsTouched({ released, shopJob }: Workbench, placements: Placement[]): number {
  const revision = released.revision + 1;
  const { sheets } = printedAfter(released, drawnOf(released, shopJob.lines, bySheet(placements)), revision);
  const numbers = new Set(sheets.map(({ number }) => number));
  const withdrawn = printedOf(released).sheets.filter(({ number }) => !numbers.has(number));
  return withdrawn.length + sheets.filter((sheet) => sheet.revision === revision).length;
}

/** In the job's money. */
export function profitWith(bench: Workbench, placements: Placement[]): number {
  return profitOf(bench.shopJob.job, layoutsOf(bench, placements));
}

function isBetter(bench: Workbench, attempt: Attempt, best: Attempt): boolean {
  if (attempt.shortfall !== best.shortfall) return attempt.shortfall < best.shortfall;
  const { panels } = bench.released.basis;
  const price = (SHEET_PRICE * sumBy(panels, ({ cost }) => cost)) / panels.length / bench.shopJob.minorUnits;
  const worth = ({ placements }: Attempt): number =>
    profitWith(bench, placements) - price * sheetsTouched(bench, placements);
  return worth(attempt) > worth(best);
}

/** The panels that could make room, the emptiest first. A layout that the planner has changed already is not among them. */
function candidatesIn(bench: Workbench): Placement[] {
  const { standing, fixed, shopJob } = bench;
  const placed = countPlaced(standing);
  const wanted = new Set(
    shopJob.lines.flatMap(({ piece, quantity, materialId }) => (quantity > (placed.get(piece) ?? 0) ? materialId : [])),
  );
  const areas = new Map(shopJob.lines.map((line) => [line.piece, areaOf(line)]));
  const fillOf = ({ panel, layout }: Placement): number =>
    sumBy(layout.pieces, ({ piece }) => areas.get(piece) ?? 0) / areaOf(panel);
  const unchanged = new Set(asReleased(bench, standing));
  const needed = new Set(standing.flatMap((each) => (unchanged.has(each) ? [] : (each.panel.madeBy?.number ?? []))));
  return [...unchanged]
    .filter(({ panel }) => !fixed.has(panel.id) && !needed.has(panel.number) && wanted.has(panel.materialId))
    .toReversed()
    .toSorted((a, b) => fillOf(a) - fillOf(b));
}

interface SearchOptions {
  solve: (job: Job) => Promise<Solved>;
  signal: AbortSignal;
  onBetter: (placements: Placement[]) => void;
}

/**
 * Plans around all that can stand, then tries freeing more and more of the emptiest panels, and keeps what pays for its
 * paper. All of them are freed only for pieces that find no room otherwise.
 */
export async function searchChange(bench: Workbench, options: SearchOptions): Promise<Placement[] | undefined> {
  const candidates = candidatesIn(bench);
  const usual = PANELS_FREED.map((count) => Math.min(count, candidates.length));
  let best: Attempt | undefined;
  for (const count of new Set([...usual, candidates.length])) {
    if (options.signal.aborted || (!usual.includes(count) && !best?.lacksStone)) break;
    const freed = new Set(candidates.slice(0, count));
    const kept = without(bench.standing, (placement) => freed.has(placement));
    const attempt = await planAround(bench, kept, options.solve);
    if (!attempt || (best && !isBetter(bench, attempt, best))) continue;
    best = attempt;
    options.onBetter(best.placements);
  }
  return best?.placements;
}
