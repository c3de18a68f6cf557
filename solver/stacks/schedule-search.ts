import type { Problem } from "../model/problem.ts";
import { stackCount, stacksOf } from "../model/stack-limit.ts";
import { kindCount } from "../model/traits.ts";
import { ROOT, SCHEDULES } from "../parameters.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { changed, scheduleFor, Windows, type Schedule } from "./schedule.ts";
import { StackGeneration } from "./stack-generation.ts";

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

  function scoreOf(schedule: Schedule, wanted: number): number {
    const before = search.spent();
    generation.restrictTo(new Windows(schedule, lastPanel));
    const slack = ROOT.slack * Math.abs(master.score);
    // A little pricing tells whether a schedule is worth pricing to the end.
    generation.relax({ care: "quick", cutoff: Math.floor(wanted) - 1, slack, ticks: SCHEDULES.glanceTicks * rows });
    if (master.score >= wanted)
      generation.relax({ care: "quick", cutoff: -Infinity, slack, ticks: 10 * SCHEDULES.glanceTicks * rows });
    judging += search.spent() - before;
    return master.score;
  }

  function dive(schedule: Schedule, noise: number): void {
    const before = search.spent();
    const ticks = Math.max(SCHEDULES.leastDiveTicks, judging / 10);
    generation.diveWithin(new Windows(schedule, lastPanel), { noise, discrepancies: 1, ticks });
    diving += search.spent() - before;
  }

  for (let steps = 4 * stacks; ; steps = Math.min(2 * steps, 8 * stacks * stacks)) {
    const start = (search.best() ?? []).map((layout) => stacksOf(problem, layout));
    let schedule = scheduleFor(problem, start, random);
    let score = scoreOf(schedule, -Infinity);
    let best = { schedule, score };
    // The temperature follows the size of a typical loss, whatever the job's money is.
    let typicalLoss = 0;
    for (let step = 0; step < steps; step++) {
      yield;
      const next = changed(schedule, anyStack(), anyStack(), random);
      const wanted =
        score + SCHEDULES.heat * (1 - step / steps) * typicalLoss * Math.log(1 - random()) - master.tolerance;
      const nextScore = scoreOf(next, wanted);
      if (nextScore < score)
        typicalLoss += (score - nextScore > typicalLoss ? 0.1 : -0.1) * (typicalLoss || 10 * (score - nextScore));
      if (nextScore < wanted) continue;
      schedule = scheduleFor(problem, new Windows(next, lastPanel).list, random);
      score = nextScore;
      if (score > best.score) best = { schedule, score };
      if (wholeBound(score) > search.bestScore() && diving < SCHEDULES.divingShare * judging)
        dive(schedule, 0.4 * random());
    }
    if (wholeBound(best.score) > search.bestScore()) dive(best.schedule, 0);
  }
}
