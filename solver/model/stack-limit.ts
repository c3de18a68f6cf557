// What the limit on open stacks means. The search asks here, and never reads the limit itself.

import { maxBy } from "./lists.ts";
import type { Pattern } from "./pattern.ts";
import type { Layout, Problem, Solution } from "./problem.ts";

export function stackCount(problem: Problem): number {
  return maxBy(problem.pieces, (piece) => piece.stack + 1);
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

export function stacksIn({ pieces }: Problem, pattern: Pattern): number[] {
  return [...new Set(pattern.pieces.map((piece) => pieces[piece].stack))];
}

/** How many of so many stacks can stand open by the saw at once. */
export function placesFor({ maxOpenStacks }: Problem, stacks: number): number {
  return Math.min(maxOpenStacks, stacks);
}

export function mayBeOpen(problem: Problem, stacks: number): boolean {
  return placesFor(problem, stacks) === stacks;
}

export function limitsStacks(problem: Problem): boolean {
  return !mayBeOpen(problem, stackCount(problem));
}

export function mostOpenStacks(problem: Problem, solution: Solution): number {
  const stacksInOrder = solution.map((layout) => stacksOf(problem, layout));
  return maxBy(openCounts(stacksInOrder, stackCount(problem)), (open) => open);
}

export function keepsStackLimit(problem: Problem, solution: Solution): boolean {
  return mayBeOpen(problem, mostOpenStacks(problem, solution));
}
