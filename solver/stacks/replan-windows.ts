import { boundByArea } from "../bounds/by-area.ts";
import { indicesWhere } from "../model/lists.ts";
import { patternOf } from "../model/pattern.ts";
import type { Layout, Problem, Solution } from "../model/problem.ts";
import { scopeAfter } from "../model/scope.ts";
import { copiesIn, scoreOf } from "../model/solution.ts";
import { stackCount, stacksOf } from "../model/stack-limit.ts";
import { remainderOf } from "../model/subproblem.ts";
import { SCHEDULES } from "../parameters.ts";
import { shuffled } from "../runtime/random.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { changed, scheduleFor, Windows } from "./schedule.ts";
import { StackGeneration } from "./stack-generation.ts";

/** A plan for a small problem within the windows that scores at least as much as `start`. */
function replan(problem: Problem, start: Solution, windows: Windows, parent: Search): Solution | undefined {
  const ticks = SCHEDULES.ticksALayout * (1 + start.length);
  const search = parent.child(problem, { ticks: 2 * ticks });
  const cutoff = scoreOf(problem, start) - 1;
  search.hearSolution([], cutoff);
  using generation = new StackGeneration(problem, search);
  generation.restrictTo(windows);
  if (search.random() < 0.5) generation.columns.addLayouts(start);
  const { estimate } = generation.relax({ care: "quick", cutoff, ticks }, boundByArea(problem).values);
  if (wholeBound(estimate) <= cutoff) return undefined;
  generation.diveWithin(windows, { noise: 0.4 * search.random(), discrepancies: 1, ticks });
  return search.bestScore() > cutoff ? search.best() : undefined;
}

/** The layouts that the windows rule out, and others in the windows of the stacks in focus. */
function layoutsToFree(
  problem: Problem,
  solution: Solution,
  windows: Windows,
  focus: number[],
  random: () => number,
): Set<Layout> {
  const freed = new Set(solution.filter((layout) => windows.firstFor(problem, patternOf(layout)) < 0));
  const near = new Set(windows.list.filter((stacks) => focus.some((stack) => stacks.includes(stack))).flat());
  const closeness = (layout: Layout): number => {
    const stacks = stacksOf(problem, layout);
    return Number(stacks.some((stack) => focus.includes(stack))) + Number(stacks.some((stack) => near.has(stack)));
  };
  const ranked = solution.map((layout) => ({ layout, rank: closeness(layout) + 1.5 * random() }));
  const size = Math.max(freed.size + 1, 2 + Math.floor(8 * random()));
  for (const { layout } of ranked.sort((a, b) => b.rank - a.rank)) if (freed.size < size) freed.add(layout);
  return freed;
}

/**
 * Large neighbourhood search: changes the schedule of the best plan a little, and plans again the layouts that this
 * rules out, with some of their neighbours. A plan that is just as good is taken too, so that the search drifts.
 */
export function* replanWindows(problem: Problem, search: Search, lastPanel: number): Task {
  const { random } = search;
  const anyStack = (): number => Math.floor(random() * stackCount(problem));
  let current = search.best();
  let score = search.bestScore();
  for (;;) {
    yield;
    if (search.bestScore() > score) {
      current = search.best();
      score = search.bestScore();
    }
    search.spend(100 + problem.pieces.length + 8 * (current?.length ?? 1000));
    if (!current) continue;

    const stacksInOrder = current.map((layout) => stacksOf(problem, layout));
    const schedule = scheduleFor(problem, stacksInOrder, random);
    const focus = [anyStack(), anyStack()];
    const moves = random() < 0.7;
    const windows = new Windows(moves ? changed(schedule, focus[0], focus[1], random) : schedule, lastPanel);
    if (!moves) focus.pop();
    const freed = layoutsToFree(problem, current, windows, focus, random);
    if (freed.size > SCHEDULES.mostFreedLayouts) continue;

    const kept: Solution = current.filter((layout) => !freed.has(layout));
    const scope = scopeAfter(problem, kept);
    const pieces = new Set(copiesIn([...freed]).keys());
    const inPlay = new Set([...focus, ...pieces.values().map((piece) => problem.pieces[piece].stack)]);
    const uncut = indicesWhere(
      problem.pieces,
      (at) => scope.needs[at] > 0 && inPlay.has(problem.pieces[at].stack) && !pieces.has(at),
    );
    for (const piece of shuffled(uncut, random).slice(0, SCHEDULES.extra.pieces)) pieces.add(piece);
    const takes = (panel: number): boolean => pieces.values().some((piece) => problem.panels[panel].accepts[piece]);
    const unused = indicesWhere(problem.panels, (panel) => scope.most[panel] > 0 && takes(panel));
    const extraPanels = shuffled(unused, random).slice(0, SCHEDULES.extra.panels);
    const panels = [...new Set([...freed.values().map(({ panel }) => panel), ...extraPanels])];

    const part = remainderOf(problem, scope, pieces, panels);
    const within = windows.withLastPanel(panels.indexOf(lastPanel));
    const better = replan(part.problem, part.fromWhole([...freed]), within, search);
    if (!better) continue;
    current = windows.inCuttingOrder(problem, [...kept, ...part.toWhole(better)]);
    score = scoreOf(problem, current);
    search.offer(current);
  }
}
