import { createContext, Script, type Context } from "node:vm";

const callWork = new Script("work()");
let context: Context | undefined;

/** Gives nothing if the work is not done in time. It is then cut off wherever it stands, so it must be safe to abandon. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result | undefined {
  if (milliseconds === Infinity) return work();
  if (milliseconds < 1) return undefined;
  try {
    // Only a script can be given a time limit, but the limit covers all that it calls.
    return callWork.runInContext(Object.assign((context ??= createContext()), { work }), {
      timeout: Math.floor(milliseconds),
    }) as Result;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  }
}
