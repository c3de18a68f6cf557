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
 * quantities, where that score is close to a real plan's. Promising schedules get a plan.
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
  let leastLoss = 0;
  let lastBest: Schedule | undefined;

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

  /** By a dive, which is quick, or by a beam where dives lose much of the master's score. */
  function* planWithin(schedule: Schedule, score: number, noise: number): Task {
    const before = search.spent();
    const windows = new Windows(schedule, lastPanel);
    const ticks = Math.max(SCHEDULES.leastDiveTicks, judging / 10);
    if (leastLoss <= WINDOW_BEAM.leastLoss * Math.abs(score) || random() < WINDOW_BEAM.plainDives) {
      generation.diveWithin(windows, { noise, discrepancies: 1, ticks });
    } else {
      const backwards = new Windows(scheduleFor(problem, windows.list.toReversed(), random), lastPanel);
      const room = Math.min(ticks + WINDOW_BEAM.leastTicks, search.ticksLeft() / 2);
      yield* planWindowByWindow(generation, random() < 0.5 ? windows : backwards, room);
    }
    diving += search.spent() - before;
    if (search.best()) leastLoss = Math.min(leastLoss || Infinity, score - search.bestScore());
  }

  for (let steps = 4 * stacks; ; steps = Math.min(2 * steps, 8 * stacks * stacks)) {
    const planned = (search.best() ?? []).map((layout) => stacksOf(problem, layout));
    const start = lastBest && random() < 0.7 ? new Windows(lastBest, lastPanel).list : planned;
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
        wholeBound(score - SCHEDULES.lossShare * leastLoss) > search.bestScore() &&
        diving < SCHEDULES.divingShare * judging
      )
        yield* planWithin(schedule, score, 0.4 * random());
    }
    lastBest = best.schedule;
    if (wholeBound(best.score) > search.bestScore()) yield* planWithin(best.schedule, best.score, 0);
  }
}
