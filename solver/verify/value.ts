import { sumBy } from "../../measure/sum.ts";
import { MILLION, toMillionths } from "../format/exact.ts";
import type { Job } from "../format/job.ts";
import type { Plan } from "../format/plan.ts";
import { remnantWorth } from "../format/remnant-worth.ts";
import { placedBox } from "./layout.ts";
import type { ResolvedLayout } from "./resolve.ts";
import type { Totals } from "./totals.ts";

/** Sums in BigInt, because a million pieces at a price with six places overflow a double's whole numbers. */
function exactSum<Item>(counts: Map<Item, number>, amountOf: (item: Item) => number): bigint {
  let total = 0n;
  for (const [item, count] of counts) total += BigInt(toMillionths(amountOf(item))) * BigInt(count);
  return total;
}

function unusedEnd({ panel, placements }: ResolvedLayout): bigint {
  const reach = placements.reduce((far, { piece, placed }) => Math.max(far, placedBox(piece, placed).right), 0);
  return BigInt(toMillionths(panel.length) - reach);
}

function exactValue({ objective = "profit" }: Job, layouts: ResolvedLayout[], { used, cut }: Totals): bigint {
  if (objective === "length") {
    const last = layouts.at(-1);
    return last ? exactSum(used, (panel) => panel.length) - unusedEnd(last) : 0n;
  }
  const cost = exactSum(used, (panel) => panel.cost);
  return objective === "cost" ? cost : exactSum(cut, (piece) => piece.price ?? 0) - cost;
}

function worthOfRemnants({ rules = {} }: Job, layouts: ResolvedLayout[]): number {
  return sumBy(
    layouts,
    ({ panel, count, remnants }) => count * sumBy(remnants, (remnant) => remnantWorth(rules, panel, remnant)),
  );
}

/** The objective, worked out from the layouts alone. */
export function valueOf(job: Job, layouts: ResolvedLayout[], totals: Totals): number {
  const worth = worthOfRemnants(job, layouts);
  return Number(exactValue(job, layouts, totals)) / MILLION + (job.objective === "cost" ? -worth : worth);
}

/** Another program may have written the plan, and summed it in floating point or rounded it to three places. */
function agrees(stated: number | null, value: number): boolean {
  return stated !== null && Math.abs(stated - value) <= 0.001 + Math.abs(value) * 1e-9;
}

/** Holds what a plan says of its value, its bound and its proof against the value that it really has. */
export function claimFaults({ objective = "profit" }: Job, plan: Plan, value: number): string[] {
  const faults: string[] = [];
  if (!agrees(plan.value, value)) faults.push(`The plan gives its ${objective} as ${plan.value}, but it is ${value}.`);
  if (agrees(plan.bound, value)) return faults;
  if (plan.bound !== null && (objective === "profit" ? plan.bound < value : plan.bound > value)) {
    faults.push(`The bound of ${plan.bound} is false: the plan's own ${objective} is ${value}.`);
  } else if (plan.status === "optimal") {
    faults.push(
      `The plan is called optimal, but its bound is ${plan.bound ?? "missing"} and its ${objective} ${value}.`,
    );
  }
  return faults;
}
