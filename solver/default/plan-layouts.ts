import { scoreOf, type Problem } from "../model/problem.ts";
import { independentParts } from "../model/subproblem.ts";
import { LocalSearch } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import { planWithStages } from "../stages/plan-with-stages.ts";
import { finish, inTurns, type Task } from "./tasks.ts";

/**
 * The default method for `profit` and `cost` with no limit on open stacks. Under `free` it finds guillotine layouts,
 * and its bounds hold for any.
 */
export function planLayouts(problem: Problem, search: Search): void {
  const isCuttable = (piece: number): boolean =>
    problem.panels.some((panel) => panel.stock > 0 && panel.accepts[piece]);
  if (problem.pieces.some((piece, index) => piece.min > 0 && !isCuttable(index))) return search.proveBound(-Infinity);
  const parts = independentParts(problem);
  if (parts.length === 0) {
    search.offer([]);
    return search.proveBound(0);
  }

  // Each part has its own best and bound; the whole is their sum.
  const weakParts = new Set<number>();
  let lastHeard = -Infinity;
  const hearOthers = (): void => {
    if (search.bestScore() <= lastHeard) return;
    lastHeard = search.bestScore();
    parts.forEach((part, index) => {
      const solution = part.fromWhole(search.best()!);
      searches[index].hearSolution(solution, scoreOf(part.problem, solution));
    });
  };
  const offerWhole = (): void => {
    hearOthers();
    const score = searches.reduce((sum, part) => sum + part.bestScore(), 0);
    if (score <= lastHeard) return;
    lastHeard = score;
    search.offer(parts.flatMap((part, index) => part.toWhole(searches[index].best()!)));
  };
  const searches = parts.map(
    (part, index) =>
      new LocalSearch(part.problem, {
        highs: search.highs,
        thread: search.thread,
        threads: search.threads,
        seed: Math.floor(search.random() * 2 ** 24),
        ticks: Infinity,
        ticksLeft: () => (search.isOver() ? 0 : (search.ticksLeft() * sizes[index]) / openSize()),
        onSpend: (ticks) => {
          search.spend(ticks);
          hearOthers();
        },
        onSolution: offerWhole,
        onBound: (bound, weak) => {
          if (weak) weakParts.add(index);
          else weakParts.delete(index);
          search.proveBound(
            bound === -Infinity ? bound : searches.reduce((sum, one) => sum + one.bound(), 0),
            weakParts.size > 0,
          );
        },
      }),
  );
  const sizes = parts.map((part) => part.problem.pieces.length);
  const open = new Set(parts.keys());
  const openSize = (): number => open.values().reduce((sum, index) => sum + sizes[index], 0) || 1;
  function* run(index: number): Task {
    yield* planWithStages(parts[index].problem, searches[index]);
    open.delete(index);
  }
  hearOthers();
  finish(
    inTurns(
      search,
      parts.map((_, index) => ({ task: run(index), share: sizes[index] })),
    ),
  );
}
