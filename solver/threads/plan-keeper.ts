import { isDeepStrictEqual } from "node:util";
import { sum, sumBy } from "../../measure/sum.ts";
import type { Job } from "../format/job.ts";
import type { SolveProgress } from "../format/options.ts";
import type { ModelReport, Plan } from "../format/plan.ts";
import { warningOf } from "../format/warnings.ts";
import { areaOf } from "../model/geometry.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { PlanWriter } from "../output/plan-writer.ts";
import { unpack, type PackedSolution } from "../runtime/packed-solution.ts";
import { withinTime } from "../runtime/within-time.ts";
import { verify } from "../verify/verify.ts";
import type { ThreadReport } from "./messages.ts";

/** After writing a plan, wait this many times as long, so that the search keeps the cores. */
const REST_AFTER_WRITING = 5;
const MOST_REST_MS = 500;
/** A last plan, or the reasons for having none, may take this long past the end. */
const GRACE_MS = 200;
/** What the caller needs to store or send each piece of a plan. */
const MS_TO_HAND_OVER_A_PIECE = 0.002;
/** A guess at writing and verifying the first plan, and how much slower that is while the search has every core. */
const MS_TO_WRITE = { piece: 0.01, layout: 0.2 };
const SLOWER_BESIDE_SEARCH = 2;

/** The search rounds each layout's remnants to a millionth, and a plan's value does not. */
const ROUNDING_OF_WORTH = 0.0001;

/** Lower is better: large remnants (squared, as one large beats two small), few layouts, few cuts. */
function sawyersRank({ layouts }: Plan): number[] {
  const remnants = layouts.flatMap(({ count, remnants }) => remnants.map((r) => count * areaOf(r) ** 2));
  const cuts = sumBy(layouts, (layout) => layout.count * layout.cuts.length);
  return [-sum(remnants), layouts.length, cuts];
}

function piecesIn({ layouts }: PackedSolution): number {
  return sumBy(layouts, ({ size }) => size);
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
  private readonly mayCutNothing: boolean;
  private plan: Plan | undefined;
  private planScore = -Infinity;
  private waiting: { solution: PackedSolution; score: number } | undefined;
  private last: { solution: PackedSolution; plan: Plan } | undefined;
  private timer: NodeJS.Timeout | undefined;
  private restUntil = 0;
  private readonly endsAt: number;
  /** How long the last plan took to write and verify. */
  private writingMs = 0;
  private bound = Infinity;
  private lowestFirmBound = Infinity;
  private model: ModelReport | undefined;
  private readonly firstFitScores = new Set<number>();
  /** Faults of the solver itself: a thread that threw, or a plan that the verifier turned down. */
  readonly faults: Error[] = [];

  /** `endsAt` is in milliseconds since the epoch. A plan that cannot be written and verified by then is dropped. */
  constructor(job: Job, problem: Problem, onProgress: PlanKeeper["onProgress"], endsAt = Infinity) {
    this.endsAt = endsAt;
    this.job = job;
    this.mayCutNothing = problem.pieces.every(({ min }) => min === 0);
    this.writer = new PlanWriter(job, problem);
    this.onProgress = onProgress;
  }

  take(report: ThreadReport): void {
    switch (report.kind) {
      case "solution":
        if (report.score <= (this.waiting?.score ?? this.planScore)) return;
        this.waiting = report;
        // A first plan that could not be finished beside the search waits for its end.
        if (!this.plan && SLOWER_BESIDE_SEARCH * this.msToWrite() > this.msLeft()) return;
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
      case "first-fit":
        this.firstFitScores.add(report.score);
        return;
      case "done":
        this.bound = Math.min(this.bound, report.bound);
        if (report.score >= (this.waiting?.score ?? this.planScore)) this.keepBestOf(report.solutions, report.score);
    }
  }

  /** How long the search may go on, if its last plan is to be written in time. */
  msToSearch(): number {
    return this.endsAt - Date.now() - this.msToWrite();
  }

  /** The final plan. */
  close(): Plan {
    this.writeWaiting();
    // Where no piece is required, cutting nothing is a plan, and one that takes no time to write.
    if (this.planScore < 0 && this.mayCutNothing) this.keep(this.writer.write([], this.msLeft()), 0);
    if (this.plan) return this.withWarnings(this.writer.explained(this.withBound(this.plan), this.msLeft()));
    if (this.faults.length > 0) throw this.faults[0];
    const status = this.bound === -Infinity ? "infeasible" : "unknown";
    return this.withBound(this.writer.withoutLayouts(status, this.msLeft()));
  }

  private writeWaiting(): void {
    clearTimeout(this.timer);
    const { waiting } = this;
    this.timer = this.waiting = undefined;
    if (waiting && waiting.score > this.planScore) this.keepBestOf([waiting.solution], waiting.score);
  }

  private msToWrite(): number {
    if (this.plan || !this.waiting) return this.writingMs;
    const { solution } = this.waiting;
    return MS_TO_WRITE.piece * piecesIn(solution) + MS_TO_WRITE.layout * solution.layouts.length;
  }

  private msLeft(): number {
    return this.endsAt + GRACE_MS - Date.now();
  }

  private keepBestOf(solutions: PackedSolution[], score: number): void {
    const plans = solutions.flatMap((solution) => this.writtenInTime(solution) ?? []);
    this.restUntil = performance.now() + Math.min(MOST_REST_MS, REST_AFTER_WRITING * this.writingMs);
    if (plans.length > 0) this.keep(plans.toSorted(bySawyersRank)[0], score);
  }

  private writtenInTime(solution: PackedSolution): Plan | undefined {
    if (this.last && isDeepStrictEqual(solution, this.last.solution)) return this.last.plan;
    const started = performance.now();
    const allowed = this.msLeft() - MS_TO_HAND_OVER_A_PIECE * piecesIn(solution);
    const plan = withinTime(allowed, () => this.verified(unpack(solution), allowed));
    if (!plan) return undefined;
    this.writingMs = performance.now() - started;
    this.last = { solution, plan };
    return plan;
  }

  private keep(plan: Plan, score: number): void {
    const isBetter = score > this.planScore;
    this.plan = plan;
    this.planScore = score;
    if (isBetter)
      this.onProgress({ value: plan.value, bound: this.writer.bound(this.bound), plan: this.withBound(plan) });
  }

  private verified(solution: Solution, allowedMs: number): Plan | undefined {
    try {
      const plan = this.writer.write(solution, allowedMs / 3);
      const { faults } = verify(this.job, plan);
      if (faults.length === 0) return plan;
      this.faults.push(new Error(`The solver made a plan that failed its check, and dropped it: ${faults[0]}`));
    } catch (cause) {
      this.faults.push(new Error("The solver made a layout that cannot be sawn, and dropped it", { cause }));
    }
    return undefined;
  }

  private withWarnings(plan: Plan): Plan {
    const isFirstFit = plan.status === "feasible" && this.firstFitScores.has(this.planScore);
    const warnings = [
      ...(isFirstFit ? [warningOf("first-fit")] : []),
      ...(this.faults.length > 0 ? [warningOf("search-failed", this.faults[0].message)] : []),
    ];
    return warnings.length > 0 ? { ...plan, warnings } : plan;
  }

  private withBound(plan: Plan): Plan {
    const extras = this.model && { model: this.model };
    // A bound that a verified plan beats is false, and is withheld.
    const bound = this.bound < this.planScore ? null : this.writer.bound(this.bound);
    const rounding = this.job.rules?.remnantValue ? ROUNDING_OF_WORTH : 0;
    if (bound !== null && plan.value !== null && Math.abs(bound - plan.value) <= rounding)
      return { ...plan, status: "optimal", bound: plan.value, ...extras };
    return {
      ...plan,
      bound,
      ...(bound !== null && this.lowestFirmBound > this.bound && { weakBound: true }),
      ...extras,
    };
  }
}
