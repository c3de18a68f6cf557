import type { Highs } from "highs";
import type { Problem, Solution } from "../model/problem.ts";
import { scoreOf } from "../model/solution.ts";
import { unpack } from "./packed-solution.ts";
import { seededRandom } from "./random.ts";
import { Twins, type Channel, type Line } from "./twins.ts";

export interface ModelSummary {
  variables: number;
  constraints: number;
  rootScore: number | null;
}

interface Listeners {
  onSpend?: (ticks: number) => void;
  onSolution?: (solution: Solution, score: number) => void;
  onBound?: (score: number, weak: boolean) => void;
  onModel?: (model: ModelSummary) => void;
  onFirstFit?: (score: number) => void;
}

export interface SearchSetting extends Listeners {
  /** Without it, a step that needs it throws. */
  highs?: Highs;
  /** To the searches of the same problem on the other threads. */
  line?: Line;
  /** The work allowed. By default only `ticksLeft` or a proof ends the search. */
  ticks?: number;
  seed?: number;
  thread?: number;
  threads?: number;
  /** A further limit on the work, from a clock or from an outer search. */
  ticksLeft?: () => number;
}

export interface ChildSetting extends Listeners {
  ticks?: number;
  /** Keeps the parent's part among the threads. Otherwise the child acts as a lone thread. */
  keepsThread?: boolean;
  /**
   * Keeps the parent's part among the threads, and works together with the children of this name on the others.
   * Under one parent, a name must mean the very same problem on every thread.
   */
  topic?: string;
  /** Acts as a thread that is not the first, and so works for plans alone. */
  seeksPlans?: boolean;
  /** How much of the parent's remaining work the child may count on. By default, all. */
  portion?: (ticksLeft: number) => number;
}

/** Scores are whole, so a bound rounds down, with room for the error of floating point. */
export function wholeBound(score: number): number {
  return Number.isFinite(score) ? Math.floor(score + 1e-6 + Math.min(0.5, 1e-9 * Math.abs(score))) : score;
}

/** What a method reports through, and asks when to stop. Scores are those of `scoreOf`. */
export class Search {
  /** This thread's number, from 0. */
  readonly thread: number;
  readonly threads: number;
  /** The first thread works for the proof, and the others for better plans. A lone thread does both. */
  readonly isProver: boolean;
  /** Seeded, and different on each thread; from 0 up to 1. */
  readonly random: () => number;
  private readonly problem: Problem;
  private readonly setting: SearchSetting;
  private readonly twins: Twins | undefined;
  private solution: Solution | undefined;
  private score = -Infinity;
  private limit = Infinity;
  private ticks = 0;

  constructor(problem: Problem, setting: SearchSetting) {
    this.problem = problem;
    this.setting = setting;
    this.twins = setting.line && new Twins(setting.line);
    this.thread = setting.thread ?? 0;
    this.threads = setting.threads ?? 1;
    this.isProver = this.thread === 0;
    this.random = seededRandom((setting.seed ?? 0) * 64 + this.thread);
  }

  get highs(): Highs {
    if (!this.setting.highs) throw new Error("This search has no HiGHS");
    return this.setting.highs;
  }

  /** A search with a best solution and a bound of its own. It spends this one's work, and ends when this one does. */
  child(
    problem: Problem,
    { keepsThread, topic, seeksPlans, portion = (all) => all, ...setting }: ChildSetting,
  ): Search {
    return new Search(problem, {
      ...setting,
      ...((keepsThread || topic) && { thread: this.thread, threads: this.threads }),
      ...(seeksPlans && { thread: this.thread + 1, threads: this.threads + 1 }),
      line: topic ? this.lineFor(topic) : undefined,
      highs: this.setting.highs,
      seed: Math.floor(this.random() * 2 ** 24),
      ticksLeft: () => (this.isOver() ? 0 : portion(this.ticksLeft())),
      onSpend: (ticks) => {
        this.spend(ticks);
        setting.onSpend?.(ticks);
      },
    });
  }

  /** Whether other threads search this very problem, and can be given a part in a proof. */
  hasTwins(): boolean {
    return this.twins !== undefined && this.threads > 1;
  }

  /** For one step to talk with the same step of the twins, if there are any. */
  channel<Note>(step: string): Channel<Note> | undefined {
    return this.lineFor(step)?.("notes");
  }

  /** The best solution that this search has found or heard of. */
  best(): Solution | undefined {
    return this.solution;
  }

  bestScore(): number {
    return this.score;
  }

  /** The lowest proven limit on the score: `Infinity` before there is one, `-Infinity` when no solution exists. */
  bound(): number {
    return this.limit;
  }

  /** Reports a solution that keeps every rule. It is passed on only if it is the best so far. */
  offer(solution: Solution): void {
    const score = scoreOf(this.problem, solution);
    if (!this.hearSolution(solution, score)) return;
    this.twins?.found(solution, score, this.ticks);
    this.setting.onSolution?.(solution, score);
  }

  /** Reports that no solution scores more. `weak` marks a bound that rests on areas alone. */
  proveBound(score: number, weak = false): void {
    if (!this.hearBound(wholeBound(score))) return;
    this.twins?.bounds.tell({ kind: "bound", score: this.limit, weak }, true);
    this.setting.onBound?.(this.limit, weak);
  }

  /** Takes in a solution found elsewhere, without passing it on. */
  hearSolution(solution: Solution, score: number): boolean {
    if (score <= this.score) return false;
    this.solution = solution;
    this.score = score;
    return true;
  }

  hearBound(score: number): boolean {
    if (!(score < this.limit)) return false;
    this.limit = score;
    return true;
  }

  reportModel(model: ModelSummary): void {
    this.setting.onModel?.(model);
  }

  /** Reports that the solution about to be offered with this score is wholly or partly a first fit. */
  reportFirstFit(score: number): void {
    this.setting.onFirstFit?.(score);
  }

  /**
   * Counts work done, in ticks of about a microsecond, reckoned from loop counts and never from a clock, so that a
   * run repeats. Threads hear of each other's results here. Call it every few milliseconds.
   */
  spend(ticks: number): void {
    this.ticks += ticks;
    this.setting.onSpend?.(ticks);
    this.exchange();
  }

  /** Tells the twins of a solution that waits, if it is time or `atOnce`, and takes in what they have found. */
  exchange(atOnce = false): void {
    const { twins, setting } = this;
    if (!twins) return;
    twins.tellSolution(atOnce ? Infinity : this.ticks);
    while (twins.solutions.inbox.length > 0) {
      const { solution, score } = twins.solutions.inbox.shift()!;
      if (score > this.score && this.hearSolution(unpack(solution), score)) setting.onSolution?.(this.solution!, score);
    }
    while (twins.bounds.inbox.length > 0) {
      const { score, weak } = twins.bounds.inbox.shift()!;
      if (this.hearBound(score)) setting.onBound?.(score, weak);
    }
  }

  spent(): number {
    return this.ticks;
  }

  /** Exact under `effort`, an estimate under `time`. */
  ticksLeft(): number {
    const { ticks = Infinity, ticksLeft } = this.setting;
    return Math.max(0, Math.min(ticks - this.ticks, ticksLeft?.() ?? Infinity));
  }

  /** True once the work is used up or the best solution is proven. At a deadline the thread is ended from outside. */
  isOver(): boolean {
    return this.score >= this.limit || this.ticksLeft() === 0;
  }

  private lineFor(name: string): Line | undefined {
    return this.hasTwins() ? this.twins!.branch(name) : undefined;
  }
}
