import { requiredOf, type Job } from "../format/job.ts";
import type { Plan } from "../format/plan.ts";
import { layoutFaults } from "./layout.ts";
import { inLayout, resolveLayouts } from "./resolve.ts";
import { lotFaults, quantityFaults, stackFaults, totalsOf } from "./totals.ts";
import { claimFaults, valueOf } from "./value.ts";

export interface Verdict {
  /** A sentence for each thing that is wrong. A valid plan has none. */
  faults: string[];
  /** The objective, worked out afresh; `null` when there is no plan, or it names what the job does not have. */
  value: number | null;
}

/** One slip can repeat on every piece of a layout, and the first few say all there is to say. */
const MOST_FAULTS_A_LAYOUT = 5;

/** Judges a plan by every rule of its job. It shares no logic with the search, so that one mistake cannot fool both. */
export function verify(job: Job, plan: Plan): Verdict {
  const strangers = strangersInUncut(job, plan);
  if (plan.status !== "optimal" && plan.status !== "feasible") {
    return { faults: [...strangers, ...noPlanFaults(job, plan)], value: null };
  }
  const { layouts, faults: unresolved } = resolveLayouts(job, plan.layouts);
  if (unresolved.length > 0) return { faults: [...unresolved, ...strangers], value: null };

  const rules = job.rules ?? {};
  const totals = totalsOf(layouts);
  const value = valueOf(job, layouts, totals);
  const faults = [
    ...layouts.flatMap((layout, index) => firstFew(layoutFaults(layout, rules)).map((fault) => inLayout(index, fault))),
    ...quantityFaults(job, totals, plan.uncut),
    ...strangers,
    ...lotFaults(layouts),
    ...stackFaults(layouts, rules.maxOpenStacks),
    ...claimFaults(job, plan, value),
  ];
  return { faults, value };
}

function firstFew(faults: string[]): string[] {
  const more = faults.length - MOST_FAULTS_A_LAYOUT;
  return more > 1 ? [...faults.slice(0, MOST_FAULTS_A_LAYOUT), `there are ${more} more faults`] : faults;
}

function strangersInUncut(job: Job, plan: Plan): string[] {
  const ids = new Set(job.pieces.map((piece) => piece.id));
  return plan.uncut
    .filter(({ piece }) => !ids.has(piece))
    .map(({ piece }) => `The plan lists "${piece}" as uncut, but the job has no such piece.`);
}

/** That no plan exists cannot be checked without a search; that the answer is well formed can. */
function noPlanFaults(job: Job, { status, layouts, value, uncut }: Plan): string[] {
  const faults: string[] = [];
  if (layouts.length > 0) faults.push(`The status is ${status}, but the plan has layouts.`);
  if (value !== null) faults.push(`The status is ${status}, but the plan has a value.`);
  const required = new Set(job.pieces.filter((piece) => requiredOf(job, piece) > 0).map((piece) => piece.id));
  if (required.size === 0 && status === "infeasible") {
    faults.push("The status is infeasible, but no piece is required, so cutting nothing is a plan.");
  } else if (required.size > 0 && !uncut.some(({ piece }) => required.has(piece))) {
    faults.push(`The status is ${status}, but the plan names no required piece that falls short.`);
  }
  return faults;
}
