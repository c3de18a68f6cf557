import { freeAreaOf } from "../model/geometry.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { scopeAfter } from "../model/scope.ts";
import { copiesIn, scoreOf } from "../model/solution.ts";
import { remainderOf } from "../model/subproblem.ts";
import { GATHERING } from "../parameters.ts";
import type { Planner } from "../runtime/method.ts";
import { drawFrom } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { planWholePanels } from "./whole-panels.ts";

/** Takes the emptiest panel out of a plan, and so many others, the emptier more likely. */
function takeEmptiest(
  problem: Problem,
  plan: Solution,
  others: number,
  random: () => number,
): { kept: Solution; freed: Solution } {
  const kept = plan.map((layout) => ({ ...layout }));
  const [emptiest, ...rest] = kept
    .map((layout) => ({ layout, free: freeAreaOf(problem, layout) }))
    .sort((a, b) => b.free - a.free);
  const drawn = rest
    .map(({ layout, free }) => ({ layout, draw: Math.log(random()) / (1 + free) }))
    .sort((a, b) => b.draw - a.draw);
  const freed = [emptiest, ...drawn.slice(0, others)].map(({ layout }) => {
    layout.count--;
    return { ...layout, count: 1 };
  });
  return { kept: kept.filter(({ count }) => count > 0), freed };
}

/** Packs a few panels again as whole ones, over and over, so that their waste gathers in the emptiest one's remnant. */
export function* gatherWaste(problem: Problem, search: Search, planner: Planner): Task {
  while (search.best()?.length) {
    const { kept, freed } = takeEmptiest(
      problem,
      search.best()!,
      drawFrom(GATHERING.others, search.random),
      search.random,
    );
    const part = remainderOf(
      problem,
      scopeAfter(problem, kept),
      copiesIn(freed).keys(),
      new Set(freed.map(({ panel }) => panel)),
    );
    const child = search.child(part.problem, {
      onSolution: (solution) => search.offer([...kept, ...part.toWhole(solution)]),
    });
    const start = part.fromWhole(freed);
    child.hearSolution(start, scoreOf(part.problem, start));
    search.spend(50 + 5 * kept.length);
    planWholePanels(part.problem, child, planner, GATHERING.ticksAPanel * freed.length);
    yield;
  }
}
