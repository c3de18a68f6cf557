import type { Problem } from "../model/problem.ts";
import { stageLimit } from "../model/traits.ts";
import type { Search } from "../runtime/search.ts";
import { freePricer } from "./free-pricer.ts";
import { multiStagePricer } from "./multi-stage/multi-stage-pricer.ts";
import type { Pricer } from "./pricer.ts";
import { StripPricer } from "./strips/strip-pricer.ts";

/** The pricer that knows all the layouts of a problem's kind. A `StripPricer` is quicker, and finds some of any kind. */
export function pricerFor(problem: Problem, search: Search): Pricer {
  if (problem.layout === "free") return freePricer(problem, search);
  return stageLimit(problem) > 2 ? multiStagePricer(problem, search) : new StripPricer(problem, search);
}
