import { sumBy } from "../../measure/sum.ts";
import type { Job, JobPanel, JobRules, Rectangle } from "./job.ts";
import type { PlanLayout } from "./plan.ts";

/** What a remnant takes off the cost of its panel: the stone inside the margins, at the price of new stone. */
export function remnantWorth(
  { remnantValue }: JobRules,
  panel: Pick<JobPanel, "length" | "width" | "cost" | "fullCost">,
  { length, width }: Pick<Rectangle, "length" | "width">,
): number {
  if (!remnantValue) return 0;
  const useful = Math.max(0, length - remnantValue.lengthMargin) * Math.max(0, width - remnantValue.widthMargin);
  return ((panel.fullCost ?? panel.cost) * useful) / (panel.length * panel.width);
}

/** What the layouts' remnants take off the cost of their panels under the job's rules, unrounded. */
export function worthOfLayouts(job: Job, layouts: PlanLayout[]): number {
  const panels = new Map(job.panels.map((panel) => [panel.id, panel]));
  return sumBy(layouts, ({ panel: id, count, remnants }) => {
    const panel = panels.get(id);
    return panel ? count * sumBy(remnants, (remnant) => remnantWorth(job.rules ?? {}, panel, remnant)) : 0;
  });
}
