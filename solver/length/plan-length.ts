import { planInAnyOrder } from "../default/plan-in-any-order.ts";
import { finish, inTurns, type Task } from "../default/tasks.ts";
import { panelPitch, reachOf, scoreOf, stageLimit, type Problem, type Solution } from "../model/problem.ts";
import { tidyLayout } from "../model/tidy.ts";
import { childSearch } from "../search/local-search.ts";
import { shuffled } from "../search/random.ts";
import type { Search } from "../search/search.ts";
import { limitsStacks } from "../stacks/open-stacks.ts";
import { planWithStackLimit } from "../stacks/plan-with-stack-limit.ts";
import { piecesIn, remainderOf, scopeAfter } from "../stacks/remainder.ts";
import { countingPanels, ruleOutOrPlan } from "./shortened.ts";
import { leastLength } from "./strip-bound.ts";

const COUNTING_SHARE = 0.3;
const FIRST_TICKS = 5000;
/** With more kinds of panel than this, only one is tried as the last at a time, and nothing is proven. */
const MOST_LAST_PANELS = 8;
const MOST_REPLANNED = 6;
const SEVERAL_PANELS = 4;
const CROSS_STRIP_TICKS = 200_000;

/** Offers a plan with the layout that reaches least far at its end, unless the order is bound by stacks. */
function offerEndingEarly(problem: Problem, search: Search, solution: Solution): void {
  const tidy = solution.map((layout) => {
    const tidied = problem.layout === "free" ? layout : tidyLayout(problem, layout);
    return reachOf(problem, tidied) < reachOf(problem, layout) ? tidied : layout;
  });
  search.spend(solution.reduce((sum, { placements }) => sum + placements.length, 0));
  search.offer(limitsStacks(problem) ? tidy : tidy.sort((a, b) => reachOf(problem, b) - reachOf(problem, a)));
}

/** The fewest panels come first: no shorter last panel makes up for one more. */
function useFewPanels(problem: Problem, search: Search): void {
  const counting = countingPanels(problem);
  for (const share of [COUNTING_SHARE, 1]) {
    const child = childSearch(search, counting, {
      ticks: share * search.ticksLeft(),
      thread: search.thread,
      threads: search.threads,
      onSolution: (solution) => offerEndingEarly(problem, search, solution),
      onBound: (bound, weak) => search.proveBound(Math.min(0, (bound + 1) * panelPitch(problem) - 1), weak),
    });
    if (limitsStacks(problem)) planWithStackLimit(counting, child);
    else planInAnyOrder(counting, child);
    if (search.best() || search.isOver()) return;
  }
}

/** On a long panel, strips across it make a good plan at once, and any saw that can cut those starts from it. */
function startFromCrossStrips(problem: Problem, search: Search): void {
  const isRicher = stageLimit(problem) > 2;
  if (!isRicher && problem.firstCut !== "either") return;
  const simpler: Problem = { ...problem, layout: isRicher ? "two-stage" : problem.layout, firstCut: "width" };
  const ticks = Math.min(CROSS_STRIP_TICKS, search.ticksLeft() / 10);
  planLength(simpler, childSearch(search, simpler, { ticks, onSolution: (solution) => search.offer(solution) }));
}

/** Asks for plans that are much shorter, then only a little; and then again with more work for each question. */
function* shortenWhole(problem: Problem, search: Search): Task {
  const inStock = [...problem.panels.keys()].filter((panel) => problem.panels[panel].stock > 0);
  for (let ticks = FIRST_TICKS; ; ticks *= 2) {
    for (let step = Math.ceil((search.bound() - search.bestScore()) / 2); ;) {
      yield;
      const start = search.best()!;
      const target = Math.min(search.bestScore() + step, search.bound());
      const lastPanels = [start.at(-1)!.panel, ...shuffled(inStock, () => search.random())];
      const tried = new Set(lastPanels.slice(0, inStock.length > MOST_LAST_PANELS ? 2 : undefined));
      let ruledOut = 0;
      for (const lastPanel of tried) {
        if (search.bestScore() >= target || search.isOver()) break;
        const onPlan = (solution: Solution): void => offerEndingEarly(problem, search, solution);
        const question = { length: -target, lastPanel, start, ticks: step > 1 ? ticks : 4 * ticks, onPlan };
        if (ruleOutOrPlan(problem, search, question)) ruledOut++;
      }
      if (ruledOut === inStock.length) search.proveBound(target - 1);
      if (search.bestScore() >= target) continue;
      if (step === 1) break;
      step = Math.ceil(Math.min(step, search.bound() - search.bestScore()) / (ruledOut > 0 ? 2 : 4));
    }
  }
}

/** Plans the last panel again with a few others, which is far quicker than the whole of a large job. */
function* shortenTail(problem: Problem, search: Search): Task {
  for (let round = 1; ; round++) {
    yield;
    const kept = search.best()!.map((layout) => ({ ...layout }));
    const others = shuffled(kept, () => search.random()).slice(0, 1 + Math.floor(search.random() * MOST_REPLANNED));
    const freed: Solution = [];
    for (const layout of [kept.at(-1)!, ...others]) {
      if (layout.count === 0) continue;
      layout.count--;
      freed.unshift({ ...layout, count: 1 });
    }
    const rest = kept.filter(({ count }) => count > 0);
    if (rest.length === 0 && round > 20) return;

    const part = remainderOf(
      problem,
      scopeAfter(problem, rest),
      piecesIn(freed),
      new Set(freed.map(({ panel }) => panel)),
    );
    const start = part.fromWhole(freed);
    const gap = Math.min(search.bound() - search.bestScore(), panelPitch(problem));
    const length = -scoreOf(part.problem, start) - Math.ceil(gap * search.random() ** 4);
    search.spend(50 + 10 * kept.length);
    if (length <= 0) continue;
    ruleOutOrPlan(part.problem, search, {
      length,
      lastPanel: start.at(-1)!.panel,
      start,
      ticks: FIRST_TICKS * freed.length * (round & -round),
      onPlan: (solution) => offerEndingEarly(problem, search, [...rest, ...part.toWhole(solution)]),
    });
  }
}

/** The `length` objective, for every kind of layout, with or without a limit on open stacks. */
export function planLength(problem: Problem, search: Search): void {
  const { length, weak } = leastLength(problem);
  if (length === 0) search.offer([]);
  search.proveBound(-length, weak);
  if (!search.isOver()) useFewPanels(problem, search);
  const panels = search.best()?.reduce((sum, { count }) => sum + count, 0) ?? 0;
  if (panels === 0 || search.isOver()) return;
  if (panels < SEVERAL_PANELS) startFromCrossStrips(problem, search);
  finish(
    inTurns(search, [
      { task: shortenWhole(problem, search), share: 1 },
      { task: shortenTail(problem, search), share: limitsStacks(problem) || panels < SEVERAL_PANELS ? 0 : 1 },
    ]),
  );
}
