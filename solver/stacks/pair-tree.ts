import { lowestScore } from "../columns/lagrangian.ts";
import type { Task } from "../default/tasks.ts";
import { stageLimit } from "../model/problem.ts";
import { wholeBound } from "../search/local-search.ts";
import { everyPattern } from "./every-pattern.ts";
import { branchOnListed } from "./listed-tree.ts";
import { stackCount } from "./open-stacks.ts";
import { Pairings, type Pairing } from "./pairings.ts";
import { MOST_GRAPH_STACKS } from "./stack-graph.ts";
import type { StackMaster } from "./stack-master.ts";
import { chooseWholePanels, usefulPatterns } from "./whole-panels.ts";

const DIVE_TICKS = 20_000;

interface Node {
  pairing: Pairing;
  bound: number;
}

/**
 * Branch and price on which stacks share a layout. The root only keeps each layout within the limit, and is all that
 * is solved when there are many stacks. Once rounding stands in the way, the search moves to a list of all patterns.
 */
export function* branchOnPairs(planner: StackMaster, lastPanel: number): Task {
  const { problem, search, master } = planner;
  const pairings = stackCount(problem) <= MOST_GRAPH_STACKS ? new Pairings(problem, search, lastPanel) : undefined;
  const floor = lowestScore(problem) - 1;
  const cutoff = (): number => Math.max(search.bestScore(), floor);
  const open: Node[] = [{ pairing: { together: [], apart: [] }, bound: Infinity }];
  let rootValues: Float64Array | undefined;
  let mayList = stageLimit(problem) === 2 || problem.layout === "free";
  /** The highest bound of a node that could be neither ruled out nor split. */
  let unsettled = -Infinity;

  function childrenOf(node: Node): Node[] {
    // New patterns can only raise the score, so they matter when it would otherwise rule the node out.
    if (wholeBound(planner.restrictTo(node.pairing)) <= cutoff() || !rootValues) {
      const { bound } = planner.relax({ care: "proving", cutoff: cutoff(), ticks: search.ticksLeft() / 8 });
      node.bound = Math.min(node.bound, wholeBound(bound));
      rootValues ??= master.values.slice();
    }
    if (node.bound <= cutoff()) return [];
    if (pairings && wholeBound(master.score) > cutoff()) {
      const split = pairings.split(node.pairing, master.uses());
      if (split) return split.map((pairing) => ({ pairing, bound: node.bound }));
      const before = cutoff();
      planner.dive(pairings.windowsFor(master.uses())!, {
        noise: 0.2,
        discrepancies: 2,
        ticks: DIVE_TICKS,
        care: "quick",
      });
      if (cutoff() > before) return [node];
    }
    unsettled = Math.max(unsettled, node.bound);
    return [];
  }

  while (open.length > 0) {
    const node = open.pop()!;
    if (node.bound > cutoff()) open.push(...childrenOf(node));
    const bound = open.reduce((most, other) => Math.max(most, other.bound), Math.max(unsettled, search.bestScore()));
    search.proveBound(bound <= floor ? -Infinity : bound, stageLimit(problem) > 2);
    search.spend(30);
    yield;
    if (!pairings || !mayList || unsettled <= cutoff()) continue;
    mayList = false;
    const patterns = yield* everyPattern(problem, search);
    if (!patterns) continue;
    chooseWholePanels(problem, search, pairings, usefulPatterns(problem, patterns, rootValues!, cutoff()), floor);
    yield;
    return yield* branchOnListed(
      problem,
      search,
      usefulPatterns(problem, patterns, rootValues!, cutoff()),
      pairings,
      floor,
    );
  }
}
