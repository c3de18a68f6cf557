import type { Search } from "../runtime/search.ts";

/** The part of a `Search` that solving a model needs. */
export type Meter = Pick<Search, "highs" | "spend" | "ticksLeft" | "isOver">;

export interface ModelSize {
  constraints: number;
  nonzeros: number;
}

/** Rough costs in ticks, from counts alone, so that a run stops at the same place on every machine. */
export function ticksPerIteration({ constraints, nonzeros }: ModelSize): number {
  return 60 + constraints / 16 + nonzeros / 250;
}

export function ticksToLoad({ constraints, nonzeros }: ModelSize): number {
  return 300 + constraints + nonzeros / 2;
}

export function ticksToSolve(size: ModelSize, iterations: number): number {
  return ticksToLoad(size) + Math.max(0, iterations) * ticksPerIteration(size);
}

export function ticksForMaster({ constraints, nonzeros }: ModelSize, pivots: number): number {
  return 200 + (pivots + 10) * (nonzeros / 200 + constraints / 6);
}

/** Between two checkpoints at the root lies a round of cuts or a heuristic, which the iteration count leaves out. */
export function ticksPerRootRound({ nonzeros }: ModelSize): number {
  return 8000 + nonzeros;
}

export const TICKS_PER_NODE = 100;
/** An interior-point iteration, in simplex iterations. */
export const STEPS_PER_INTERIOR_ITERATION = 100;
