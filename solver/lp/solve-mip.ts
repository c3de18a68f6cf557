import type { CallbackData, Highs, Model } from "highs";
import type { MipModel, Variable } from "./mip-model.ts";
import {
  STEPS_PER_INTERIOR_ITERATION,
  TICKS_PER_NODE,
  ticksPerIteration,
  ticksPerRootRound,
  ticksToLoad,
  ticksToSolve,
  type Meter,
} from "./work.ts";

const LARGEST_LIMIT = 2 ** 31 - 1;

export interface MipOptions {
  /** A known solution, by its integers: those left out are 0. HiGHS works out the continuous variables. */
  start?: ReadonlyMap<Variable, number>;
  /** Stops after this much work; by default, when the search is over. */
  ticks?: number;
  /** The relative gap at which a solution counts as optimal. Default 0. */
  gap?: number;
  /** HiGHS options by their own names. */
  settings?: Record<string, boolean | number | string>;
  /** Each better solution, as it is found. It must not solve another model. */
  onSolution?: (values: Float64Array, score: number) => void;
  /** Each lower limit on the model's score; `-Infinity` when the model is infeasible. */
  onBound?: (bound: number) => void;
}

export interface MipResult {
  status: "optimal" | "infeasible" | "stopped";
  /** The best solution, with its integers rounded. */
  values?: Float64Array;
  /** `-Infinity` when there is no solution. */
  score: number;
  /** No solution of the model scores more, within HiGHS's tolerances. */
  bound: number;
}

function statusOf(highs: Highs, solver: Model): MipResult["status"] {
  const { optimal, infeasible, unboundedOrInfeasible } = highs.constants.modelStatus;
  const status = solver.getModelStatus();
  if (status === optimal) return "optimal";
  return status === infeasible || status === unboundedOrInfeasible ? "infeasible" : "stopped";
}

/** Makes a function that spends the work done since the last checkpoint, and returns the total so far. */
function checkpointMeter(model: MipModel, meter: Meter): (data: CallbackData) => number {
  let iterations = 0;
  let total = 0;
  return (data) => {
    const done = Math.max(iterations, Number(data.mip_total_lp_iterations ?? 0));
    const overhead = data.mip_node_count ? TICKS_PER_NODE : ticksPerRootRound(model);
    const ticks = (done - iterations) * ticksPerIteration(model) + overhead;
    iterations = done;
    meter.spend(ticks);
    return (total += ticks);
  };
}

function solveWithoutVariables(model: MipModel, options: MipOptions): MipResult {
  const values = model.allowsNothing() ? new Float64Array() : undefined;
  const score = values ? 0 : -Infinity;
  if (values) options.onSolution?.(values, score);
  options.onBound?.(score);
  return { status: values ? "optimal" : "infeasible", values, score, bound: score };
}

/** Limits are counted in work, never in time, so a solve repeats. A deadline is kept by ending the thread. */
export function solveMip(model: MipModel, meter: Meter, options: MipOptions = {}): MipResult {
  if (model.variables === 0) return solveWithoutVariables(model, options);
  const { highs } = meter;
  const { ticks = Infinity, gap = 0, start } = options;
  const result: MipResult = { status: "stopped", score: -Infinity, bound: Infinity };
  const { unit, doubt } = model.scale;
  const takeSolution = (values: Float64Array, objective: number): void => {
    const score = objective * unit;
    if (score <= result.score) return;
    Object.assign(result, { values: model.rounded(values), score });
    options.onSolution?.(result.values!, score);
  };
  const takeBound = (bound: number): void => {
    if (!(bound < result.bound)) return;
    result.bound = bound;
    options.onBound?.(bound);
  };
  const spendAt = checkpointMeter(model, meter);
  // Against a clock, the work that is left runs down faster than the counts say when the computer is busy.
  const leftAtTheEnd = meter.ticksLeft() - ticks;
  meter.spend(ticksToLoad(model));

  return highs.withModel(model.toHighs(highs, false), (solver) => {
    const nodes = Math.ceil(Math.min(ticks, meter.ticksLeft()) / TICKS_PER_NODE);
    solver.options.set({
      output_flag: false,
      mip_rel_gap: gap,
      mip_max_nodes: Math.max(1, Math.min(nodes, LARGEST_LIMIT)),
      ...options.settings,
    });
    if (start) solver.setSolution(model.everyInteger(start));
    solver.run({
      [highs.constants.callbackType.mipImprovingSolution]({ data }) {
        takeSolution(data.mip_solution!, data.objective_function_value!);
      },
      [highs.constants.callbackType.mipInterrupt](event) {
        if (Number.isFinite(event.data.mip_dual_bound)) takeBound(event.data.mip_dual_bound! * unit + doubt);
        if (spendAt(event.data) >= ticks || meter.ticksLeft() < leftAtTheEnd || meter.isOver()) event.interrupt();
      },
    });
    result.status = statusOf(highs, solver);
    if (solver.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible) {
      takeSolution(solver.getSolution().colValue, solver.getObjectiveValue());
    }
    if (result.status === "infeasible") takeBound(-Infinity);
    else if (result.status === "optimal" && gap === 0) takeBound(result.score + doubt);
    return result;
  });
}

/** The optimum with the integers relaxed: `-Infinity` when there is none, `null` when the work ran out. */
export function solveRelaxation(model: MipModel, meter: Meter, settings?: MipOptions["settings"]): number | null {
  if (model.variables === 0) return model.allowsNothing() ? 0 : -Infinity;
  const { highs } = meter;
  return highs.withModel(model.toHighs(highs, true), (solver) => {
    const iterations = Math.ceil(meter.ticksLeft() / ticksPerIteration(model));
    solver.options.set({
      output_flag: false,
      simplex_iteration_limit: Math.max(1, Math.min(iterations, LARGEST_LIMIT)),
      ...settings,
    });
    solver.run();
    const [simplex, interior] = ["simplex", "ipm"].map((kind) => Number(solver.info.get(`${kind}_iteration_count`)));
    meter.spend(ticksToSolve(model, simplex + interior * STEPS_PER_INTERIOR_ITERATION));
    const status = statusOf(highs, solver);
    if (status === "stopped") return null;
    return status === "optimal" ? solver.getObjectiveValue() * model.scale.unit + model.scale.doubt : -Infinity;
  });
}

/** The highest whole score under a bound from HiGHS, with room for its tolerances. */
export function wholeMipBound(bound: number): number {
  return Number.isFinite(bound) ? Math.floor(bound + 1e-4 + 1e-9 * Math.abs(bound)) : bound;
}
