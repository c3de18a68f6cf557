import type { Arrangement } from "../../solver/edit/arrangement.ts";
import { requiredOf, type Job } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import type { PlanDocuments, SolverRecord } from "../plans/types.ts";
import { arrangementOf, fingerprintOf } from "./stored-arrangement.ts";

/** The solver tells values apart down to this much of the currency. */
const TOLERANCE = 0.001;

/** What the solver's plan earned and had proven. Ask before the first edit. */
export function recordOf({ job, plan, basis }: PlanDocuments, profit: number): SolverRecord {
  const given = arrangementOf({ plan, basis }).filter(({ locked }, index) => locked || basis.panels[index].fixed);
  return {
    profit,
    bound: plan.bound,
    weakBound: plan.weakBound,
    promises: Object.fromEntries(job.pieces.flatMap(({ id, minQuantity }) => (minQuantity ? [[id, minQuantity]] : []))),
    given: given.map(fingerprintOf),
    addedPanels: [],
  };
}

/**
 * What may still be claimed for an edited plan of this value. The solver's bound holds for its own job alone: not
 * with a further panel, a promise less, or a change to a layout that it was given. Only a plan that meets it is proven.
 */
export function claimsOf(
  record: SolverRecord,
  job: Job,
  arrangement: Arrangement,
  value: number,
): Pick<Plan, "status" | "bound" | "weakBound"> {
  const { bound, weakBound, promises, given, addedPanels } = record;
  const present = new Set(given.length > 0 ? arrangement.map(fingerprintOf) : []);
  const isSameJob =
    addedPanels.length === 0 &&
    given.every((fingerprint) => present.has(fingerprint)) &&
    job.pieces.every((piece) => !Object.hasOwn(promises, piece.id) || requiredOf(job, piece) >= promises[piece.id]);
  if (bound === null || !isSameJob || value > bound + TOLERANCE) return { status: "feasible", bound: null };
  if (value >= bound - TOLERANCE) return { status: "optimal", bound };
  return { status: "feasible", bound, ...(weakBound && { weakBound }) };
}
