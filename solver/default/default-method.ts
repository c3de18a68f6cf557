import { planLength } from "../length/plan-length.ts";
import type { Problem } from "../model/problem.ts";
import type { Search } from "../search/search.ts";
import { limitsStacks } from "../stacks/open-stacks.ts";
import { planWithStackLimit } from "../stacks/plan-with-stack-limit.ts";
import { planInAnyOrder } from "./plan-in-any-order.ts";

export function planByDefault(problem: Problem, search: Search): void {
  if (problem.objective === "length") planLength(problem, search);
  else if (limitsStacks(problem)) planWithStackLimit(problem, search);
  else planInAnyOrder(problem, search);
}
