import { sumBy } from "../../measure/sum.ts";
import { endOf, panelPitch } from "../model/length-ruler.ts";
import type { Problem, Solution } from "../model/problem.ts";
import { scopeAfter } from "../model/scope.ts";
import { copiesIn, scoreOf } from "../model/solution.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { remainderOf } from "../model/subproblem.ts";
import { tidyLayout } from "../model/tidy.ts";
import { stageLimit } from "../model/traits.ts";
import { LENGTH } from "../parameters.ts";
import type { Planner } from "../runtime/method.ts";
import { shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { countingPanels, ruleOutOrPlan, type Planners } from "./question.ts";

/** Offers a plan with the layout that ends soonest as its last, unless the order is bound by stacks. */
function offerEndingEarly(problem: Problem, search: Search, solution: Solution): void {
  const tidy = solution.map((layout) => {
    const tidied = problem.layout === "free" ? layout : tidyLayout(problem, layout);
    return endOf(problem, tidied) < endOf(problem, layout) ? tidied : layout;
  });
  search.spend(sumBy(solution, ({ placements }) => placements.length));
  search.offer(limitsStacks(problem) ? tidy : tidy.sort((a, b) => endOf(problem, b) - endOf(problem, a)));
}

/** The fewest panels come first: no shorter last panel makes up for one more. */
export function useFewPanels(problem: Problem, search: Search, forMoney: Planner): void {
  const counting = countingPanels(problem);
  for (const share of [LENGTH.countingShare, 1]) {
    const child = search.child(counting, {
      ticks: share * search.ticksLeft(),
      keepsThread: true,
      onSolution: (solution) => offerEndingEarly(problem, search, solution),
      onBound: (bound, weak) => search.proveBound(Math.min(0, (bound + 1) * panelPitch(problem) - 1), weak),
    });
    forMoney(counting, child);
    if (search.best() || search.isOver()) return;
  }
}

/** On a long panel, strips across it make a good plan at once, and any saw that can cut those starts from it. */
export function startFromCrossStrips(problem: Problem, search: Search, forLength: Planner): void {
  const isRicher = stageLimit(problem) > 2;
  if (!isRicher && problem.firstCut !== "either") return;
  const simpler: Problem = { ...problem, layout: isRicher ? "two-stage" : problem.layout, firstCut: "width" };
  const ticks = Math.min(LENGTH.crossStripTicks, search.ticksLeft() / 10);
  forLength(simpler, search.child(simpler, { ticks, onSolution: (solution) => search.offer(solution) }));
}

/** Asks for plans that are much shorter, then only a little; and then again with more work for each question. */
export function* shortenWhole(problem: Problem, search: Search, planners: Planners): Task {
  const inStock = [...problem.panels.keys()].filter((panel) => problem.panels[panel].stock > 0);
  for (let ticks = LENGTH.firstTicks; ; ticks *= 2) {
    for (let step = Math.ceil((search.bound() - search.bestScore()) / 2); ;) {
      yield;
      const start = search.best()!;
      const target = Math.min(search.bestScore() + step, search.bound());
      const lastPanels = [start.at(-1)!.panel, ...shuffled(inStock, search.random)];
      const tried = new Set(lastPanels.slice(0, inStock.length > LENGTH.mostLastPanels ? 2 : undefined));
      let ruledOut = 0;
      for (const lastPanel of tried) {
        if (search.bestScore() >= target || search.isOver()) break;
        const onPlan = (solution: Solution): void => offerEndingEarly(problem, search, solution);
        const question = { length: -target, lastPanel, start, ticks: step > 1 ? ticks : 4 * ticks, onPlan };
        if (ruleOutOrPlan(problem, search, question, planners)) ruledOut++;
      }
      if (ruledOut === inStock.length) search.proveBound(target - 1);
      if (search.bestScore() >= target) continue;
      if (step === 1) break;
      step = Math.ceil(Math.min(step, search.bound() - search.bestScore()) / (ruledOut > 0 ? 2 : 4));
    }
  }
}

/** Plans the last panel again with a few others, which is far quicker than the whole of a large job. */
export function* shortenTail(problem: Problem, search: Search, planners: Planners): Task {
  for (let round = 1; ; round++) {
    yield;
    const kept = search.best()!.map((layout) => ({ ...layout }));
    const others = shuffled(kept, search.random).slice(0, 1 + Math.floor(search.random() * LENGTH.mostReplanned));
    const freed: Solution = [];
    for (const layout of [kept.at(-1)!, ...others]) {
      if (layout.count === 0) continue;
      layout.count--;
      freed.unshift({ ...layout, count: 1 });
    }
    const rest = kept.filter(({ count }) => count > 0);
    if (rest.length === 0 && round > 20) return;

    const panels = new Set(freed.map(({ panel }) => panel));
    const part = remainderOf(problem, scopeAfter(problem, rest), copiesIn(freed).keys(), panels);
    const start = part.fromWhole(freed);
    const gap = Math.min(search.bound() - search.bestScore(), panelPitch(problem));
    const length = -scoreOf(part.problem, start) - Math.ceil(gap * search.random() ** 4);
    search.spend(50 + 10 * kept.length);
    if (length <= 0) continue;
    const onPlan = (solution: Solution): void =>
      offerEndingEarly(problem, search, [...rest, ...part.toWhole(solution)]);
    const ticks = LENGTH.firstTicks * freed.length * (round & -round);
    ruleOutOrPlan(part.problem, search, { length, lastPanel: start.at(-1)!.panel, start, ticks, onPlan }, planners);
  }
}
