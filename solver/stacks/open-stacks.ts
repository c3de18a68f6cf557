import type { Layout, Problem, Solution } from "../model/problem.ts";

export function stackCount(problem: Problem): number {
  return problem.pieces.reduce((count, piece) => Math.max(count, piece.stack + 1), 0);
}

export function stacksOf(problem: Problem, layout: Pick<Layout, "placements">): number[] {
  return [...new Set(layout.placements.map(({ piece }) => problem.pieces[piece].stack))];
}

/** How many stacks are open at each layout, given the stacks of each in cutting order. */
export function openCounts(stacksInOrder: number[][], stacks: number): Int32Array {
  const last = new Int32Array(stacks).fill(-1);
  const open = new Int32Array(stacksInOrder.length + 1);
  for (let at = 0; at < stacksInOrder.length; at++) {
    for (const stack of stacksInOrder[at]) {
      if (last[stack] < 0) open[at]++;
      last[stack] = at;
    }
  }
  for (const at of last) if (at >= 0) open[at + 1]--;
  for (let at = 1; at < open.length; at++) open[at] += open[at - 1];
  return open.subarray(0, stacksInOrder.length);
}

export function mostOpenStacks(problem: Problem, solution: Solution): number {
  const stacksInOrder = solution.map((layout) => stacksOf(problem, layout));
  return openCounts(stacksInOrder, stackCount(problem)).reduce((most, open) => Math.max(most, open), 0);
}

export function limitsStacks(problem: Problem): boolean {
  return problem.maxOpenStacks < stackCount(problem);
}
