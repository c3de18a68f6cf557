import { ORPCError } from "@orpc/server";
import type { Log } from "./log.ts";

type Interceptor = <Result>(call: { path: readonly string[]; next(): Promise<Result> }) => Promise<Result>;

/** Logs the API calls that failed by a fault of ours. The shop's refusals are answers, not faults. */
export function logFaults(log: Log): Interceptor {
  return async (call) => {
    try {
      return await call.next();
    } catch (error) {
      if (!(error instanceof ORPCError) || error.status >= 500) log(`${call.path.join(".")} failed`, error);
      throw error;
    }
  };
}
