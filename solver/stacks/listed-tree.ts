import type { Task } from "../default/tasks.ts";
import type { Problem } from "../model/problem.ts";
import { wholeBound } from "../search/local-search.ts";
import type { Search } from "../search/search.ts";
import type { Listed } from "./every-pattern.ts";
import { ListedProgram } from "./listed-program.ts";
import type { Pairing, Pairings } from "./pairings.ts";
import { stacksIn } from "./stack-pricer.ts";
import { mostUses, offerUses } from "./whole-panels.ts";

const NODES_A_PLUNGE = 60;
const MOST_STORED_LIMITS = 10_000_000;

/** A pairing of stacks, and limits on the use of each pattern. */
interface Node {
  pairing: Pairing;
  least: Int32Array;
  most: Int32Array;
  bound: number;
}

/**
 * Branch and bound over a full list of patterns: on pairs of stacks while the answer cannot be ordered, and then on
 * the use of a pattern until all are whole. Only scores above `floor` are looked for.
 */
export function* branchOnListed(
  problem: Problem,
  search: Search,
  patterns: Listed[],
  pairings: Pairings,
  floor: number,
): Task {
  const program = new ListedProgram(problem, patterns, search);
  const { amounts, losses } = program;
  const stackSets = patterns.map((pattern) => stacksIn(problem, pattern).reduce((set, stack) => set | (1 << stack), 0));
  const cutoff = (): number => Math.max(search.bestScore(), floor);
  const most = Int32Array.from(patterns, (pattern) => mostUses(problem, pattern));
  const open: Node[] = [
    { pairing: { together: [], apart: [] }, least: new Int32Array(most.length), most, bound: Infinity },
  ];
  let unsettled = -Infinity;

  function keepingApart(node: Node, pairing: Pairing): Node {
    const pairs = pairing.apart.slice(node.pairing.apart.length).map(([a, b]) => (1 << a) | (1 << b));
    const meets = (at: number): boolean => pairs.some((pair) => (stackSets[at] & pair) === pair);
    return { ...node, pairing, most: node.most.map((limit, at) => (meets(at) ? 0 : limit)) };
  }

  function childrenOf(parent: Node): Node[] {
    if (wholeBound(parent.bound) <= cutoff() || parent.least.some((least, at) => least > parent.most[at])) return [];
    const score = program.solve(parent.least, parent.most);
    if (wholeBound(score) <= cutoff()) return [];
    const gap = score - (cutoff() + 1) + 1e-6 * (1 + Math.abs(score));
    const most = parent.most.map((limit, at) =>
      losses[at] > 1e-9 ? Math.min(limit, parent.least[at] + Math.floor(gap / losses[at])) : limit,
    );
    const node = { ...parent, most, bound: score };

    const used = [...amounts.keys()].filter((at) => amounts[at] > 1e-6);
    const uses = used.map((at) => ({ pattern: patterns[at], amount: amounts[at] }));
    const split = pairings.split(node.pairing, uses);
    if (split) return split.map((pairing) => keepingApart(node, pairing));

    const fractional = used.filter((at) => Math.abs(amounts[at] - Math.round(amounts[at])) > 1e-6);
    if (fractional.length === 0) {
      offerUses(
        problem,
        search,
        pairings,
        uses.map(({ pattern, amount }) => ({ pattern, amount: Math.round(amount) })),
      );
      unsettled = Math.max(unsettled, node.bound);
      return [];
    }
    const offHalf = (at: number): number => Math.abs((amounts[at] % 1) - 0.5);
    const at = fractional.reduce((best, other) => (offHalf(other) < offHalf(best) ? other : best));
    return [
      { ...node, most: most.with(at, Math.floor(amounts[at])) },
      { ...node, least: node.least.with(at, Math.ceil(amounts[at])) },
    ];
  }

  while (open.length > 0) {
    for (let step = 0; step < NODES_A_PLUNGE && open.length > 0 && !search.isOver(); step++) {
      open.push(...childrenOf(open.pop()!));
      search.spend(20);
    }
    const top = open.reduce((best, node, at) => (node.bound > open[best].bound ? at : best), 0);
    const bound = wholeBound(Math.max(open[top]?.bound ?? -Infinity, unsettled, search.bestScore()));
    search.proveBound(bound <= floor ? -Infinity : bound);
    // Depth first alone can spend all its time under one poor choice, but it needs no memory.
    if (open.length * patterns.length < MOST_STORED_LIMITS) open.push(...open.splice(top, 1));
    search.spend(open.length / 50);
    yield;
  }
}
