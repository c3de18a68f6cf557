import { sum, sumBy } from "../../../measure/sum.ts";
import { areaOf, defectUnder } from "../../model/geometry.ts";
import { worthAt } from "../../model/pattern.ts";
import type { Layout, Problem } from "../../model/problem.ts";
import { scoreOf } from "../../model/solution.ts";
import { lowestScore, orderedCount } from "../../model/traits.ts";
import { REMNANT_PROOF as PROOF } from "../../parameters.ts";
import { Allowance } from "../../runtime/allowance.ts";
import type { Search } from "../../runtime/search.ts";
import type { Task } from "../../runtime/tasks.ts";
import { Assignment, type Pairing } from "./assignment.ts";
import { bestLayout } from "./best-layout.ts";
import { countSets, PieceSets } from "./piece-sets.ts";
import { usefulLimit } from "./useful-limit.ts";

const TICKS_A_PAIRED_KIND = 0.15;

/** Whether the proof is out of reach, worth a try, or likely to end at once. */
export function prospectsOfSets({ pieces, panels }: Problem, search: Search): "none" | "fair" | "quick" {
  const { sets, pairs } = countSets(pieces.map(({ max }) => max));
  if (
    pairs > Math.min(PROOF.mostPairs, search.ticksLeft() / PROOF.ticksAPair) ||
    sets * panels.length > PROOF.mostPairings
  )
    return "none";
  return pairs <= PROOF.quickPairs && sum(pieces.map(({ max }) => max)) <= PROOF.quickPieces ? "quick" : "fair";
}

/** Every set of pieces on every panel that might hold it, with a quick limit on what it earns there. */
function* everyPairing(problem: Problem, search: Search, sets: PieceSets): Generator<void, Pairing[]> {
  const { pieces, panels } = problem;
  const [areas, prices] = [pieces.map(areaOf), pieces.map(({ price }) => price)];
  const pairings: Pairing[] = [];
  for (let set = 1; set <= sets.all; set++) {
    const held = sets.holding(set);
    const [area, price, size] = [worthAt(held, areas), worthAt(held, prices), sum(held.counts)];
    let tried = 0;
    panels.forEach((stone, panel) => {
      if (area > areaOf(stone) * (1 + 1e-9) || !held.pieces.every((piece) => stone.accepts[piece])) return;
      const useful = usefulLimit(problem.remnants!, stone, pieces, held);
      if (useful >= 0) pairings.push({ panel, set, size, gain: price - stone.cost + useful * stone.remnantRate! });
      tried++;
    });
    search.spend(2 + panels.length / 100 + TICKS_A_PAIRED_KIND * tried * (3 + held.pieces.length));
    if (set % 64 === 0) yield;
  }
  return pairings;
}

/** Finds a pairing's best layout, or shows that it earns no more than `needed`. False if the work is too little. */
function settle(problem: Problem, sets: PieceSets, pairing: Pairing, needed: number, allowance: Allowance): boolean {
  const { cost, remnantRate } = problem.panels[pairing.panel];
  const held = sets.holding(pairing.set);
  const bare =
    worthAt(
      held,
      problem.pieces.map(({ price }) => price),
    ) - cost;
  const found = bestLayout(
    problem,
    pairing.panel,
    held,
    needed < bare ? -1 : (needed - bare) / remnantRate!,
    allowance,
  );
  allowance.settle();
  if (found === "unknown") return false;
  if (found === "none") pairing.gain = needed < bare ? -Infinity : needed;
  else Object.assign(pairing, { layout: found, gain: scoreOf(problem, [found]) });
  return true;
}

function isClearOfDefects({ pieces, panels }: Problem, { panel, placements }: Layout): boolean {
  return placements.every((placement) => !defectUnder(pieces, panels[panel], placement));
}

/**
 * For a job with few pieces: the best assignment of sets to panels, at limits on what each earns, bounds every plan.
 * Each pass settles the pairings that could be part of a plan above some target, until bound and plan meet.
 */
export function* proveBySets(problem: Problem, search: Search): Task {
  const sets = new PieceSets({ pieces: [...problem.pieces.keys()], counts: problem.pieces.map(({ max }) => max) });
  const assignment = new Assignment(problem, search, sets);
  let pairings = yield* everyPairing(problem, search, sets);
  // Each layout's worth is rounded to a millionth, and very large sums lose their last digits.
  const rounding = 2 * orderedCount(problem) + 1e-13 * Math.abs(search.bound());
  const scoreToBeat = (): number => Math.max(search.bestScore(), lowestScore(problem) - 1 - 2 * rounding);

  for (let caution = 0, ticks = PROOF.firstTicks; ;) {
    const floor = scoreToBeat() + 2 * rounding;
    let rest = assignment.restAfter(pairings);
    pairings = pairings.filter(({ set, gain }) => gain + rest[set] > floor);
    const known = search.bestScore();
    const chosen = assignment.best(pairings, rest, floor);
    if (!chosen) return search.proveBound(known);
    const bound = sumBy(chosen, ({ gain }) => gain);
    const layouts = chosen.flatMap(({ layout }) => layout ?? []);
    if (layouts.length === chosen.length) {
      if (layouts.every((layout) => isClearOfDefects(problem, layout))) search.offer(layouts);
      return search.proveBound(search.bestScore() + rounding >= bound ? search.bestScore() : bound);
    }
    search.proveBound(bound + rounding);
    // Cuts do not make every free layout, so its limits stay as they are.
    if (problem.layout === "free") return;
    yield;

    const target = floor + caution * (bound - floor);
    let isSettled = true;
    for (const [, alike] of [...Map.groupBy(pairings, ({ size }) => size)].sort(([a], [b]) => a - b)) {
      const open = alike.filter(({ layout, set, gain }) => !layout && gain + rest[set] > target);
      for (const pairing of open) {
        isSettled = settle(problem, sets, pairing, target - rounding - rest[pairing.set], new Allowance(search, ticks));
        yield;
        if (!isSettled) break;
      }
      if (!isSettled) break;
      if (open.length > 0) rest = assignment.restAfter(pairings);
    }
    // A target nearer to the bound is much quicker to settle, and still lowers it.
    caution = isSettled ? Math.max(0, caution - 0.25) : (1 + caution) / 2;
    if (!isSettled) ticks *= 2;
  }
}
