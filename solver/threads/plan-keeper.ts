import { sum, sumBy } from "../../measure/sum.ts";
import type { Job } from "../format/job.ts";
import type { SolveProgress } from "../format/options.ts";
import type { ModelReport, Plan } from "../format/plan.ts";
import { areaOf } from "../model/geometry.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { PlanWriter } from "../output/plan-writer.ts";
import { verify } from "../verify/verify.ts";
import type { ThreadReport } from "./messages.ts";

/** After writing a plan, wait this many times as long, so that the search keeps the cores. */
const REST_AFTER_WRITING = 5;
const MOST_REST_MS = 500;

/** Lower is better: large remnants (squared, as one large beats two small), few layouts, few cuts. */
function sawyersRank({ layouts }: Plan): number[] {
  const remnants = layouts.flatMap(({ count, remnants }) => remnants.map((r) => count * areaOf(r) ** 2));
  const cuts = sumBy(layouts, (layout) => layout.count * layout.cuts.length);
  return [-sum(remnants), layouts.length, cuts];
}

function bySawyersRank(a: Plan, b: Plan): number {
  const other = sawyersRank(b);
  return sawyersRank(a).reduce((order, rank, index) => order || rank - other[index], 0);
}

/** Holds the best verified plan and the bound outside the threads, so that they can be ended at any moment. */
export class PlanKeeper {
  private readonly job: Job;
  private readonly writer: PlanWriter;
  private readonly onProgress: (progress: Omit<SolveProgress, "seconds">) => void;
  private plan: Plan | undefined;
  private planScore = -Infinity;
  private waiting: { solution: Solution; score: number } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private restUntil = 0;
  private bound = Infinity;
  private lowestFirmBound = Infinity;
  private model: ModelReport | undefined;
  /** Faults of the solver itself: a thread that threw, or a plan that the verifier turned down. */
  readonly faults: Error[] = [];

  constructor(job: Job, problem: Problem, onProgress: PlanKeeper["onProgress"]) {
    this.job = job;
    this.writer = new PlanWriter(job, problem);
    this.onProgress = onProgress;
  }

  take(report: ThreadReport): void {
    switch (report.kind) {
      case "solution":
        if (report.score <= (this.waiting?.score ?? this.planScore)) return;
        this.waiting = report;
        this.timer ??= setTimeout(() => this.writeWaiting(), Math.max(0, this.restUntil - performance.now()));
        return;
      case "bound":
        if (!report.weak) this.lowestFirmBound = Math.min(this.lowestFirmBound, report.score);
        if (report.score >= this.bound) return;
        this.bound = report.score;
        return this.onProgress({ value: this.plan?.value ?? null, bound: this.writer.bound(this.bound) });
      case "model": {
        const { variables, constraints, rootScore } = report;
        this.model = { variables, constraints, rootBound: this.writer.bound(rootScore) };
        return;
      }
      case "done":
        this.bound = Math.min(this.bound, report.bound);
        if (report.score >= (this.waiting?.score ?? this.planScore)) this.keepBestOf(report.solutions, report.score);
    }
  }

  /** The final plan. */
  close(): Plan {
    this.writeWaiting();
    if (this.plan) return this.withBound(this.plan);
    if (this.faults.length > 0) throw this.faults[0];
    return this.withBound(this.writer.withoutLayouts(this.bound === -Infinity ? "infeasible" : "unknown"));
  }

  private writeWaiting(): void {
    clearTimeout(this.timer);
    const { waiting } = this;
    this.timer = this.waiting = undefined;
    if (waiting && waiting.score > this.planScore) this.keepBestOf([waiting.solution], waiting.score);
  }

  private keepBestOf(solutions: Solution[], score: number): void {
    const started = performance.now();
    const [plan] = solutions.flatMap((solution) => this.verified(solution) ?? []).toSorted(bySawyersRank);
    this.restUntil = performance.now() + Math.min(MOST_REST_MS, REST_AFTER_WRITING * (performance.now() - started));
    if (!plan) return;
    const isBetter = score > this.planScore;
    this.plan = plan;
    this.planScore = score;
    if (isBetter)
      this.onProgress({ value: plan.value, bound: this.writer.bound(this.bound), plan: this.withBound(plan) });
  }

  private verified(solution: Solution): Plan | undefined {
    try {
      const plan = this.writer.write(solution);
      const { faults } = verify(this.job, plan);
      if (faults.length === 0) return plan;
      this.faults.push(new Error(`The solver made a plan that failed its check, and dropped it: ${faults[0]}`));
    } catch (cause) {
      this.faults.push(new Error("The solver made a layout that cannot be sawn, and dropped it", { cause }));
    }
    return undefined;
  }

  private withBound(plan: Plan): Plan {
    const extras = this.model && { model: this.model };
    // A bound that a verified plan beats is false, and is withheld.
    const bound = this.bound < this.planScore ? null : this.writer.bound(this.bound);
    if (bound !== null && bound === plan.value) return { ...plan, status: "optimal", bound, ...extras };
    return {
      ...plan,
      bound,
      ...(bound !== null && this.lowestFirmBound > this.bound && { weakBound: true }),
      ...extras,
    };
  }
}
