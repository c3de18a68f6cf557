import { diveElastically } from "../colgen/elastic-dive.ts";
import { relaxElastically } from "../colgen/elastic-generation.ts";
import { ElasticMaster } from "../colgen/elastic-master.ts";
import { maxBy } from "../model/lists.ts";
import type { Solution } from "../model/problem.ts";
import { copyScope, hasAllRequired, scopeAfter } from "../model/scope.ts";
import { scoreOf } from "../model/solution.ts";
import { ELASTIC } from "../parameters.ts";
import type { Pricer } from "../pricing/pricer.ts";
import type { Task } from "../runtime/tasks.ts";
import { scopeWithLots } from "./first-plan.ts";
import { replan, type Division } from "./replan.ts";

function withoutLast(solution: Solution, panels: number): Division {
  const kept = solution.map((layout) => ({ ...layout }));
  const freed: Solution = [];
  for (const layout of kept.toReversed()) {
    const count = Math.min(layout.count, panels);
    if (count === 0) break;
    freed.push({ ...layout, count });
    layout.count -= count;
    panels -= count;
  }
  return { kept: kept.filter(({ count }) => count > 0), freed };
}

/**
 * Dives from an elastic master. A dive loses next to nothing until its last panels, so those are planned again on a
 * simplex, and later dives start part of the way down the best one.
 */
export class LargeDives {
  private readonly root: ElasticMaster;
  private readonly pricer: Pricer;
  /** In the order of fixing. */
  private best: Solution = [];
  private bestScore = -Infinity;

  constructor(root: ElasticMaster, pricer: Pricer) {
    this.root = root;
    this.pricer = pricer;
  }

  /** Later dives, without end. */
  *run(): Task {
    const { root, pricer } = this;
    const { problem, search } = root;
    const { least, most } = ELASTIC.redone;
    const tailLoss = ELASTIC.tailLoss * maxBy(problem.panels, ({ cost }) => cost);
    for (let turn = 0; ; turn++) {
      const isFar = root.score() - this.bestScore > tailLoss;
      if (isFar && turn % ELASTIC.wholeEvery === 0) {
        yield* relaxElastically(root, pricer, ELASTIC.shares.root * search.ticksLeft());
        yield* this.diveAfter([], ELASTIC.shares.dive * search.ticksLeft());
      } else {
        const { kept } = withoutLast(this.best, Math.round(least * (most / least) ** search.random()));
        yield* this.diveAfter(kept, ELASTIC.shares.dive * search.ticksLeft());
      }
    }
  }

  /** One dive for what the kept layouts leave. */
  *diveAfter(kept: Solution, ticks: number): Task {
    const { root, pricer } = this;
    const { problem, search } = root;
    const start = scopeAfter(problem, kept, scopeWithLots(problem));
    const master = new ElasticMaster(problem, search, start, root, ELASTIC.springs.dive);
    if (kept.length > 0 || start.lots.length > 0) yield* relaxElastically(master, pricer, ticks / 4);
    const added = yield* diveElastically(master, pricer, ticks);
    const solution = [...kept, ...added];
    if (!hasAllRequired(scopeAfter(problem, added, copyScope(start)))) return yield;
    const score = scoreOf(problem, solution);
    this.offer(solution, score);
    yield;
    const { panels, mostTicks } = ELASTIC.tail;
    const terms = {
      guide: root.duals(),
      ticks: Math.min(mostTicks, ticks / 2),
      least: Math.max(1, this.bestScore - score),
    };
    const found = replan(problem, search, withoutLast(solution, panels), terms);
    if (found) this.offer(found.solution, score + found.gain);
    yield;
  }

  private offer(solution: Solution, score: number): void {
    if (score <= this.bestScore) return;
    this.best = solution;
    this.bestScore = score;
    this.root.search.offer(solution);
  }
}
