import { boundByArea } from "../bounds/by-area.ts";
import { cutoffFor, orInfeasible } from "../colgen/lagrangian.ts";
import { solveIntegerMaster } from "../exact/integer-master.ts";
import { maxBy } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import { stackCount } from "../model/stack-limit.ts";
import { kindCount, stageLimit } from "../model/traits.ts";
import { ROOT, STACKS } from "../parameters.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { everyPattern, usefulPatterns, type Listed } from "./every-pattern.ts";
import { branchOnListed } from "./listed-tree.ts";
import { Pairings, type Pairing } from "./pairings.ts";
import { StackGeneration } from "./stack-generation.ts";
import { MOST_GRAPH_STACKS } from "./stack-graph.ts";

interface Node {
  pairing: Pairing;
  bound: number;
}

/** Solves the root alone, in ever longer turns, but lets a first plan come before. */
function* boundByLimit(generation: StackGeneration, search: Search): Task {
  const { problem } = generation;
  const onBound = (bound: number): void => search.proveBound(orInfeasible(problem, bound), stageLimit(problem) > 2);
  let guess: Float64Array | undefined = boundByArea(problem).values;
  while (!search.best() && search.spent() < STACKS.firstRootTurn) yield "idle";
  for (let turn = STACKS.firstRootTurn; ; turn *= 2) {
    const ticks = Math.min(turn, search.ticksLeft() / 8);
    const endsAt = search.spent() + ticks;
    const goal = { cutoff: search.bestScore(), slack: ROOT.slack * Math.abs(generation.master.score), ticks, onBound };
    guess = generation.relax({ care: "proving", ...goal }, guess).certificate?.values;
    if (search.spent() < endsAt) return;
    yield;
  }
}

/**
 * Branch and price on which stacks share a layout. The root only keeps each layout within the limit, and is all that
 * is solved when there are many stacks or pieces. Once rounding stands in the way, the search moves to a list of all patterns.
 */
export function* branchOnPairs(problem: Problem, search: Search, lastPanel: number): Task {
  using generation = new StackGeneration(problem, search);
  const { master, columns } = generation;
  columns.addLayouts(search.best());
  if (kindCount(problem) > STACKS.provableRows) return yield* boundByLimit(generation, search);
  const pairings = stackCount(problem) <= MOST_GRAPH_STACKS ? new Pairings(problem, search, lastPanel) : undefined;
  const cutoff = cutoffFor(problem, search);
  const open: Node[] = [{ pairing: { together: [], apart: [] }, bound: Infinity }];
  let rootValues: Float64Array | undefined;
  let mayList = stageLimit(problem) === 2 || problem.layout === "free";
  /** The highest bound of a node that could be neither ruled out nor split. */
  let unsettled = -Infinity;

  function childrenOf(node: Node): Node[] {
    // New patterns can only raise the score, so they matter when it would otherwise rule the node out.
    if (wholeBound(generation.restrictTo(node.pairing)) <= cutoff() || !rootValues) {
      const { bound } = generation.relax({ care: "proving", cutoff: cutoff(), ticks: search.ticksLeft() / 8 });
      node.bound = Math.min(node.bound, wholeBound(bound));
      rootValues ??= master.values.slice();
    }
    if (node.bound <= cutoff()) return [];
    if (pairings && wholeBound(master.score) > cutoff()) {
      const split = pairings.split(node.pairing, columns.uses());
      if (split) return split.map((pairing) => ({ pairing, bound: node.bound }));
      const before = cutoff();
      generation.diveWithin(pairings.windowsFor(columns.uses())!, {
        noise: 0.2,
        discrepancies: 2,
        ticks: STACKS.pairDiveTicks,
      });
      if (cutoff() > before) return [node];
    }
    unsettled = Math.max(unsettled, node.bound);
    return [];
  }

  while (open.length > 0) {
    const node = open.pop()!;
    if (node.bound > cutoff()) open.push(...childrenOf(node));
    const bound = maxBy(open, (other) => other.bound, Math.max(unsettled, search.bestScore()));
    search.proveBound(orInfeasible(problem, bound), stageLimit(problem) > 2);
    search.spend(30);
    yield;
    if (!pairings || !mayList || unsettled <= cutoff()) continue;
    mayList = false;
    const patterns = yield* everyPattern(problem, search);
    if (!patterns) continue;
    const useful = (): Listed[] => usefulPatterns(problem, patterns, rootValues!, cutoff());
    // Whole panels in any order and from any lots give a bound, and often a plan too.
    const inAnyOrder = { scope: wholeScope(problem), patterns: useful(), ticks: STACKS.integerMasterTicks };
    const whole = solveIntegerMaster(problem, search, inAnyOrder, (uses) => pairings.offer(uses));
    search.proveBound(Math.max(whole + 1e-4, search.bestScore()));
    yield;
    return yield* branchOnListed(problem, search, useful(), pairings);
  }
}
