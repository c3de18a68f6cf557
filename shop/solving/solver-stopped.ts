import type { Plan } from "../../solver/format/plan.ts";

/** The solver's process died or failed. The best plan that it had reported, already verified, is still good. */
export class SolverStopped extends Error {
  override name = "SolverStopped";
  readonly bestPlan: Plan | undefined;

  constructor(cause: string, bestPlan: Plan | undefined) {
    super(`The solver stopped unexpectedly (${cause}).`);
    this.bestPlan = bestPlan;
  }
}
