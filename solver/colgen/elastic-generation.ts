import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import { indicesWhere } from "../model/lists.ts";
import { patternOf } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { limitsByLot, wholeScope } from "../model/scope.ts";
import { ELASTIC } from "../parameters.ts";
import type { Pricer } from "../pricing/pricer.ts";
import { shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { ElasticMaster } from "./elastic-master.ts";
import { orInfeasible, scaledBound } from "./lagrangian.ts";

/** One round of column generation on an elastic master. It prices only some panels, as the duals soon move on. */
export function generateRound(master: ElasticMaster, pricer: Pricer): void {
  const { problem, search, scope } = master;
  master.settle();
  const { values, thresholds } = master.duals();
  const kinds = sumBy(scope.needs, (need) => Number(need > 0));
  const isWanted = (panel: number): boolean =>
    scope.most[panel] > 0 && (master.countOf(panel) > 1e-6 || search.random() < ELASTIC.unusedPanels);
  const wanted = shuffled(indicesWhere(problem.panels, isWanted), search.random);
  const pricings = ELASTIC.panelsARound.least + ELASTIC.panelsARound.aKind * kinds;
  const chosen = new Set(wanted.slice(0, pricings));
  const passes = Math.max(1, Math.floor((ELASTIC.panelsARound.aKind * kinds) / (chosen.size || 1)));
  for (const { limits, panels } of limitsByLot(problem, scope)) {
    const price = pricer.at(values, limits);
    // With few kinds of panel, each is priced again without the pieces just found.
    for (let pass = 0; pass < passes; pass++) {
      const found = panels.flatMap((panel) =>
        chosen.has(panel) ? price(panel, thresholds[panel], "quick").patterns : [],
      );
      for (const pattern of found) master.add(pattern);
      for (const { pieces } of found) for (const piece of pieces) limits[piece] = 0;
      if (found.length === 0) break;
    }
  }
  search.spend(10 + values.length / 5 + thresholds.length / 5);
  master.settle();
}

/** An elastic master for the whole problem, which starts from the prices of areas and the best plan's layouts. */
export function startElastically(
  problem: Problem,
  search: Search,
  { rate, values }: { rate: number; values: Float64Array },
): ElasticMaster {
  const thresholds = Float64Array.from(problem.panels, (panel) => Math.max(panel.cost, rate * areaOf(panel)));
  const uses = (search.best() ?? []).map((layout) => ({ pattern: patternOf(layout), amount: layout.count }));
  const start = { duals: () => ({ values, thresholds }), uses: () => uses };
  return new ElasticMaster(problem, search, wholeScope(problem), start, ELASTIC.springs.root);
}

/** Generates columns until a third as many rounds again gain next to nothing, or the work is used up. */
export function* relaxElastically(master: ElasticMaster, pricer: Pricer, ticks: number): Task {
  const { search } = master;
  const endsAt = search.spent() + ticks;
  let before = -Infinity;
  for (let round = 1, check = ELASTIC.firstRounds; search.spent() < endsAt && !search.isOver(); round++) {
    yield generateRound(master, pricer);
    if (round < check) continue;
    const score = master.score();
    if (Math.abs(score - before) <= ELASTIC.slack * Math.abs(score)) return;
    before = score;
    check *= 4 / 3;
  }
}

/**
 * Proves Lagrange's bound at the master's duals, again after ever more rounds, until it is close to the master's score.
 * The bound is convex in the duals, so their mean over some rounds is better than the last of them.
 */
export function* boundElastically(root: ElasticMaster, pricer: Pricer): Task {
  const { problem, search, scope } = root;
  const master = new ElasticMaster(problem, search, scope, root, ELASTIC.springs.bound);
  for (let rounds = ELASTIC.firstRounds; ; rounds *= 2) {
    const mean = master.duals();
    for (let round = 1; round <= rounds; round++) {
      yield generateRound(master, pricer);
      const duals = master.duals();
      for (const key of ["values", "thresholds"] as const)
        duals[key].forEach((dual, at) => (mean[key][at] += (2 * (dual - mean[key][at])) / (round + 1)));
    }
    const worths = new Float64Array(problem.panels.length);
    const inStock = indicesWhere(problem.panels, (panel) => scope.most[panel] > 0);
    while (inStock.length > 0) {
      // Other steps use the pricer between turns, so each turn fills its tables again.
      const price = pricer.at(mean.values, scope.needs);
      for (const endsAt = search.spent() + ELASTIC.turn; inStock.length > 0 && search.spent() < endsAt;) {
        const panel = inStock.pop()!;
        const { patterns, upperBound } = price(panel, mean.thresholds[panel], "proving");
        worths[panel] = upperBound;
        for (const pattern of patterns) master.add(pattern);
      }
      yield;
    }
    const { bound } = scaledBound(problem, scope, mean.values, worths);
    search.proveBound(orInfeasible(problem, bound), pricer.isWeak);
    const slack = bound - master.score();
    if (slack <= ELASTIC.slack * Math.abs(bound)) return;
    while (search.best() && slack < ELASTIC.shareOfGap * (bound - search.bestScore())) yield "idle";
  }
}
