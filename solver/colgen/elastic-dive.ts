import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { layoutsOf, mostRepeats, worthAt, type Use } from "../model/pattern.ts";
import { copyScope, hasAllRequired, takeFrom, type Scope } from "../model/scope.ts";
import { ELASTIC } from "../parameters.ts";
import type { Pricer } from "../pricing/pricer.ts";
import type { Task } from "../runtime/tasks.ts";
import { generateRound } from "./elastic-generation.ts";
import { ElasticMaster } from "./elastic-master.ts";

/** Takes about `count` panels out of the scope and of the uses. Large pieces go first, as small ones fill the last panels better. */
function fixSome({ problem, search }: ElasticMaster, scope: Scope, uses: Use[], count: number): Use[] {
  const prices = problem.pieces.map(({ price }) => price);
  const bulks = problem.pieces.map((piece) => areaOf(piece) ** 2);
  const meritOf = ({ pattern, amount }: Use): number =>
    Math.min(1, amount) *
    (worthAt(pattern, bulks) / areaOf(problem.panels[pattern.panel]) ** 2) ** ELASTIC.bulk *
    (1 + ELASTIC.noise * search.random());
  const ranked = uses.filter(({ amount }) => amount > 0).map((use) => ({ use, merit: meritOf(use) }));
  search.spend(ranked.length + prices.length / 20);
  const fixed: Use[] = [];
  for (const { use } of ranked.sort((a, b) => b.merit - a.merit)) {
    const { pattern } = use;
    const room = Math.min(count, mostRepeats(pattern, scope.needs), scope.most[pattern.panel]);
    const amount = Math.min(room, Math.max(1, Math.floor(use.amount)));
    const pays = worthAt(pattern, prices) > problem.panels[pattern.panel].cost || worthAt(pattern, scope.musts) > 0;
    if (amount < 1 || !pays) continue;
    takeFrom(problem, scope, pattern, amount);
    fixed.push({ pattern, amount });
    use.amount = Math.max(0, use.amount - amount);
    if ((count -= amount) < 1) break;
  }
  return fixed;
}

/**
 * Rounds an elastic master's answer into a solution, and offers it: fixes a share of the panels, generates columns for
 * the rest, and repeats. The less work there is, the more it fixes at each step. The master is left as it was.
 */
export function* diveElastically(root: ElasticMaster, pricer: Pricer, ticks: number, scope = root.scope): Task {
  const { problem, search } = root;
  const endsAt = search.spent() + ticks;
  const fixed: Use[] = [];
  let master = new ElasticMaster(problem, search, scope, root, ELASTIC.diveSpring);
  for (let rounds = 1; !search.isOver(); ) {
    const started = search.spent();
    for (let round = 0; round < rounds; round++) yield generateRound(master, pricer);
    // Rounds get cheaper as the panels get fewer, so the rest of the dive takes about three steps for each share.
    const roundsLeft = Math.max(1, (rounds * (endsAt - search.spent())) / (search.spent() - started)) / 3;
    const share = Math.min(0.3, Math.max(ELASTIC.step, ELASTIC.rounds / roundsLeft));
    rounds = Math.max(1, Math.min(ELASTIC.mostRounds, Math.round(share * roundsLeft)));
    const uses = master.uses().map(({ pattern, amount }) => ({ pattern, amount }));
    const duals = master.duals();
    scope = copyScope(scope);
    const more = fixSome(master, scope, uses, Math.ceil(share * sumBy(uses, ({ amount }) => amount)));
    if (more.length === 0) break;
    fixed.push(...more);
    if (process.env.DV && search.random() < 0.15) console.log("   dive", share.toFixed(2), rounds, sumBy(uses, ({ amount }) => amount).toFixed(0), (master.score() + sumBy(fixed.slice(0, -more.length), (u) => u.amount * (worthAt(u.pattern, problem.pieces.map((p) => p.price)) - problem.panels[u.pattern.panel].cost))).toFixed(0));
    master = new ElasticMaster(problem, search, scope, { duals: () => duals, uses: () => uses }, ELASTIC.diveSpring);
  }
  if (hasAllRequired(scope)) search.offer(layoutsOf(fixed));
}
