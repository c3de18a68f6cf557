import { toMillionths } from "./exact.ts";
import type { JobPanel, JobRules, Trims } from "./job.ts";

/** What is lost on each side of a panel, in whole millionths. */
export function trimsOf(rules: JobRules | undefined, panel: Pick<JobPanel, "trim" | "trims">): Trims {
  const on = (side: keyof Trims): number => toMillionths(panel.trims?.[side] ?? panel.trim ?? rules?.trim ?? 0);
  return { left: on("left"), right: on("right"), top: on("top"), bottom: on("bottom") };
}
