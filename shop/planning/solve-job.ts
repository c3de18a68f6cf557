import type { Job, JobPanel, JobPiece } from "../../solver/format/job.ts";
import { LIMITS } from "../../solver/format/limits.ts";
import type { Solve, SolveOptions } from "../../solver/format/options.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { refusals } from "../errors.ts";
import { SolverStopped } from "../solving/solver-stopped.ts";
import { asPlan, profitOf, promisingOnly } from "./layouts.ts";

const refusal = refusals("shop/planning");

/** A set amount of work and a fixed seed, so that the same orders and stock give the same plan. */
const REPEATABLE = { effort: 3, seed: 1 };
/** Leaves room for many such prices in one sum. */
const MOST_FAVOURED_PRICE = LIMITS.money / 100;

export interface Solved {
  /** The job that the plan keeps: its promises are lowered where they could not be kept. */
  job: Job;
  plan: Plan;
  /** Set when the solver died or one of its searches failed, and the plan is the best that it had reported. */
  failure?: string;
}

export interface SolveJobOptions extends SolveOptions {
  /** Called when it turns out that not every promised piece can be cut. */
  onShortfall?: () => void;
}

async function attempt(solve: Solve, job: Job, options: SolveOptions): Promise<Solved> {
  try {
    const plan = await solve(job, options);
    return { job, plan, failure: plan.warnings?.find(({ code }) => code === "search-failed")?.message };
  } catch (error) {
    if (!(error instanceof SolverStopped)) throw error;
    if (!error.bestPlan) throw refusal("solverFailed", { detail: error.message });
    return { job, plan: error.bestPlan, failure: error.message };
  }
}

function largest(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}

/**
 * No promises, but prices that stand for them: the smallest promised piece earns more than any panel costs or could
 * earn without it, the others more by their area, and the most urgent twice as much. Remnants have no say in it.
 */
function favouringPromised(job: Job): Job {
  const areaOf = ({ length, width }: JobPiece | JobPanel): number => length * width;
  const bestRate = largest(job.pieces.map((piece) => (piece.price ?? 0) / areaOf(piece)));
  const bonus = 1 + largest(job.panels.map((panel) => panel.cost + bestRate * areaOf(panel)));
  const rate = largest(job.pieces.map((piece) => (piece.minQuantity ? bonus / areaOf(piece) : 0)));
  const pieces = job.pieces.map(({ minQuantity, ...piece }) => {
    const urgency = 1 + 1 / Math.max(1, piece.priority ?? Infinity);
    return minQuantity
      ? { ...piece, price: Math.min(Math.ceil(rate * areaOf(piece) * urgency), MOST_FAVOURED_PRICE) }
      : piece;
  });
  return { ...job, rules: { ...job.rules, remnantValue: undefined }, pieces };
}

/** First cuts as much of what was promised as it can, then seeks the most profit that keeps those pieces. */
async function solveShortfall(solve: Solve, job: Job, options: SolveOptions): Promise<Solved> {
  const most = await attempt(solve, favouringPromised(job), {
    ...options,
    onProgress: ({ seconds, plan }) => {
      if (plan) options.onProgress?.({ seconds, value: profitOf(job, plan.layouts), bound: null, plan });
    },
  });
  if (most.plan.value === null) return { ...most, job };
  const lowered = promisingOnly(job, most.plan.layouts);
  const first = { job: lowered, plan: asPlan(lowered, most.plan.layouts), failure: most.failure };
  if (most.failure || options.signal?.aborted) return first;
  try {
    const { plan, failure } = await attempt(solve, lowered, options);
    if (plan.value !== null && (plan.status === "optimal" || plan.value >= profitOf(job, first.plan.layouts)))
      return { job: lowered, plan, failure };
    return { job: lowered, plan: { ...first.plan, bound: plan.bound, weakBound: plan.weakBound }, failure };
  } catch (error) {
    return { ...first, failure: error instanceof Error ? error.message : String(error) };
  }
}

/** Solves as the app does. When not every promised piece can be cut, the plan still cuts those that can. */
export async function solveJob(
  solve: Solve,
  job: Job,
  { onShortfall, ...given }: SolveJobOptions = {},
): Promise<Solved> {
  const effort = given.effort ?? (given.time === undefined ? REPEATABLE.effort : undefined);
  const options = { seed: REPEATABLE.seed, ...given, effort };
  const solved = await attempt(solve, job, options);
  const isPromised = (job.objective ?? "profit") === "profit" && job.pieces.some((piece) => piece.minQuantity);
  if (solved.plan.value !== null || !isPromised || options.signal?.aborted) return solved;
  onShortfall?.();
  return solveShortfall(solve, job, options);
}
