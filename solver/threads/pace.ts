import type { SolveTask } from "./messages.ts";

const USUAL_TICKS_A_MS = 800;
const SETTLING_MS = 1000;

/** At the pace so far. With a set amount of work the clock only ends the search, and must not steer it. */
export function ticksToDeadline({ ticks, deadline }: SolveTask, started: number, spent: number): number {
  const now = Date.now();
  if (ticks !== Infinity) return now < deadline ? Infinity : 0;
  return ((deadline - now) * (spent + USUAL_TICKS_A_MS * SETTLING_MS)) / (now - started + SETTLING_MS);
}
