import type { ColumnGeneration } from "../colgen/generation.ts";
import { isWithin, worthAt, type Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { isPlainTwoStage } from "../model/traits.ts";
import { COUNT_TREE } from "../parameters.ts";
import { wholeBound } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import type { CountNode, CountTree } from "./count-tree.ts";
import { solveIntegerMaster } from "./integer-master.ts";
import { listPatterns, realise } from "./listing.ts";

function canList(problem: Problem, leaf: CountNode): boolean {
  return isPlainTwoStage(problem) && leaf.scope.lots.every((lot) => lot >= 0);
}

/** Lists every pattern that a better solution in the leaf could hold, and solves over them. False if they are too many. */
function finishByListing({ problem, search }: ColumnGeneration, leaf: CountNode, scale: number): boolean {
  const toBeat = search.bestScore();
  const room = {
    patterns: Math.min(COUNT_TREE.mostListed, COUNT_TREE.firstListing.patterns * scale),
    ticks: COUNT_TREE.firstListing.ticks * scale,
  };
  const listed = listPatterns(problem, leaf.scope, leaf.certificate!, toBeat + 1, room, search);
  if (!listed) return false;
  const patterns = listed.map((pattern): Pattern => ({ ...pattern, place: () => realise(problem, pattern).place() }));
  const bound = solveIntegerMaster(problem, search, {
    scope: leaf.scope,
    patterns,
    ticks: COUNT_TREE.firstMipTicks * scale,
  });
  leaf.bound = Math.min(leaf.bound, bound + 1e-3);
  return true;
}

/** The integer master over the likeliest patterns met so far. It proves nothing. */
function combinePool({ problem, search, columns }: ColumnGeneration, leaf: CountNode, scale: number): void {
  const { values, worths } = leaf.certificate!;
  const lossOf = (pattern: Pattern): number => worths[pattern.panel] - worthAt(pattern, values);
  const patterns = columns
    .patterns()
    .filter((pattern) => isWithin(pattern, leaf.scope.needs))
    .map((pattern) => ({ pattern, loss: lossOf(pattern) }))
    .filter(({ loss }) => loss < leaf.bound - search.bestScore())
    .sort((a, b) => a.loss - b.loss)
    .slice(0, COUNT_TREE.mostPooled)
    .map(({ pattern }) => pattern);
  solveIntegerMaster(problem, search, { scope: leaf.scope, patterns, ticks: COUNT_TREE.firstMipTicks * scale });
}

/**
 * Works the tree with the integer master, giving each node more room every time that it comes round. The root comes
 * first whenever the best solution has improved: if its patterns can be listed, one program settles every leaf.
 */
export function* finishLeaves(generation: ColumnGeneration, tree: CountTree): Task {
  const { problem, search } = generation;
  const isHopeful = (node: CountNode): boolean =>
    node.certificate !== undefined && wholeBound(node.estimate) > search.bestScore();
  let pooled = 0;
  let rootFailedAt = -Infinity;
  for (;;) {
    const { root } = tree;
    const leaves = tree.liveLeaves().filter(isHopeful);
    if (root && isHopeful(root) && search.bestScore() > rootFailedAt && canList(problem, root)) {
      if (finishByListing(generation, root, 2 ** (root.tries + 1))) root.tries++;
      else rootFailedAt = search.bestScore();
    } else if (leaves.length > 0 && search.best()) {
      const [leaf] = leaves.sort((a, b) => a.tries - b.tries || b.bound - a.bound);
      const scale = 3 ** leaf.tries++;
      const isListed = canList(problem, leaf) && finishByListing(generation, leaf, scale);
      if (!isListed && leaf.scope.lots.length === 0 && pooled++ % 4 === 0)
        combinePool(generation, leaf, Math.sqrt(scale));
    } else yield "idle";
    tree.report();
    yield;
  }
}
