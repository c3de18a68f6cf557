import type { Task } from "../default/tasks.ts";
import { wholeBound } from "../search/local-search.ts";
import { stackCount, stacksOf } from "./open-stacks.ts";
import { changed, type Schedule, scheduleFor, Windows } from "./schedule.ts";
import type { StackMaster } from "./stack-master.ts";

/** For each kind of piece and of panel. */
const GLANCE_TICKS = 60;
const SLACK = 1e-4;
/** The first temperature, as a share of a typical loss. */
const HEAT = 0.1;
const LEAST_DIVE_TICKS = 100_000;
/** Dives along the way get this much work for each tick spent on judging schedules. */
const DIVING_SHARE = 0.6;

/**
 * Simulated annealing over schedules, each judged by the master's score within its windows. It suits large
 * quantities, where that score is close to a real plan's. Promising schedules get a dive.
 */
export function* searchSchedules(planner: StackMaster, lastPanel: number): Task {
  const { problem, search, master } = planner;
  const random = (): number => search.random();
  const stacks = stackCount(problem);
  const anyStack = (): number => Math.floor(random() * stacks);
  const rows = problem.pieces.length + problem.panels.length;
  let [judging, diving] = [0, 0];

  function scoreOf(schedule: Schedule, wanted: number): number {
    const before = search.spent();
    planner.restrictTo(new Windows(schedule, lastPanel));
    const slack = SLACK * Math.abs(master.score);
    // A little pricing tells whether a schedule is worth pricing to the end.
    planner.relax({ care: "quick", cutoff: Math.floor(wanted) - 1, slack, ticks: GLANCE_TICKS * rows });
    if (master.score >= wanted)
      planner.relax({ care: "quick", cutoff: -Infinity, slack, ticks: 10 * GLANCE_TICKS * rows });
    judging += search.spent() - before;
    return master.score;
  }

  function dive(schedule: Schedule, noise: number): void {
    const before = search.spent();
    const ticks = Math.max(LEAST_DIVE_TICKS, judging / 10);
    planner.dive(new Windows(schedule, lastPanel), { noise, discrepancies: 1, ticks, care: "quick" });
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
      const next = changed(schedule, anyStack(), anyStack(), problem.maxOpenStacks, random);
      const wanted = score + HEAT * (1 - step / steps) * typicalLoss * Math.log(1 - random()) - master.tolerance;
      const nextScore = scoreOf(next, wanted);
      if (nextScore < score)
        typicalLoss += (score - nextScore > typicalLoss ? 0.1 : -0.1) * (typicalLoss || 10 * (score - nextScore));
      if (nextScore < wanted) continue;
      [schedule, score] = [scheduleFor(problem, new Windows(next, lastPanel).list, random), nextScore];
      if (score > best.score) best = { schedule, score };
      if (wholeBound(score) > search.bestScore() && diving < DIVING_SHARE * judging) dive(schedule, 0.4 * random());
    }
    if (wholeBound(best.score) > search.bestScore()) dive(best.schedule, 0);
  }
}
