import { boundByArea } from "../default/first-bound.ts";
import type { Task } from "../default/tasks.ts";
import { scoreOf, type Layout, type Problem, type Solution } from "../model/problem.ts";
import { patternOf } from "../pricing/pattern.ts";
import { childSearch, wholeBound } from "../search/local-search.ts";
import { shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { stackCount, stacksOf } from "./open-stacks.ts";
import { piecesIn, remainderOf, scopeAfter } from "./remainder.ts";
import { changed, scheduleFor, Windows } from "./schedule.ts";
import { StackMaster } from "./stack-master.ts";

const MOST_FREED_LAYOUTS = 24;
const MOST_EXTRA_PIECES = 20;
const MOST_EXTRA_PANELS = 4;
const TICKS_A_LAYOUT = 4000;

/** A plan for a small problem within the windows that scores at least as much as `start`. */
function replan(problem: Problem, start: Solution, windows: Windows, parent: Search): Solution | undefined {
  const ticks = TICKS_A_LAYOUT * (1 + start.length);
  const search = childSearch(parent, problem, { ticks: 2 * ticks });
  const cutoff = scoreOf(problem, start) - 1;
  search.hearSolution([], cutoff);
  const planner = new StackMaster(problem, search);
  try {
    planner.restrictTo(windows);
    if (search.random() < 0.5) planner.master.add(start.map(patternOf));
    const { estimate } = planner.relax({ care: "quick", cutoff, ticks }, boundByArea(problem).values);
    if (wholeBound(estimate) <= cutoff) return undefined;
    planner.dive(windows, { noise: 0.4 * search.random(), discrepancies: 1, ticks, care: "quick" });
    return search.bestScore() > cutoff ? search.best() : undefined;
  } finally {
    planner.master.dispose();
  }
}

/** The layouts that the windows rule out, and others in the windows of the stacks in focus. */
function layoutsToFree(
  problem: Problem,
  solution: Solution,
  windows: Windows,
  focus: number[],
  search: Search,
): Set<Layout> {
  const freed = new Set(solution.filter((layout) => windows.firstFor(problem, patternOf(layout)) < 0));
  const near = new Set(windows.list.filter((stacks) => focus.some((stack) => stacks.includes(stack))).flat());
  const closeness = (layout: Layout): number => {
    const stacks = stacksOf(problem, layout);
    return Number(stacks.some((stack) => focus.includes(stack))) + Number(stacks.some((stack) => near.has(stack)));
  };
  const ranked = solution.map((layout) => ({ layout, rank: closeness(layout) + 1.5 * search.random() }));
  const size = Math.max(freed.size + 1, 2 + Math.floor(8 * search.random()));
  for (const { layout } of ranked.sort((a, b) => b.rank - a.rank)) if (freed.size < size) freed.add(layout);
  return freed;
}

/**
 * Large neighbourhood search: changes the schedule of the best plan a little, and plans again the layouts that this
 * rules out, with some of their neighbours. A plan that is just as good is taken too, so that the search drifts.
 */
export function* replanWindows(problem: Problem, search: Search, lastPanel: number): Task {
  const random = (): number => search.random();
  const anyStack = (): number => Math.floor(random() * stackCount(problem));
  let [current, score] = [search.best(), search.bestScore()];
  for (;;) {
    yield;
    if (search.bestScore() > score) [current, score] = [search.best(), search.bestScore()];
    search.spend(100 + problem.pieces.length + 8 * (current?.length ?? 1000));
    if (!current) continue;

    const schedule = scheduleFor(
      problem,
      current.map((layout) => stacksOf(problem, layout)),
      random,
    );
    const focus = [anyStack(), anyStack()];
    const moves = random() < 0.7;
    const windows = new Windows(
      moves ? changed(schedule, focus[0], focus[1], problem.maxOpenStacks, random) : schedule,
      lastPanel,
    );
    if (!moves) focus.pop();
    const freed = layoutsToFree(problem, current, windows, focus, search);
    if (freed.size > MOST_FREED_LAYOUTS) continue;

    const kept: Solution = current.filter((layout) => !freed.has(layout));
    const scope = scopeAfter(problem, kept);
    const pieces = piecesIn([...freed]);
    const inPlay = new Set([...focus, ...pieces.values().map((piece) => problem.pieces[piece].stack)]);
    const uncut = [...problem.pieces.keys()].filter(
      (at) => scope.needs[at] > 0 && inPlay.has(problem.pieces[at].stack),
    );
    for (const piece of shuffled(
      uncut.filter((at) => !pieces.has(at)),
      random,
    ).slice(0, MOST_EXTRA_PIECES))
      pieces.add(piece);
    const takes = (panel: number): boolean => pieces.values().some((piece) => problem.panels[panel].accepts[piece]);
    const unused = shuffled(
      [...problem.panels.keys()].filter((panel) => scope.most[panel] > 0 && takes(panel)),
      random,
    );
    const panels = [...new Set([...freed.values().map(({ panel }) => panel), ...unused.slice(0, MOST_EXTRA_PANELS)])];

    const part = remainderOf(problem, scope, pieces, panels);
    const better = replan(
      part.problem,
      part.fromWhole([...freed]),
      windows.withLastPanel(panels.indexOf(lastPanel)),
      search,
    );
    if (!better) continue;
    current = windows.inCuttingOrder(problem, [...kept, ...part.toWhole(better)]);
    score = scoreOf(problem, current);
    search.offer(current);
  }
}
