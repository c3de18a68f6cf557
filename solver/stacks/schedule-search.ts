import { sumBy } from "../../measure/sum.ts";
import { bestBy } from "../model/lists.ts";
import type { Use } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { stackCount, stacksOf } from "../model/stack-limit.ts";
import { kindCount } from "../model/traits.ts";
import { ROOT, SCHEDULES, WINDOW_BEAM } from "../parameters.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { changed, scheduleFor, Windows, type Schedule } from "./schedule.ts";
import { StackGeneration } from "./stack-generation.ts";
import { planWindowByWindow } from "./window-beam.ts";

/**
 * Simulated annealing over schedules, each judged by the master's score within its windows. It suits large
 * quantities, where that score is close to a real plan's. Promising schedules get a dive.
 */
export function* searchSchedules(problem: Problem, search: Search, lastPanel: number): Task {
  using generation = new StackGeneration(problem, search);
  const { master } = generation;
  const { random } = search;
  generation.columns.addLayouts(search.best());
  const stacks = stackCount(problem);
  const anyStack = (): number => Math.floor(random() * stacks);
  const rows = kindCount(problem);
  let judging = 0;
  let diving = 0;
  let leastDiveLoss = 0;

  function scoreOf(schedule: Schedule, wanted: number, last: Schedule = []): number {
    const before = search.spent();
    const windows = new Windows(schedule, lastPanel);
    generation.restrictTo(windows);
    const slack = ROOT.slack * Math.abs(master.score);
    // A little pricing tells whether a schedule is worth pricing to the end.
    const glance = {
      care: "quick",
      cutoff: Math.floor(wanted) - 1,
      slack,
      ticks: SCHEDULES.glanceTicks * rows,
    } as const;
    generation.pricer.onlyIn(windows.beyond(new Windows(last, lastPanel)), () => generation.relax(glance));
    if (master.score >= wanted)
      generation.relax({ care: "quick", cutoff: -Infinity, slack, ticks: 10 * SCHEDULES.glanceTicks * rows });
    judging += search.spent() - before;
    return master.score;
  }

  /** Of a few changes that let other stacks meet, the one that rules out the fewest panels. */
  function gentleChange(schedule: Schedule, uses: Use[]): Schedule {
    const windows = new Windows(schedule, lastPanel);
    const changes = Array.from({ length: SCHEDULES.changesDrawn }, () => {
      const next = changed(schedule, anyStack(), anyStack(), random);
      const nextWindows = new Windows(next, lastPanel);
      const ruledOut = sumBy(uses, ({ pattern, amount }) => (nextWindows.firstFor(problem, pattern) < 0 ? amount : 0));
      return { next, harm: nextWindows.beyond(windows).length > 0 ? ruledOut : Infinity };
    });
    search.spend(changes.length * (10 + uses.length / 5));
    return bestBy(changes, ({ harm }) => -harm).next;
  }

  function dive(schedule: Schedule, score: number, noise: number): void {
    const before = search.spent();
    const ticks = Math.max(SCHEDULES.leastDiveTicks, judging / 10);
    generation.diveWithin(new Windows(schedule, lastPanel), { noise, discrepancies: 1, ticks });
    diving += search.spent() - before;
    leastDiveLoss = Math.min(leastDiveLoss || Infinity, score - search.bestScore());
  }

  for (let steps = 4 * stacks; ; steps = Math.min(2 * steps, 8 * stacks * stacks)) {
    const judgedBefore = judging;
    const start = (search.best() ?? []).map((layout) => stacksOf(problem, layout));
    let schedule = scheduleFor(problem, start, random);
    let score = scoreOf(schedule, -Infinity);
    let uses = generation.columns.uses();
    let best = { schedule, score };
    // The temperature follows the size of a typical loss, whatever the job's money is.
    let typicalLoss = 0;
    for (let step = 0; step < steps; step++) {
      yield;
      const next = gentleChange(schedule, uses);
      const wanted =
        score + SCHEDULES.heat * (1 - step / steps) * typicalLoss * Math.log(1 - random()) - master.tolerance;
      const nextScore = scoreOf(next, wanted, schedule);
      if (nextScore < score)
        typicalLoss += (score - nextScore > typicalLoss ? 0.1 : -0.1) * (typicalLoss || 10 * (score - nextScore));
      if (nextScore < wanted) continue;
      schedule = scheduleFor(problem, new Windows(next, lastPanel).list, random);
      score = nextScore;
      uses = generation.columns.uses();
      if (score > best.score) best = { schedule, score };
      if (
        wholeBound(score - SCHEDULES.lossShare * leastDiveLoss) > search.bestScore() &&
        diving < SCHEDULES.divingShare * judging
      )
        dive(schedule, score, 0.4 * random());
    }
    if (wholeBound(best.score) > search.bestScore()) dive(best.schedule, best.score, 0);
    const windows = new Windows(best.schedule, lastPanel);
    const backwards = new Windows(scheduleFor(problem, windows.list.toReversed(), random), lastPanel);
    for (const way of [windows, backwards]) {
      const ticks = Math.min((WINDOW_BEAM.share * (judging - judgedBefore)) / 2, search.ticksLeft() / 3);
      if (wholeBound(best.score) > search.bestScore()) yield* planWindowByWindow(generation, way, ticks);
    }
  }
}
