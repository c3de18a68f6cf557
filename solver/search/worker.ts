import { parentPort, workerData } from "node:worker_threads";

import { DEFAULT_METHOD, findMethod } from "../catalogue.ts";
import { equallyGoodVariants } from "../default/polish.ts";
import { loadHighs } from "./load-highs.ts";
import { LocalSearch } from "./local-search.ts";
import type { Finding, ThreadReport, ThreadTask } from "./messages.ts";
import { Team } from "./team.ts";

const task = workerData as ThreadTask;
const team = new Team(task);
const report = (message: ThreadReport): void => parentPort!.postMessage(message);

function share(finding: Finding): void {
  report(finding);
  team.tell(finding);
}

function hear(findings: Finding[]): void {
  for (const finding of findings) {
    if (finding.kind === "solution") search.hearSolution(finding.solution, finding.score);
    else search.hearBound(finding.score);
  }
}

const search: LocalSearch = new LocalSearch(task.problem, {
  highs: await loadHighs(),
  ticks: task.ticks,
  seed: task.seed,
  thread: task.thread,
  threads: task.threads,
  // With a set amount of work the clock only ends the search, and must not steer it.
  ticksLeft: () => {
    const ticks = (task.deadline - Date.now()) * 1000;
    return task.ticks === Infinity || ticks <= 0 ? ticks : Infinity;
  },
  onSpend: () => hear(team.advance(search.spent())),
  onSolution: (solution, score) => share({ kind: "solution", solution, score }),
  onBound: (score, weak) => share({ kind: "bound", score, weak }),
  onModel: (model) => report({ kind: "model", ...model }),
});

const method = await findMethod(task.method);
method.run(task.problem, search, task.options);

if (task.thread === 0) {
  if (search.bestScore() < search.bound()) hear(team.lastFindings());
  const best = search.best();
  const variants = best && method === DEFAULT_METHOD ? equallyGoodVariants(task.problem, best, search.highs) : [];
  report({
    kind: "done",
    solutions: best ? [best, ...variants] : [],
    score: search.bestScore(),
    bound: search.bound(),
  });
}
team.leave();
