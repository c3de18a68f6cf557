import type { Job } from "../../solver/format/job.ts";
import type { Solve } from "../../solver/format/options.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { refusals } from "../errors.ts";
import { solveJob, type Solved } from "../planning/solve-job.ts";
import { SolverStopped } from "../solving/solver-stopped.ts";
import type { TaskControl } from "../tasks.ts";
import { withMoney } from "./jobs.ts";

const refusal = refusals("shop/advice");

/** Counted in solves. */
export interface InquiryProgress {
  done: number;
  expected: number;
}

const NOT_SOLVED: Plan = { status: "unknown", value: null, bound: null, layouts: [], uncut: [] };

/** The solves behind one answer. Its jobs carry money in whole minor units. Only the worth of remnants is unrounded. */
export class Inquiry {
  /** False once any solve has ended without a proof: the answer is then an estimate. */
  proven = true;
  readonly #solve: Solve;
  readonly #control: TaskControl<InquiryProgress>;
  readonly #minorUnits: number;
  #progress: InquiryProgress = { done: 0, expected: 0 };

  constructor(solve: Solve, control: TaskControl<InquiryProgress>, minorUnits: number) {
    this.#solve = solve;
    this.#control = control;
    this.#minorUnits = minorUnits;
  }

  get isStopped(): boolean {
    return this.#control.signal.aborted;
  }

  inMinorUnits(job: Job): Job {
    return withMoney(job, (amount) => Math.round(amount * this.#minorUnits));
  }

  /** Says that about this many solves are still to come. */
  expect(solves: number): void {
    this.#report({ expected: this.#progress.done + solves });
  }

  /** After Stop, a running solve ends with its best plan, and a later one with none. */
  async solve(job: Job): Promise<Plan> {
    return this.#planInMinorUnits(job, await this.#count(this.#inCurrency(job)));
  }

  /** The plan that the shop would make, with the promises that it can keep. There is no answer without it. */
  async baseline(job: Job): Promise<Solved> {
    // In currency, as a plan is made: the prices that stand for promises are capped.
    const solved = await solveJob((each) => this.#count(each), this.#inCurrency(job));
    if (solved.plan.value === null) throw refusal("noAnswer");
    return { job: this.inMinorUnits(solved.job), plan: this.#planInMinorUnits(job, solved.plan) };
  }

  #inCurrency(job: Job): Job {
    return withMoney(job, (amount) => amount / this.#minorUnits);
  }

  #planInMinorUnits({ rules }: Job, plan: Plan): Plan {
    const [value, bound] = [plan.value, plan.bound].map(
      (amount) => amount && (rules?.remnantValue ? amount * this.#minorUnits : Math.round(amount * this.#minorUnits)),
    );
    return { ...plan, value, bound };
  }

  async #count(job: Job): Promise<Plan> {
    const plan = this.isStopped ? NOT_SOLVED : await this.#solveOrKeepBest(job);
    this.proven &&= plan.status === "optimal" || plan.status === "infeasible";
    this.#report({ done: this.#progress.done + 1 });
    return plan;
  }

  async #solveOrKeepBest(job: Job): Promise<Plan> {
    try {
      return await this.#solve(job, { signal: this.#control.signal });
    } catch (error) {
      if (!(error instanceof SolverStopped)) throw error;
      if (error.bestPlan) return error.bestPlan;
      throw refusal("solverFailed", { detail: error.message });
    }
  }

  #report(change: Partial<InquiryProgress>): void {
    this.#progress = { ...this.#progress, ...change };
    this.#control.report(this.#progress);
  }
}
