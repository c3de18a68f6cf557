import type { Db } from "../../db/db.ts";
import { fromMillionths, toMillionths } from "../../solver/format/exact.ts";
import type { Job, JobPanel, Rectangle } from "../../solver/format/job.ts";
import type { PlanLayout } from "../../solver/format/plan.ts";
import { sawLayout } from "../../solver/output/sawing/saw-layout.ts";
import { verify } from "../../solver/verify/verify.ts";
import { buildJob } from "../planning/build-job.ts";
import { saveDraft } from "../planning/draft.ts";
import { asPlan, promisingOnly } from "../planning/layouts.ts";
import type { PlanRequest } from "../plans/request.ts";

type Placed = Rectangle & { piece: string };
/** By `match`, the lot of the first panel that held one of its pieces. */
type Lots = Map<string, string | undefined>;

/** Fills one panel strip by strip, the widest pieces first, and takes them from `left`. */
function fillPanel(job: Job, panel: JobPanel, left: Map<string, number>, lots: Lots): Placed[] {
  const [kerf, trim] = [job.rules?.kerf ?? 0, panel.trim ?? job.rules?.trim ?? 0].map(toMillionths);
  const pieces = job.pieces
    .filter((piece) => piece.material === panel.material && (piece.panels?.includes(panel.id) ?? true))
    .filter(({ match }) => match === undefined || (lots.get(match) ?? panel.lot) === panel.lot)
    .toSorted((a, b) => b.width - a.width);
  const placed: Placed[] = [];
  for (let y = trim; ;) {
    let x = trim;
    let strip = 0;
    for (const { id, length, width, match } of pieces) {
      if (y + toMillionths(width) > toMillionths(panel.width) - trim) continue;
      for (let count = left.get(id) ?? 0; count > 0 && x + toMillionths(length) <= toMillionths(panel.length) - trim;) {
        placed.push({ piece: id, x: fromMillionths(x), y: fromMillionths(y), length, width });
        left.set(id, --count);
        if (match !== undefined) lots.set(match, panel.lot);
        x += toMillionths(length) + kerf;
        strip ||= toMillionths(width);
      }
    }
    if (strip === 0) return placed;
    y += strip + kerf;
  }
}

/** Two-stage layouts as a sawyer might draw them: remnants first, flawed panels never, and no piece turned. */
function simpleLayouts(job: Job): PlanLayout[] {
  const left = new Map(job.pieces.map((piece) => [piece.id, piece.quantity]));
  const lots: Lots = new Map();
  const layouts: PlanLayout[] = [];
  for (const panel of job.panels
    .filter((each) => !each.defects)
    .toSorted((a, b) => a.length * a.width - b.length * b.width)) {
    for (let used = 0; used < (panel.quantity ?? Infinity); used++) {
      const placed = fillPanel(job, panel, left, lots);
      if (placed.length === 0) break;
      const pieces = placed.map(({ piece, x, y }) => ({ piece, x, y, rotated: false }));
      const last = layouts.at(-1);
      if (last?.panel === panel.id && JSON.stringify(last.pieces) === JSON.stringify(pieces)) last.count++;
      else layouts.push({ panel: panel.id, count: 1, pieces, ...sawLayout(job.rules ?? {}, panel, placed) });
    }
  }
  return layouts;
}

/** A verified draft without the solver, so that the sample's past takes no time to write. Returns its number. */
export function draftSimply(db: Db, request: PlanRequest): number {
  const shopJob = buildJob(db, request);
  const layouts = simpleLayouts(shopJob.job);
  const job = promisingOnly(shopJob.job, layouts);
  const plan = asPlan(job, layouts);
  const [fault] = verify(job, plan).faults;
  if (fault) throw new Error(`A simple plan is not valid: ${fault}`);
  return saveDraft(db, shopJob, { job, plan });
}
