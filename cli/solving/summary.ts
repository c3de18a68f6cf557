import { sumBy } from "../../measure/sum.ts";
import type { Job } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { counted } from "../counted.ts";

const UNCUT_LINES_SHOWN = 20;

/** No thousands separators, so that a figure can be pasted anywhere. */
export function formatNumber(value: number): string {
  return String(Number(value.toFixed(6)));
}

/** Rounded up, because it is a promise. */
export function describeGap(value: number, bound: number): string {
  if (value === bound) return "0%";
  const share = Math.abs(bound - value) / Math.max(Math.abs(bound), Math.abs(value));
  return `${Math.max(1, Math.ceil(share * 1e4 - 1e-9)) / 100}%`;
}

function describeQuality(job: Job, plan: Plan, value: number): string {
  if (plan.status === "optimal") return "the best possible (proven)";
  if (plan.bound === null) return "no bound is known";
  const side = (job.objective ?? "profit") === "profit" ? "below" : "above";
  const bound = `bound ${formatNumber(plan.bound)}${plan.weakBound ? ", from areas alone, so the plan may be much closer" : ""}`;
  return `at most ${describeGap(value, plan.bound)} ${side} the best possible (${bound})`;
}

function describeUse(job: Job, plan: Plan): string {
  const panelAreas = new Map(job.panels.map(({ id, length, width }) => [id, length * width]));
  const pieceAreas = new Map(job.pieces.map(({ id, length, width }) => [id, length * width]));
  const panels = sumBy(plan.layouts, ({ count }) => count);
  const pieces = sumBy(plan.layouts, (layout) => layout.count * layout.pieces.length);
  const panelArea = sumBy(plan.layouts, ({ count, panel }) => count * panelAreas.get(panel)!);
  const pieceArea = sumBy(
    plan.layouts,
    (layout) => layout.count * sumBy(layout.pieces, ({ piece }) => pieceAreas.get(piece)!),
  );
  if (panels === 0) return "Nothing is cut.";
  const ordered = sumBy(job.pieces, ({ quantity }) => quantity);
  const from = `${counted(panels, "panel")} in ${counted(plan.layouts.length, "layout")}`;
  return `${pieces} of ${counted(ordered, "piece")} from ${from}, yield ${((100 * pieceArea) / panelArea).toFixed(1)}%.`;
}

function describeUncut({ uncut }: Plan): string[] {
  const lines = uncut
    .slice(0, UNCUT_LINES_SHOWN)
    .map(({ piece, quantity, reason, detail }) => `  ${quantity} x ${piece}: ${detail ?? reason}`);
  if (uncut.length > lines.length) lines.push(`  and ${counted(uncut.length - lines.length, "more line")}`);
  return lines;
}

/** Why the command must not end as if all were well, if there is a reason. */
export function describeFailure(plan: Plan): string | undefined {
  if (plan.value === null) {
    const why = plan.status === "infeasible" ? "no plan can cut every required piece" : "no plan was found in the time";
    return [`${why}. These fall short:`, ...describeUncut(plan)].join("\n");
  }
  const hasFailed = plan.warnings?.some(({ code }) => code === "search-failed");
  return hasFailed ? "a search failed. The plan can be cut as it is." : undefined;
}

/** For a plan that has a value. */
export function summarise(job: Job, plan: Plan, value: number): string {
  const { objective = "profit", unit = "mm" } = job;
  const name = { profit: "Profit", cost: "Cost", length: "Length" }[objective];
  const amount = objective === "length" ? `${formatNumber(value)} ${unit}` : formatNumber(value);
  const lines = [`${name} ${amount}: ${describeQuality(job, plan, value)}.`, describeUse(job, plan)];
  if (plan.model) {
    const { variables, constraints, rootBound } = plan.model;
    const root = rootBound === null ? "" : `, root bound ${formatNumber(rootBound)}`;
    lines.push(`Model: ${counted(variables, "variable")}, ${counted(constraints, "constraint")}${root}.`);
  }
  if (plan.uncut.length > 0) lines.push("Not cut:", ...describeUncut(plan));
  return lines.join("\n");
}
