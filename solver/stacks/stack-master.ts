import { dive, type DiveStyle } from "../columns/dive.ts";
import { ColumnGeneration, type Goal, type Relaxation } from "../columns/generation.ts";
import type { Master } from "../columns/master.ts";
import { wholeScope } from "../columns/scope.ts";
import type { Problem } from "../model/problem.ts";
import { childSearch, type LocalSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import type { Windows } from "./schedule.ts";
import { StackPricer, type StackRule } from "./stack-pricer.ts";

/** Column generation under a rule on stacks that changes from call to call. The patterns found are kept for all. */
export class StackMaster {
  readonly problem: Problem;
  readonly search: Search;
  readonly master: Master;
  private readonly pricer: StackPricer;
  /** Takes the dives' layouts, which come in no order. */
  private readonly diving: LocalSearch;
  private readonly generation: ColumnGeneration;

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
    this.diving = childSearch(search, problem, {
      ticks: Infinity,
      onSolution: (solution) => search.offer((this.pricer.rule as Windows).inCuttingOrder(problem, solution)),
    });
    this.pricer = new StackPricer(problem, this.diving);
    this.generation = new ColumnGeneration(problem, this.diving, this.pricer);
    this.master = this.generation.master;
    this.master.permits = (pattern) => this.pricer.permits(pattern);
  }

  /** Solves the master with the patterns known so far, and returns its score. */
  restrictTo(rule: StackRule): number {
    this.pricer.rule = rule;
    this.master.setScope(wholeScope(this.problem));
    do this.master.solve();
    while (this.master.recall() > 0 && !this.search.isOver());
    return this.master.score;
  }

  /** Goes on from `restrictTo` with new patterns. */
  relax(goal: Goal, guess?: Float64Array): Relaxation {
    return this.generation.relax(goal, guess);
  }

  /** Looks for a plan within the windows, and offers it in cutting order. */
  dive(windows: Windows, style: DiveStyle): void {
    this.pricer.rule = windows;
    this.diving.hearSolution(this.search.best() ?? [], this.search.bestScore());
    dive(this.generation, wholeScope(this.problem), style);
  }
}
