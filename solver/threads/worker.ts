import { parentPort, workerData } from "node:worker_threads";

import { sumBy } from "../../measure/sum.ts";
import { DEFAULT_METHOD, findMethod } from "../catalogue.ts";
import { equallyGoodVariants } from "../heuristics/polish.ts";
import { loadHighs } from "../lp/load-highs.ts";
import type { Solution } from "../model/problem.ts";
import { Search } from "../runtime/search.ts";
import { pack, unpack, type Finding, type ThreadReport, type ThreadTask } from "./messages.ts";
import { Team } from "./team.ts";

const USUAL_PACE = 800;
const SETTLING_MS = 1000;
const PIECES_OF_A_SMALL_SOLUTION = 1500;
const TICKS_A_SHARED_PIECE = 25;

const started = Date.now();
const task = workerData as ThreadTask;
const team = new Team(task);
const report = (message: ThreadReport): void => parentPort!.postMessage(message);

function share(finding: Finding): void {
  report(finding);
  team.tell(finding);
}

let unshared: { solution: Solution; score: number } | undefined;
let nextShare = 0;

/** A large solution is costly to copy and improves many times a second, so only some of its versions are sent. */
function shareSolution(atOnce: boolean): void {
  if (!unshared || (!atOnce && search.spent() < nextShare)) return;
  const size = sumBy(unshared.solution, (layout) => layout.placements.length);
  nextShare = search.spent() + Math.max(0, size - PIECES_OF_A_SMALL_SOLUTION) * TICKS_A_SHARED_PIECE;
  share({ kind: "solution", solution: pack(unshared.solution), score: unshared.score });
  unshared = undefined;
}

function hear(findings: Finding[]): void {
  for (const finding of findings) {
    if (finding.kind === "bound") search.hearBound(finding.score);
    else if (finding.score > search.bestScore()) search.hearSolution(unpack(finding.solution), finding.score);
  }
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
  ticks: task.ticks,
  seed: task.seed,
  thread: task.thread,
  threads: task.threads,
  ticksLeft: ticksToDeadline,
  onSpend: () => {
    shareSolution(false);
    hear(team.advance(search.spent()));
  },
  onSolution: (solution, score) => {
    unshared = { solution, score };
    shareSolution(false);
  },
  onBound: (score, weak) => share({ kind: "bound", score, weak }),
  onModel: (model) => report({ kind: "model", ...model }),
});

const method = await findMethod(task.method);
method.run(task.problem, search, task.options);
shareSolution(true);

if (task.thread === 0) {
  if (search.bestScore() < search.bound()) hear(team.lastFindings());
  const best = search.best();
  const mayVary = method === DEFAULT_METHOD && !task.problem.remnants;
  const variants = best && mayVary ? equallyGoodVariants(task.problem, best, search.highs) : [];
  report({
    kind: "done",
    solutions: best ? [best, ...variants].map(pack) : [],
    score: search.bestScore(),
    bound: search.bound(),
  });
}
team.leave();
