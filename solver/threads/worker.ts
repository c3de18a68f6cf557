import { parentPort, workerData } from "node:worker_threads";
import { DEFAULT_METHOD, findMethod } from "../catalogue.ts";
import { loadHighs } from "../lp/load-highs.ts";
import { outcomeOf, type Outcome, type Round } from "../runtime/round.ts";
import { Search } from "../runtime/search.ts";
import { OWN_TOPICS, type Channel, type Finding } from "../runtime/twins.ts";
import { planByEffort } from "../strategy/ladder.ts";
import { lastReport } from "./last-report.ts";
import type { ThreadReport, ThreadTask } from "./messages.ts";
import { ticksToDeadline } from "./pace.ts";
import { Team } from "./team.ts";

const started = Date.now();
const task = workerData as ThreadTask;
const highs = await loadHighs();
const report = (message: ThreadReport): void => parentPort!.postMessage(message);
let rounds = 0;

function runRound({ problem, ticks, planner, isMoot }: Round): Outcome {
  const team = new Team(task, rounds++);
  // The keeper of the plan hears too, but not of the bounds of another problem than the job's.
  const kept = problem === task.problem ? Object.values(OWN_TOPICS) : [OWN_TOPICS.solutions];
  function line<Note>(topic: string): Channel<Note> {
    const channel = team.channel<Note>(topic);
    const tellBoth = (note: Note, replaces?: boolean): void => {
      report(note as Finding);
      channel.tell(note, replaces);
    };
    return kept.includes(topic) ? { ...channel, tell: tellBoth } : channel;
  }
  const search: Search = new Search(problem, {
    highs,
    line,
    ticks,
    seed: task.seed,
    thread: task.thread,
    threads: task.threads,
    ticksLeft: () => (isMoot?.(search) ? 0 : ticksToDeadline(task, started, search.spent())),
    onSpend: () => team.advance(search.spent()),
    onModel: (model) => report({ kind: "model", ...model }),
    onFirstFit: (score) => report({ kind: "first-fit", score }),
  });
  planner(problem, search);
  search.exchange(true);
  if (search.bestScore() < search.bound()) team.readToTheEnd();
  search.exchange();
  team.leave();
  return outcomeOf(search);
}

const method = await findMethod(task.method);
const { problem, ticks, options } = task;
const isDefault = method === DEFAULT_METHOD;
const outcome =
  isDefault && ticks < Infinity
    ? planByEffort(problem, ticks, runRound)
    : runRound({ problem, ticks, planner: (_, search) => method.run(problem, search, options) });
if (task.thread === 0) report(lastReport(problem, outcome, isDefault));
