import type { Refusal } from "../format/refusals.ts";
import type { Problem } from "../model/problem.ts";
import type { Search } from "./search.ts";

/** Plans a problem. A step that solves a smaller one is given its planner, and so need not know the strategy. */
export type Planner = (problem: Problem, search: Search) => void;

export type MethodOptions = Record<string, string>;

export interface Method {
  name: string;
  /** One line for `marmara methods`. */
  summary: string;
  /** Each option's values, the default first. */
  options: Record<string, readonly string[]>;
  /** Why the method cannot take this problem, or nothing. Runs before any thread starts, so it must be quick. */
  refuse(problem: Problem, options: MethodOptions): Refusal | undefined;
  run(problem: Problem, search: Search, options: MethodOptions): void;
}
