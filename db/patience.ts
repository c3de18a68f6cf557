/** A connection that may hold its thread waits for a lock this long. */
export const BUSY_MILLISECONDS = 10_000;

/** A wait that the planner sees, and can stop, outlasts the largest import. */
export const LOCK_WAIT = { mostMilliseconds: 30_000, pauseMilliseconds: 25 };
