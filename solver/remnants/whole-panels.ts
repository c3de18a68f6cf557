import { sumBy } from "../../measure/sum.ts";
import { gcd } from "../format/exact.ts";
import { firstPlan } from "../heuristics/first-plan.ts";
import { areaOf, freeAreaOf } from "../model/geometry.ts";
import { maxBy } from "../model/lists.ts";
import type { Layout, Piece, Problem, Solution } from "../model/problem.ts";
import { usefulArea } from "../model/remnant-rule.ts";
import { scoreOf } from "../model/solution.ts";
import { limitsStacks } from "../model/stack-limit.ts";
import { layoutKey, tidyLayout } from "../model/tidy.ts";
import { orderedCount } from "../model/traits.ts";
import { REMNANT_SPELLS, WHOLE_PANELS } from "../parameters.ts";
import type { Planner } from "../runtime/method.ts";
import type { Search } from "../runtime/search.ts";
import { withRemnants } from "./with-remnants.ts";

/** Times the work that offering a plan took. */
const REST_AFTER_OFFERING = 8;

/**
 * Optional pieces that stand for a remnant across a whole panel, in steps of size. Without them, packing the others
 * tighter would gain nothing until it saved a whole panel. They lie on the plan's dearest stone, where they gain most.
 */
function standIns(problem: Problem, plan: Solution): { piece: Piece; panel: number }[] {
  const { panels, firstCut } = problem;
  const used = [...new Set(plan.map(({ panel }) => panel))];
  const free = sumBy(plan, (layout) => layout.count * freeAreaOf(problem, layout));
  const largest = maxBy(used, (panel) => areaOf(panels[panel]));
  const hosts = used
    .filter((panel) => 2 * areaOf(panels[panel]) >= largest)
    .sort((a, b) => panels[b].remnantRate! - panels[a].remnantRate!);
  return hosts.slice(0, WHOLE_PANELS.hosts).flatMap((panel) =>
    Array.from({ length: WHOLE_PANELS.standIns }, (_, step) => {
      const most = Math.min(WHOLE_PANELS.standIns / (WHOLE_PANELS.standIns + 1), free / areaOf(panels[panel]));
      const share = (size: number): number => Math.ceil((size * most * (step + 1)) / WHOLE_PANELS.standIns);
      const { length, width } = panels[panel];
      const size = firstCut === "width" ? { length: share(length), width } : { length, width: share(width) };
      const price = usefulArea(problem.remnants!, size.length, size.width) * panels[panel].remnantRate!;
      return {
        panel,
        piece: { ...size, price, min: 0, max: 1, rotate: false, stack: 0, match: -1, priority: Infinity },
      };
    }).filter(({ piece }) => piece.price > 0),
  );
}

/** The problem with every panel charged whole, in a large unit of money. It only guides, so it may round. */
function chargedWhole(problem: Problem, extra: ReturnType<typeof standIns>): Problem {
  const { pieces, panels } = problem;
  const finest =
    10 ** Math.floor(Math.log10(1 + maxBy(extra, ({ piece }) => piece.price) / WHOLE_PANELS.leastMoneySteps));
  const amounts = [...pieces.map(({ price }) => price), ...panels.map(({ cost }) => cost)];
  const exact = amounts.reduce((common, amount) => gcd(common, amount), extra.length > 0 ? finest : 0);
  const unit = Math.max(1, exact, maxBy(amounts, (amount) => amount) / WHOLE_PANELS.mostMoneySteps);
  function accepting(accepts: Uint8Array, at: number): Uint8Array {
    const longer = new Uint8Array(accepts.length + extra.length);
    longer.set(accepts);
    extra.forEach(({ panel }, index) => (longer[accepts.length + index] = Number(panel === at)));
    return longer;
  }
  return {
    ...problem,
    objective: extra.length > 0 ? "profit" : problem.objective,
    remnants: undefined,
    pieces: [...pieces, ...extra.map(({ piece }) => piece)].map((piece) => ({
      ...piece,
      price: Math.floor(piece.price / unit),
    })),
    panels: panels.map((panel, at) => ({
      ...panel,
      cost: Math.round(panel.cost / unit),
      accepts: accepting(panel.accepts, at),
    })),
  };
}

/** The layouts without their stand-ins, closed up, and with their remnants. `known` keeps them for the next plan. */
function withOwnPieces(
  problem: Problem,
  search: Search,
  solution: Solution,
  known = new Map<string, Layout>(),
): Solution {
  const earlier = new Map(known);
  known.clear();
  return solution.flatMap((layout) => {
    const placements = layout.placements.filter(({ piece }) => piece < problem.pieces.length);
    if (placements.length === 0) return [];
    const key = layoutKey({ ...layout, placements });
    search.spend(placements.length);
    known.set(key, earlier.get(key) ?? withRemnants(problem, search, tidyLayout(problem, { ...layout, placements })));
    return { ...known.get(key)!, count: layout.count };
  });
}

export function offerFirstPlan(problem: Problem, search: Search): void {
  const { solution, isComplete } = firstPlan(problem, search);
  if (isComplete) search.offer(withOwnPieces(problem, search, solution));
}

/**
 * Plans with whole panels charged, which packs them best, and offers each plan with its remnants. Of that search's bounds
 * only one holds here: that there is no plan at all.
 */
export function planWholePanels(problem: Problem, search: Search, planner: Planner, ticks: number): void {
  const plan = search.best() ?? [];
  const isMosaic = plan.some(({ placements }) => placements.length > REMNANT_SPELLS.mostOnAPanel);
  // A stand-in would take a place among the open stacks. Among very many pieces it misleads more than it guides.
  const isGuided = !limitsStacks(problem) && !isMosaic && orderedCount(problem) <= WHOLE_PANELS.mostPieces;
  const whole = chargedWhole(problem, isGuided ? standIns(problem, plan) : []);
  let unoffered: Solution | undefined;
  let nextOffer = 0;
  const known = new Map<string, Layout>();
  // Choosing the remnants of a large plan takes long, and the plan improves many times a second.
  function offer(atOnce: boolean): void {
    const before = search.spent();
    if (!unoffered || (!atOnce && before < nextOffer)) return;
    search.offer(withOwnPieces(problem, search, unoffered, known));
    unoffered = undefined;
    nextOffer = search.spent() + REST_AFTER_OFFERING * (search.spent() - before);
  }
  let heard = search.bestScore();
  function hearOthers(): void {
    if (search.bestScore() <= heard) return;
    heard = search.bestScore();
    const solution = search.best()!.map(({ panel, count, placements }) => ({ panel, count, placements }));
    child.hearSolution(solution, scoreOf(whole, solution));
  }
  const child: Search = search.child(whole, {
    ticks,
    seeksPlans: plan.length > 0,
    onSpend: () => {
      offer(false);
      hearOthers();
    },
    onSolution: (solution) => (unoffered = solution),
    onBound: (bound) => bound === -Infinity && search.proveBound(bound),
  });
  planner(whole, child);
  offer(true);
}
