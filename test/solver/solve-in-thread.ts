import { DEFAULT_METHOD } from "../../solver/catalogue.ts";
import { parseJob } from "../../solver/format/parse-job.ts";
import { loadHighs } from "../../solver/lp/load-highs.ts";
import { buildProblem } from "../../solver/model/build-problem.ts";
import { Search } from "../../solver/runtime/search.ts";
import { pack } from "../../solver/runtime/packed-solution.ts";
import { PlanKeeper } from "../../solver/threads/plan-keeper.ts";

const highs = await loadHighs();

/** The default method and the verifier without the cost of starting a thread, for tests that solve many tiny jobs. */
export async function solveInThread(input) {
  const job = parseJob(input);
  const problem = buildProblem(job);
  const search = new Search(problem, { highs, ticks: 100_000 });
  DEFAULT_METHOD.run(problem, search, {});
  const keeper = new PlanKeeper(job, problem, () => {});
  const best = search.best();
  if (best) keeper.take({ kind: "solution", solution: pack(best), score: search.bestScore() });
  keeper.take({ kind: "bound", score: search.bound(), weak: false });
  return keeper.close();
}
