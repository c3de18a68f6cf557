import { availableParallelism } from "node:os";
import { InputError } from "../format/input-error.ts";
import type { SolveOptions } from "../format/options.ts";
import type { Problem } from "../model/problem.ts";
import { EFFORT } from "../parameters.ts";

const MOST_THREADS = 64;
/** The longest that a timer can wait. */
const MOST_SECONDS = 2_000_000;

export interface Budget {
  ticks: number;
  seconds: number;
  threads: number;
  seed: number;
}

function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}

export function budgetFor(problem: Problem, { time, effort, threads, seed }: SolveOptions): Budget {
  checkWhole("effort", effort, 1, EFFORT.ticks.length);
  checkWhole("threads", threads, 1, MOST_THREADS);
  checkWhole("seed", seed, 0, 2 ** 32 - 1);
  if (time !== undefined && !(time > 0 && time <= MOST_SECONDS)) {
    throw new InputError(`time must be above 0 and at most ${MOST_SECONDS} seconds, not ${time}`);
  }
  const level = effort ?? (time === undefined ? EFFORT.usual : undefined);
  const size = Math.sqrt(Math.max(1, problem.pieces.length / EFFORT.linesOfAUsualJob));
  return {
    ticks: level === undefined ? Infinity : EFFORT.ticks[level - 1] * size,
    seconds: time ?? Infinity,
    threads: threads ?? Math.min(availableParallelism(), MOST_THREADS),
    seed: seed ?? 0,
  };
}
