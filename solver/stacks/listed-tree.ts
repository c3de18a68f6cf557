import { cutoffFor, orInfeasible } from "../colgen/lagrangian.ts";
import { mostUses } from "../exact/integer-master.ts";
import { bestBy } from "../model/lists.ts";
import type { Problem } from "../model/problem.ts";
import { wholeScope } from "../model/scope.ts";
import { stacksIn } from "../model/stack-limit.ts";
import { STACKS } from "../parameters.ts";
import { wholeBound, type Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import type { Listed } from "./every-pattern.ts";
import { ListedColumns } from "./listed-columns.ts";
import type { Pairing, Pairings } from "./pairings.ts";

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
 * the use of a pattern until all are whole.
 */
export function* branchOnListed(problem: Problem, search: Search, patterns: Listed[], pairings: Pairings): Task {
  const program = new ListedColumns(problem, patterns, search);
  const { amounts, losses } = program;
  const stackSets = patterns.map((pattern) => stacksIn(problem, pattern).reduce((set, stack) => set | (1 << stack), 0));
  const cutoff = cutoffFor(problem, search);
  const scope = wholeScope(problem);
  const most = Int32Array.from(patterns, (pattern) => mostUses(scope, pattern));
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
      pairings.offer(uses.map(({ pattern, amount }) => ({ pattern, amount: Math.round(amount) })));
      unsettled = Math.max(unsettled, node.bound);
      return [];
    }
    const at = bestBy(fractional, (other) => -Math.abs((amounts[other] % 1) - 0.5));
    return [
      { ...node, most: most.with(at, Math.floor(amounts[at])) },
      { ...node, least: node.least.with(at, Math.ceil(amounts[at])) },
    ];
  }

  while (open.length > 0) {
    for (let step = 0; step < STACKS.nodesAPlunge && open.length > 0 && !search.isOver(); step++) {
      open.push(...childrenOf(open.pop()!));
      search.spend(20);
    }
    const top = open.reduce((best, node, at) => (node.bound > open[best].bound ? at : best), 0);
    search.proveBound(orInfeasible(problem, Math.max(open[top]?.bound ?? -Infinity, unsettled, search.bestScore())));
    // Depth first alone can spend all its time under one poor choice, but it needs no memory.
    if (open.length * patterns.length < MOST_STORED_LIMITS) open.push(...open.splice(top, 1));
    search.spend(open.length / 50);
    yield;
  }
}
