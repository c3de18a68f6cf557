import { availableParallelism, totalmem } from "node:os";
import { InputError } from "../format/input-error.ts";
import type { SolveOptions } from "../format/options.ts";
import type { Problem } from "../model/problem.ts";
import { orderedCount } from "../model/traits.ts";
import { EFFORT, REMNANT_SPELLS } from "../parameters.ts";

const MOST_THREADS = 64;
/** What a thread can grow to on a large job, with its tables and its copy of HiGHS. */
const BYTES_A_THREAD = 400e6;
/** In Electron all the threads of a process share one heap of this size. */
const MOST_BYTES = 4 * 2 ** 30;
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

/** One for each core, within half the memory. Free memory is not asked for: it varies, and plans would then vary too. */
export function usualThreads(cores: number, memoryBytes: number): number {
  return Math.max(1, Math.min(cores, Math.floor(Math.min(memoryBytes / 2, MOST_BYTES) / BYTES_A_THREAD)));
}

function ticksFor(problem: Problem, level: number): number {
  const ticks = EFFORT.ticks[level - 1] * Math.sqrt(Math.max(1, problem.pieces.length / EFFORT.linesOfAUsualJob));
  const isDaily = problem.remnants && orderedCount(problem) <= REMNANT_SPELLS.mostPieces;
  return isDaily ? EFFORT.shareForADay * ticks : ticks;
}

export function budgetFor(problem: Problem, { time, effort, threads, seed }: SolveOptions): Budget {
  checkWhole("effort", effort, 1, EFFORT.ticks.length);
  checkWhole("threads", threads, 1, MOST_THREADS);
  checkWhole("seed", seed, 0, 2 ** 32 - 1);
  if (time !== undefined && !(time > 0 && time <= MOST_SECONDS)) {
    throw new InputError(`time must be above 0 and at most ${MOST_SECONDS} seconds, not ${time}`);
  }
  const level = effort ?? (time === undefined ? EFFORT.usual : undefined);
  return {
    ticks: level === undefined ? Infinity : ticksFor(problem, level),
    seconds: time ?? Infinity,
    threads:
      threads ?? usualThreads(availableParallelism(), Math.min(totalmem(), process.constrainedMemory() || Infinity)),
    seed: seed ?? 0,
  };
}
