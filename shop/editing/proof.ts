import { createHash } from "node:crypto";
import type { Arrangement, LaidPanel } from "../../solver/edit/arrangement.ts";
import { requiredOf, type Job } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { SOLVER_TOLERANCE } from "../plans/figures.ts";
import type { PlanDocuments, SolverRecord } from "../plans/types.ts";
import { arrangementOf, keyOf } from "./stored-arrangement.ts";

function fingerprintOf(...panels: LaidPanel[]): string {
  const hash = createHash("sha256");
  for (const laid of panels) hash.update(`${laid.id}${keyOf(laid)}`);
  return hash.digest("base64url").slice(0, 22);
}

/** Whether every edit has been undone. */
export function isSolversOwn({ fingerprint, addedPanels }: SolverRecord, arrangement: Arrangement): boolean {
  return addedPanels.length === 0 && fingerprint === fingerprintOf(...arrangement);
}

/** What the solver's plan earned and had proven. Ask before the first edit. */
export function recordOf({ job, plan, basis }: PlanDocuments, profit: number): SolverRecord {
  const arrangement = arrangementOf({ plan, basis });
  return {
    profit,
    bound: plan.bound,
    weakBound: plan.weakBound,
    promises: Object.fromEntries(job.pieces.flatMap(({ id, minQuantity }) => (minQuantity ? [[id, minQuantity]] : []))),
    given: arrangement.filter(({ locked }) => locked).map((laid) => fingerprintOf(laid)),
    fingerprint: fingerprintOf(...arrangement),
    addedPanels: [],
  };
}

/**
 * What may still be claimed for an edited plan of this value. The solver's bound holds for its own job alone: not
 * with a further panel, a promise less, or a change to a locked layout that it was given. Only a plan that meets it is proven.
 */
export function claimsOf(
  record: SolverRecord,
  job: Job,
  arrangement: Arrangement,
  value: number,
): Pick<Plan, "status" | "bound" | "weakBound"> {
  const { bound, weakBound, promises, given, addedPanels } = record;
  const present = new Set(arrangement.filter(({ locked }) => locked).map((laid) => fingerprintOf(laid)));
  const isSameJob =
    addedPanels.length === 0 &&
    given.every((fingerprint) => present.has(fingerprint)) &&
    job.pieces.every((piece) => !Object.hasOwn(promises, piece.id) || requiredOf(job, piece) >= promises[piece.id]);
  if (bound === null || !isSameJob || value > bound + SOLVER_TOLERANCE) return { status: "feasible", bound: null };
  if (value >= bound - SOLVER_TOLERANCE) return { status: "optimal", bound };
  return { status: "feasible", bound, ...(weakBound && { weakBound }) };
}
