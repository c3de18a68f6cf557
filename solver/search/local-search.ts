import type { Highs } from "highs";
import { scoreOf, type Problem, type Solution } from "../model/problem.ts";
import { seededRandom } from "./random.ts";
import type { Search } from "./search.ts";

type Model = Parameters<Search["reportModel"]>[0];

export interface SearchSetting {
  highs: Highs;
  /** The work allowed; `Infinity` leaves the end to `ticksLeft` or to a proof. */
  ticks: number;
  seed?: number;
  thread?: number;
  threads?: number;
  /** A further limit on the work, from a clock or from an outer search. */
  ticksLeft?: () => number;
  onSpend?: (ticks: number) => void;
  onSolution?: (solution: Solution, score: number) => void;
  onBound?: (score: number, weak: boolean) => void;
  onModel?: (model: Model) => void;
}

/** Scores are whole, so a bound rounds down, with room for the error of floating point. */
export function wholeBound(score: number): number {
  return Number.isFinite(score) ? Math.floor(score + 1e-6 + Math.min(0.5, 1e-9 * Math.abs(score))) : score;
}

/** A search within one thread: it keeps the best solution, the bound and the count of work. */
export class LocalSearch implements Search {
  readonly highs: Highs;
  readonly thread: number;
  readonly threads: number;
  readonly random: () => number;
  private readonly problem: Problem;
  private readonly setting: SearchSetting;
  private solution: Solution | undefined;
  private score = -Infinity;
  private limit = Infinity;
  private ticks = 0;

  constructor(problem: Problem, setting: SearchSetting) {
    this.problem = problem;
    this.setting = setting;
    this.highs = setting.highs;
    this.thread = setting.thread ?? 0;
    this.threads = setting.threads ?? 1;
    this.random = seededRandom((setting.seed ?? 0) * 64 + this.thread);
  }

  best(): Solution | undefined {
    return this.solution;
  }

  bestScore(): number {
    return this.score;
  }

  bound(): number {
    return this.limit;
  }

  offer(solution: Solution): void {
    const score = scoreOf(this.problem, solution);
    if (this.hearSolution(solution, score)) this.setting.onSolution?.(solution, score);
  }

  proveBound(score: number, weak = false): void {
    if (this.hearBound(wholeBound(score))) this.setting.onBound?.(this.limit, weak);
  }

  /** Takes in a solution found elsewhere, without passing it on. */
  hearSolution(solution: Solution, score: number): boolean {
    if (score <= this.score) return false;
    [this.solution, this.score] = [solution, score];
    return true;
  }

  hearBound(score: number): boolean {
    if (!(score < this.limit)) return false;
    this.limit = score;
    return true;
  }

  reportModel(model: Model): void {
    this.setting.onModel?.(model);
  }

  spend(ticks: number): void {
    this.ticks += ticks;
    this.setting.onSpend?.(ticks);
  }

  spent(): number {
    return this.ticks;
  }

  ticksLeft(): number {
    return Math.max(0, Math.min(this.setting.ticks - this.ticks, this.setting.ticksLeft?.() ?? Infinity));
  }

  isOver(): boolean {
    return this.score >= this.limit || this.ticksLeft() === 0;
  }
}

/** A search of a sub-problem that spends its parent's work, and ends when the parent does. It acts as a lone thread. */
export function childSearch(
  parent: Search,
  problem: Problem,
  setting: Omit<SearchSetting, "highs" | "seed" | "ticksLeft" | "onSpend">,
): LocalSearch {
  return new LocalSearch(problem, {
    ...setting,
    highs: parent.highs,
    seed: Math.floor(parent.random() * 2 ** 24),
    ticksLeft: () => (parent.isOver() ? 0 : parent.ticksLeft()),
    onSpend: (ticks) => parent.spend(ticks),
  });
}
