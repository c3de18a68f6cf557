import { dive, type DiveStyle } from "../colgen/dive.ts";
import { ColumnGeneration } from "../colgen/generation.ts";
import type { Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import type { Search } from "../runtime/search.ts";
import type { Windows } from "./schedule.ts";
import { StackPricer, type StackRule } from "./stack-pricer.ts";

/** Column generation under a rule on stacks that changes from call to call. The patterns found are kept for all. */
export class StackGeneration extends ColumnGeneration {
  declare readonly pricer: StackPricer;
  private readonly outer: Search;

  constructor(problem: Problem, outer: Search) {
    // A dive's layouts come in no order, so they go to a search of their own first.
    const diving = outer.child(problem, {
      onSolution: (solution) => outer.offer((pricer.rule as Windows).inCuttingOrder(problem, solution)),
    });
    const pricer: StackPricer = new StackPricer(problem, diving);
    super(problem, diving, pricer);
    this.outer = outer;
  }

  /** Solves the master with the patterns known so far, and returns its score. */
  restrictTo(rule: StackRule): number {
    this.pricer.rule = rule;
    this.columns.setScope(wholeScope(this.problem));
    do this.columns.solve();
    while (this.columns.recall() > 0 && !this.outer.isOver());
    return this.master.score;
  }

  scoreToBeat(): number {
    return this.outer.bestScore();
  }

  /** Looks for a plan within the windows, and offers it in cutting order. */
  diveWithin(windows: Windows, style: DiveStyle): void {
    this.pricer.rule = windows;
    this.search.hearSolution(this.outer.best() ?? [], this.outer.bestScore());
    dive(this, style);
  }
}
