import type { JobPanel, JobRules, Rectangle } from "./job.ts";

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
