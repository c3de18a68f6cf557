import { sumBy } from "../../measure/sum.ts";
import { sheetLayouts } from "../../sheets/from-plan.ts";
import type { DraftToEdit } from "../../shop/editing/types.ts";
import { pieceOf, type Arrangement, type LaidPanel } from "../../solver/edit/arrangement.ts";
import type { JobUnit } from "../../solver/format/job.ts";
import type { ShopEditJob } from "./session.ts";

/** Counts cuts as the sheets list them: with the edge trims, and crosscuts that line up as one. Each panel is replayed once. */
export function cutCounter(
  running: DraftToEdit["running"],
  unit: JobUnit,
): (job: ShopEditJob, arrangement: Arrangement) => number {
  const known = new WeakMap<LaidPanel, number>();
  function cutsOn(job: ShopEditJob, laid: LaidPanel): number {
    const { shape, copy } = job.panels.get(laid.id)!;
    const pieces = [...new Set(laid.pieces.map(({ piece }) => pieceOf(job, piece)))];
    const layouts = pieces.length > 0 ? [{ ...laid, panel: shape.id, count: 1 }] : [];
    const notes = { running, unit, thickness: () => copy.thickness };
    const count = sumBy(
      sheetLayouts({ rules: job.rules, panels: [shape], pieces }, { layouts }, notes),
      ({ steps }) => steps.length,
    );
    known.set(laid, count);
    return count;
  }
  return (job, arrangement) => sumBy(arrangement, (laid) => known.get(laid) ?? cutsOn(job, laid));
}
