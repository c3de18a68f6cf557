import { sum } from "../../../measure/sum.ts";
import { areaOf, freeAreaOf } from "../../model/geometry.ts";
import { bestBy, indicesWhere } from "../../model/lists.ts";
import type { Layout, Problem, Solution } from "../../model/problem.ts";
import { scopeAfter, type Scope } from "../../model/scope.ts";
import { copiesIn, pieceCount, scoreOf } from "../../model/solution.ts";
import { limitsStacks } from "../../model/stack-limit.ts";
import { stripDirections } from "../../model/traits.ts";
import { REMNANT_SPELLS as SPELLS } from "../../parameters.ts";
import { shuffled } from "../../runtime/random.ts";
import type { Search } from "../../runtime/search.ts";
import type { Task } from "../../runtime/tasks.ts";
import { withRemnants } from "../with-remnants.ts";
import type { Slot } from "./bench.ts";
import { Cluster } from "./cluster.ts";
import { Moves, type Draft } from "./moves.ts";

const STEPS_A_TICK = 50;
const STEPS_A_ROUND = 100_000;

/** A plan's layouts in their order, with the panels that a spell works on taken out one by one. */
function divide(problem: Problem, solution: Solution, random: () => number): { layout: Layout; isFreed: boolean }[] {
  const isSmall = pieceCount(solution) <= SPELLS.mostPieces;
  let room = isSmall ? Infinity : SPELLS.mostPieces * (0.2 + 0.8 * random());
  const draws = solution.flatMap((layout, at) => {
    if (layout.placements.length > SPELLS.mostOnAPanel) return [];
    const weight = 0.02 + freeAreaOf(problem, layout) / areaOf(problem.panels[layout.panel]);
    return Array.from({ length: Math.min(layout.count, SPELLS.mostPieces) }, () => ({
      at,
      draw: Math.log(random()) / weight,
    }));
  });
  const freed = solution.map(() => 0);
  for (const [rank, { at }] of draws.sort((a, b) => b.draw - a.draw).entries()) {
    if (room < 0 && rank > 1) break;
    room -= solution[at].placements.length;
    freed[at]++;
  }
  return solution.flatMap((layout, at) => [
    ...(layout.count > freed[at] ? [{ layout: { ...layout, count: layout.count - freed[at] }, isFreed: false }] : []),
    ...Array.from({ length: freed[at] }, () => ({ layout: { ...layout, count: 1 }, isFreed: true })),
  ]);
}

/** The panels that a spell may open: those that it has freed, and so many of the others. */
function panelsInView(problem: Problem, scope: Scope, freed: Solution, random: () => number): number[] {
  const inStock = indicesWhere(problem.panels, (panel) => scope.most[panel] > 0);
  if (inStock.length <= SPELLS.mostPanels) return inStock;
  return [...new Set([...freed.map(({ panel }) => panel), ...shuffled(inStock, random).slice(0, SPELLS.mostPanels)])];
}

/** One cooling, on all of the best plan or on some of its panels. */
function* spell(problem: Problem, search: Search, length: number): Task {
  const { random } = search;
  const parts = divide(problem, search.best() ?? [], random);
  const [kept, freed] = [false, true].map((wanted) =>
    parts.filter(({ isFreed }) => isFreed === wanted).map(({ layout }) => layout),
  );
  const scope = scopeAfter(problem, kept);
  search.spend(20 + (problem.pieces.length + problem.panels.length) / 4 + parts.length + pieceCount(freed));
  if (sum(scope.needs) === 0 || sum(scope.musts) - pieceCount(freed) > SPELLS.mostOnAPanel) return yield "idle";

  const moves = new Moves(problem, scope, panelsInView(problem, scope, freed, random), random);
  const clusterOf = ({ panel, placements }: Layout): Cluster =>
    bestBy(
      stripDirections(problem).map((turned) => Cluster.read(problem, placements, turned)),
      (reading) => moves.appraiser.gainOf(reading, panel),
    );
  const slotOf = (layout: Layout): Slot => ({
    panel: layout.panel,
    cluster: clusterOf(layout),
    gain: scoreOf(problem, [layout]),
    layout,
  });
  /** Moves leave the pieces in any order, so they are sorted where that loses nothing. */
  function layoutOf({ panel, cluster, gain }: Slot): Layout {
    const laid = (some: Cluster): Layout => ({ panel, count: 1, placements: moves.appraiser.place(some, panel) });
    const sorted = clusterOf(laid(cluster!));
    return withRemnants(problem, search, laid(moves.appraiser.gainOf(sorted, panel) >= gain - 0.5 ? sorted : cluster!));
  }
  const keepsOrder = limitsStacks(problem);
  const slots = parts.flatMap(({ layout, isFreed }): Slot[] =>
    isFreed ? [slotOf(layout)] : keepsOrder ? [{ panel: layout.panel, cluster: undefined, gain: 0, layout }] : [],
  );
  const placed = copiesIn(freed);
  let draft = moves.draftOf(
    slots,
    scope.needs.map((need, piece) => need - (placed.get(piece) ?? 0)),
  );
  const keptScore = scoreOf(problem, kept);

  function offer({ slots: found }: Draft): void {
    const layouts = found.map((slot) => (slot.layout ??= layoutOf(slot)));
    search.spend(20 + parts.length);
    search.offer(keepsOrder ? layouts : [...kept, ...layouts]);
  }

  const size = Math.max(pieceCount(freed), Math.min(sum(scope.needs), SPELLS.mostPieces));
  const steps = STEPS_A_TICK * Math.min(length * size, search.ticksLeft() / 2 + 100);
  const hottest = (kept.length > 0 ? SPELLS.heat.part : SPELLS.heat.whole) * moves.pieceCost * (0.3 + random());
  for (let done = 0, known = search.bestScore(); done < steps;) {
    let best: Draft | undefined;
    const from = done;
    while (done < Math.min(steps, from + STEPS_A_ROUND)) {
      const temperature = hottest * SPELLS.cooling ** (done / steps);
      const next = moves.next(draft);
      done += moves.takeSteps();
      if (next.merit >= draft.merit + temperature * Math.log(1 - random())) draft = next;
      if (next.isComplete && next.merit > (best?.merit ?? known - keptScore + next.slots.length)) best = next;
    }
    if (best) offer(best);
    known = search.bestScore();
    search.spend((done - from) / STEPS_A_TICK);
    yield;
    // Another thread's better plan outdates the layouts that this spell has kept.
    if (kept.length > 0 && search.bestScore() > known) return;
  }
}

/** Improves on the search's best plan where remnants count, or finds a first one. It keeps every rule, and proves nothing. */
export function* annealForRemnants(problem: Problem, search: Search): Task {
  for (let round = 0; ; round++) yield* spell(problem, search, SPELLS.ticksAPiece[round % SPELLS.ticksAPiece.length]);
}
