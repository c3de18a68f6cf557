import type { MipModel } from "../../lp/mip-model.ts";
import { solveMip, solveRelaxation, wholeMipBound, type MipOptions } from "../../lp/solve-mip.ts";
import type { MethodSearch } from "./published-method.ts";

/** Keeps what an integer may be off by, times the largest coefficient, well under one unit. */
export function toleranceFor(largestCoefficient: number): MipOptions["settings"] {
  return { mip_feasibility_tolerance: Math.max(1e-9, Math.min(1e-6, 0.05 / largestCoefficient)) };
}

/** Solves a model that holds an optimum of the whole job, so that its bounds are the job's. */
export function solveExactly(model: MipModel, search: MethodSearch, options: Omit<MipOptions, "onBound">): void {
  const size = { variables: model.variables, constraints: model.constraints };
  search.reportModel({ ...size, rootScore: null });
  const root = solveRelaxation(model, search, { solver: options.settings?.mip_lp_solver ?? "choose" });
  if (root !== null) {
    search.reportModel({ ...size, rootScore: Number.isFinite(root) ? root : null });
    search.proveBound(wholeMipBound(root));
  }
  if (!search.isOver())
    solveMip(model, search, { ...options, onBound: (bound) => search.proveBound(wholeMipBound(bound)) });
}
