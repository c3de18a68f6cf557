import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { layoutsOf, mostRepeats, worthAt, type Use } from "../model/pattern.ts";
import type { Solution } from "../model/problem.ts";
import { copyScope, hasAllRequired, takeFrom, type Scope } from "../model/scope.ts";
import { ELASTIC } from "../parameters.ts";
import type { Pricer } from "../pricing/pricer.ts";
import { generateRound } from "./elastic-generation.ts";
import { ElasticMaster } from "./elastic-master.ts";

/**
 * Takes about `count` panels out of the scope and of the uses. Required pieces go first, while there is stock for them,
 * and large ones before small, which fill the last panels better.
 */
function fixSome({ problem, search }: ElasticMaster, scope: Scope, uses: Use[], count: number): Use[] {
  const prices = problem.pieces.map(({ price }) => price);
  const bulks = problem.pieces.map((piece) => areaOf(piece) ** 2);
  const meritOf = ({ pattern, amount }: Use): number =>
    Math.min(1, amount) *
    (Math.sqrt(worthAt(pattern, bulks)) / areaOf(problem.panels[pattern.panel])) *
    (worthAt(pattern, scope.musts) > 0 ? ELASTIC.urgency : 1) *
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
 * Rounds an elastic master's answer into layouts: fixes a share of the panels, generates columns for the rest, and
 * repeats. The less work there is, the more it fixes at each step. Required pieces may be left over.
 */
export function* diveElastically(master: ElasticMaster, pricer: Pricer, ticks: number): Generator<void, Solution> {
  const { problem, search } = master;
  const endsAt = search.spent() + ticks;
  const fixed: Use[] = [];
  for (let rounds = 1, stalls = 0; !search.isOver();) {
    const started = search.spent();
    for (let round = 0; round < rounds; round++) yield generateRound(master, pricer);
    // Steps get cheaper as the panels get fewer: all that follow cost about 3 / share times as much as this one.
    const roundsLeft = Math.max(1, (rounds * (endsAt - search.spent())) / (search.spent() - started)) / 3;
    const share = Math.min(ELASTIC.step.most, Math.max(ELASTIC.step.least, ELASTIC.roundsAStep.usual / roundsLeft));
    rounds = Math.max(1, Math.min(ELASTIC.roundsAStep.most, Math.round(share * roundsLeft)));
    const uses = master.uses().map(({ pattern, amount }) => ({ pattern, amount }));
    const duals = master.duals();
    const scope = copyScope(master.scope);
    const more = fixSome(master, scope, uses, Math.ceil(share * sumBy(uses, ({ amount }) => amount)));
    // The last pieces may be too few to pay for a panel until their values have risen a long way.
    if (more.length === 0 && ++stalls > (hasAllRequired(scope) ? 1 : 3) * ELASTIC.mostStalls) break;
    if (more.length === 0) rounds = ELASTIC.roundsAStep.most;
    fixed.push(...more);
    master = new ElasticMaster(
      problem,
      search,
      scope,
      { duals: () => duals, uses: () => uses },
      ELASTIC.springs.dive * 4 ** stalls,
    );
  }
  return layoutsOf(fixed);
}
