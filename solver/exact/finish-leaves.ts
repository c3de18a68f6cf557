import type { ColumnGeneration } from "../columns/generation.ts";
import type { CountTree, Node } from "../columns/tree.ts";
import type { Task } from "../default/tasks.ts";
import { stageLimit, type Problem } from "../model/problem.ts";
import { isWithin, patternValue, type Pattern } from "../pricing/pattern.ts";
import { wholeBound } from "../search/local-search.ts";
import { solveIntegerMaster } from "./integer-master.ts";
import { listPatterns, realise } from "./listing.ts";

const FIRST_ROOM = { patterns: 1500, ticks: 30_000 };
const FIRST_MIP_TICKS = 150_000;
const MOST_LISTED = 20_000;
const MOST_POOLED = 1200;

function canList(problem: Problem, leaf: Node): boolean {
  const isPlain = stageLimit(problem) === 2 && problem.panels.every((panel) => panel.defects.length === 0);
  return isPlain && leaf.scope.lots.every((lot) => lot >= 0);
}

/** Lists every pattern that a better solution in the leaf could hold, and solves over them. False if they are too many. */
function finishByListing({ problem, search }: ColumnGeneration, leaf: Node, scale: number): boolean {
  const toBeat = search.bestScore();
  const room = { patterns: Math.min(MOST_LISTED, FIRST_ROOM.patterns * scale), ticks: FIRST_ROOM.ticks * scale };
  const listed = listPatterns(problem, leaf.scope, leaf.certificate!, toBeat + 1, room, search);
  if (!listed) return false;
  const patterns = listed.map((pattern): Pattern => ({ ...pattern, place: () => realise(problem, pattern).place() }));
  leaf.bound = Math.min(
    leaf.bound,
    solveIntegerMaster(problem, leaf.scope, patterns, search, FIRST_MIP_TICKS * scale) + 1e-3,
  );
  return true;
}

/** The integer master over the likeliest patterns met so far. It proves nothing. */
function combinePool({ problem, search, master }: ColumnGeneration, leaf: Node, scale: number): void {
  const { values, worths } = leaf.certificate!;
  const lossOf = (pattern: Pattern): number => worths[pattern.panel] - patternValue(pattern, values);
  const patterns = master
    .patterns()
    .filter((pattern) => isWithin(pattern, leaf.scope.needs))
    .map((pattern) => ({ pattern, loss: lossOf(pattern) }))
    .filter(({ loss }) => loss < leaf.bound - search.bestScore())
    .sort((a, b) => a.loss - b.loss)
    .slice(0, MOST_POOLED);
  solveIntegerMaster(
    problem,
    leaf.scope,
    patterns.map(({ pattern }) => pattern),
    search,
    FIRST_MIP_TICKS * scale,
  );
}

/**
 * Works the tree with the integer master, giving each node more room every time that it comes round. The root comes
 * first whenever the best solution has improved: if its patterns can be listed, one program settles every leaf.
 */
export function* finishLeaves(generation: ColumnGeneration, tree: CountTree): Task {
  const { problem, search } = generation;
  const isHopeful = (node: Node): boolean =>
    node.certificate !== undefined && wholeBound(node.estimate) > search.bestScore();
  let [pooled, rootFailedAt] = [0, -Infinity];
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
