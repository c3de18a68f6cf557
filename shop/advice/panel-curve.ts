import { sumBy } from "../../measure/sum.ts";
import type { Job } from "../../solver/format/job.ts";
import { LIMITS } from "../../solver/format/limits.ts";
import type { Plan } from "../../solver/format/plan.ts";
import type { Inquiry } from "./inquiry.ts";
import { charged, planTotals } from "./jobs.ts";

export interface CurvePoint {
  panels: number;
  profit: number;
  /** Proven to be the most that this many panels, or fewer, can earn. */
  proven: boolean;
}

const MOST_SOLVES = 10;

/**
 * Profit against the number of panels used. A surcharge on every panel makes the solver give up the panels that earn
 * least; the slope between two known points is the surcharge that finds any point above their chord. `bestProfit` is
 * what the page of the `best` plan states.
 */
export async function panelCurve(inquiry: Inquiry, job: Job, best: Plan, bestProfit: number): Promise<CurvePoint[]> {
  function pointOf(plan: Plan): CurvePoint {
    const { panelCount, profit } = planTotals(job, plan);
    return { panels: panelCount, profit: Math.round(profit), proven: plan.status === "optimal" };
  }
  async function pointAt(surcharge: number): Promise<CurvePoint | undefined> {
    const plan = await inquiry.solve({
      ...job,
      panels: job.panels.map((panel) => charged(job, panel, panel.cost + surcharge)),
    });
    return plan.value === null ? undefined : pointOf(plan);
  }

  const twin = pointOf(best);
  const most = { ...twin, profit: bestProfit };
  inquiry.expect(Math.min(MOST_SOLVES, most.panels));
  // With a surcharge above all that there is to earn, the solver uses the fewest panels that keep the promises.
  const allRevenue = sumBy(job.pieces, (piece) => piece.quantity * (piece.price ?? 0));
  const prohibitiveCost = Math.min(allRevenue + planTotals(job, best).cost + 1, LIMITS.money / 2);
  const hasPromises = job.pieces.some((piece) => piece.minQuantity);
  const fewest = hasPromises ? await pointAt(prohibitiveCost) : { panels: 0, profit: 0, proven: true };
  if (!fewest) return [most];

  const points = [fewest, most];
  const gaps = [{ low: fewest, high: most }];
  for (let solves = Number(hasPromises); solves < MOST_SOLVES && !inquiry.isStopped; solves++) {
    gaps.sort((a, b) => a.high.panels - a.low.panels - (b.high.panels - b.low.panels));
    const gap = gaps.pop();
    if (!gap || gap.high.panels - gap.low.panels < 2) break;
    const { low, high } = gap;
    const point = await pointAt(Math.max(0, Math.round((high.profit - low.profit) / (high.panels - low.panels))));
    if (!point) continue;
    // The plan itself, at its slabs' own costs, is not to be outdone by its twin's rounding.
    if (point.profit !== twin.profit || point.panels !== twin.panels) points.push(point);
    if (point.panels > low.panels && point.panels < high.panels) gaps.push({ low, high: point }, { low: point, high });
  }
  return worthHaving(points);
}

/** In order of panels, without any point that earns no more than one with as few. */
function worthHaving(points: CurvePoint[]): CurvePoint[] {
  const sorted = points.toSorted(
    (a, b) => a.panels - b.panels || b.profit - a.profit || Number(b.proven) - Number(a.proven),
  );
  return sorted.filter((point, index) => sorted.slice(0, index).every((fewer) => fewer.profit < point.profit));
}
