import { InputError } from "../../solver/format/input-error.ts";
import type { Solve } from "../../solver/format/options.ts";
import type { Plan } from "../../solver/format/plan.ts";
import type { SolverReply, StartSolver } from "./protocol.ts";
import { SolverStopped } from "./solver-stopped.ts";

/** A process that has not answered a stop by then is taken to hang. */
const STOP_GRACE_MS = 10_000;

/** Gives each solve a process of its own: the app stays responsive, a crash costs one solve, and memory goes back. */
export function solveInProcess(start: StartSolver, stopGraceMs = STOP_GRACE_MS): Solve {
  return (job, { signal, onProgress, ...options } = {}) => {
    let bestPlan: Plan | undefined;
    let stopTimer: NodeJS.Timeout | undefined;
    let settled = false;

    return new Promise<Plan>((resolve, reject) => {
      function settle(outcome: Plan | Error): void {
        if (settled) return;
        settled = true;
        clearTimeout(stopTimer);
        signal?.removeEventListener("abort", stop);
        solver.kill();
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      }

      function onEnd(cause: string): void {
        settle(new SolverStopped(cause, bestPlan));
      }

      function onReply(reply: SolverReply): void {
        if (reply.type === "done") settle(reply.plan);
        else if (reply.type === "refused") settle(new InputError(reply.message, reply.refusal));
        else if (reply.type === "failed") onEnd(reply.message);
        else if (!settled) {
          const plan = reply.progress.plan ?? bestPlan;
          bestPlan = plan && { ...plan, bound: reply.progress.bound };
          onProgress?.(reply.progress);
        }
      }

      function stop(): void {
        solver.send({ type: "stop" });
        stopTimer = setTimeout(onEnd, stopGraceMs, "it did not answer a stop");
      }

      const solver = start({ onReply, onEnd });
      solver.send({ type: "solve", job, options });
      if (signal?.aborted) stop();
      else signal?.addEventListener("abort", stop);
    });
  };
}
