import { parentPort, workerData } from "node:worker_threads";
import { DEFAULT_METHOD, findMethod } from "../catalogue.ts";
import { loadHighs } from "../lp/load-highs.ts";
import { Search } from "../runtime/search.ts";
import { OWN_TOPICS, type Channel, type Finding } from "../runtime/twins.ts";
import { lastReport } from "./last-report.ts";
import type { ThreadReport, ThreadTask } from "./messages.ts";
import { Team } from "./team.ts";

const USUAL_PACE = 800;
const SETTLING_MS = 1000;

const started = Date.now();
const task = workerData as ThreadTask;
const team = new Team(task);
const report = (message: ThreadReport): void => parentPort!.postMessage(message);

/** What is found for the whole job also goes to the keeper of the plan. */
function line<Note>(topic: string): Channel<Note> {
  const channel = team.channel<Note>(topic);
  if (!OWN_TOPICS.includes(topic)) return channel;
  return {
    inbox: channel.inbox,
    tell(note, replaces) {
      report(note as Finding);
      channel.tell(note, replaces);
    },
  };
}

/** At the pace so far. With a set amount of work the clock only ends the search, and must not steer it. */
function ticksToDeadline(): number {
  const now = Date.now();
  if (task.ticks !== Infinity) return now < task.deadline ? Infinity : 0;
  const ticksAMillisecond = (search.spent() + USUAL_PACE * SETTLING_MS) / (now - started + SETTLING_MS);
  return (task.deadline - now) * ticksAMillisecond;
}

const search: Search = new Search(task.problem, {
  highs: await loadHighs(),
  line,
  ticks: task.ticks,
  seed: task.seed,
  thread: task.thread,
  threads: task.threads,
  ticksLeft: ticksToDeadline,
  onSpend: () => team.advance(search.spent()),
  onModel: (model) => report({ kind: "model", ...model }),
});

const method = await findMethod(task.method);
method.run(task.problem, search, task.options);
search.exchange(true);

if (task.thread === 0) {
  if (search.bestScore() < search.bound()) team.readToTheEnd();
  search.exchange();
  report(lastReport(task.problem, search, method === DEFAULT_METHOD));
}
team.leave();
