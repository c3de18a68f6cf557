import type { Layout, Problem, Solution } from "../model/problem.ts";
import { openCounts, placesFor, stackCount, stacksOf } from "../model/stack-limit.ts";

/** Loop steps for each of the two phases. Every reported plan is ordered, so this stays at a few milliseconds. */
const WORK = 600_000;
/** A greedy order takes the square of the stacks, so with more than this even one is too slow. */
const MOST_STACKS_FOR_GREEDY = 3000;

interface Entry {
  layout: Layout;
  stacks: number[];
  /** The ranks of its pieces' priorities, 0 being the most urgent. */
  urgencies: number[];
}

/** Orders a plan's layouts: within the stack limit, then urgent pieces first, then with few stacks open. */
export function orderLayouts(problem: Problem, solution: Solution): Solution {
  const priorities = [...new Set(problem.pieces.map((piece) => piece.priority))].filter(Number.isFinite);
  const ranks = new Map(priorities.sort((a, b) => a - b).map((priority, rank) => [priority, rank]));
  const entries = solution.map((layout) => ({
    layout,
    stacks: stacksOf(problem, layout),
    urgencies: [...new Set(layout.placements.flatMap(({ piece }) => ranks.get(problem.pieces[piece].priority) ?? []))],
  }));
  const fixedEnd = problem.objective === "length" ? entries.splice(-1) : [];
  if (entries.length < 2) return solution;

  const stacks = stackCount(problem);
  let best = entries;
  let bestFaults = faultsOf([...best, ...fixedEnd], placesFor(problem, stacks), stacks, ranks.size);
  function consider(order: Entry[]): boolean {
    const faults = faultsOf([...order, ...fixedEnd], placesFor(problem, stacks), stacks, ranks.size);
    const differs = faults.findIndex((fault, at) => fault !== bestFaults[at]);
    if (differs < 0 || faults[differs] > bestFaults[differs]) return false;
    best = order;
    bestFaults = faults;
    return true;
  }

  const mostUrgent = (entry: Entry): number => Math.min(ranks.size, ...entry.urgencies);
  for (const order of [entries, ...closingOrders(entries, stacks)]) {
    consider(order);
    consider(order.toReversed());
    if (ranks.size > 0) consider(order.toSorted((a, b) => mostUrgent(a) - mostUrgent(b)));
  }

  let tries = WORK / entries.reduce((steps, entry) => steps + entry.stacks.length + 4, stacks + 50);
  for (let improved = true; improved && tries > 0;) {
    improved = false;
    for (let from = 0; from < best.length && tries > 0; from++) {
      for (let to = 0; to < best.length && tries > 0; to++, tries--) {
        if (to !== from && consider(best.toSpliced(from, 1).toSpliced(to, 0, best[from]))) improved = true;
      }
    }
  }
  return [...best, ...fixedEnd].map((entry) => entry.layout);
}

/** What is wrong with an order, the gravest first: stacks over the limit, when each priority ends, stacks open. */
function faultsOf(order: Entry[], limit: number, stacks: number, urgencies: number): number[] {
  const open = openCounts(
    order.map((entry) => entry.stacks),
    stacks,
  );
  const finishedAfter = Array.from({ length: urgencies }, () => 0);
  let panels = 0;
  let excess = 0;
  let most = 0;
  let total = 0;
  for (let at = 0; at < order.length; at++) {
    panels += order[at].layout.count;
    for (const urgency of order[at].urgencies) finishedAfter[urgency] = panels;
    excess += Math.max(0, open[at] - limit);
    most = Math.max(most, open[at]);
    total += open[at];
  }
  return [excess, ...finishedAfter, most, total];
}

/** From each of several first stacks: always finish the stack that opens the fewest others. */
function closingOrders(entries: Entry[], stacks: number): Entry[][] {
  if (stacks > MOST_STACKS_FOR_GREEDY) return [];
  const holders = Array.from({ length: stacks }, (): Entry[] => []);
  for (const entry of entries) for (const stack of entry.stacks) holders[stack].push(entry);
  const neighbours = holders.map((held) => [...new Set(held.flatMap((entry) => entry.stacks))]);
  const used = [...holders.keys()].filter((stack) => holders[stack].length > 0);
  used.sort((a, b) => neighbours[a].length - neighbours[b].length);

  return used.slice(0, Math.ceil(WORK / (used.length + 10) ** 2 / 4)).map((first) => {
    const order = new Set<Entry>();
    const opened = new Uint8Array(stacks);
    const wouldOpen = neighbours.map((list) => list.length);
    const rank = (stack: number): number => 2 * wouldOpen[stack] - opened[stack];
    for (let next = first; wouldOpen[next] < Infinity;) {
      for (const entry of holders[next]) order.add(entry);
      for (const stack of neighbours[next]) {
        if (!opened[stack]) for (const other of neighbours[stack]) wouldOpen[other]--;
        opened[stack] = 1;
      }
      wouldOpen[next] = Infinity;
      for (const stack of used) if (rank(stack) < rank(next)) next = stack;
    }
    return [...order, ...entries.filter((entry) => entry.stacks.length === 0)];
  });
}
