import { sumBy } from "../../../measure/sum.ts";
import { HighsProgram } from "../../lp/highs-program.ts";
import { wholeMipBound } from "../../lp/solve-mip.ts";
import type { Problem } from "../../model/problem.ts";
import { publishedMethod, type MethodSearch } from "../common/published-method.ts";
import { offerSimpleStart } from "../common/simple-start.ts";
import { toSolution } from "../common/strip-layout.ts";
import { buildNetwork, layoutsOf, type Network } from "./network.ts";
import { NETWORK_METHOD } from "./network-method.ts";
import { PatternMaster, type Relaxation } from "./pattern-master.ts";
import { sideConstraints } from "./side-constraints.ts";

const WHOLE_WITHIN = 1e-6;
const DEEPEST = 2000;

interface Tree {
  problem: Problem;
  network: Network;
  search: MethodSearch;
  master: PatternMaster;
  /** The selection rule: the first stage, then the strips from the widest; in each, the leftmost and largest arc. */
  branchingOrder: number[];
  /** Below this score a node holds no plan worth finding. */
  lowest: number;
}

function cutoffOf({ search, lowest }: Tree): number {
  return Math.max(search.bestScore(), lowest - 1);
}

/** Searches a node depth-first, and returns the bound of what it had to leave open, or `-Infinity`. */
function explore(tree: Tree, { bound, flow }: Relaxation, depth: number): number {
  const { problem, network, search, master } = tree;
  const stillOpen = (score: number): number =>
    wholeMipBound(score) > cutoffOf(tree) ? wholeMipBound(score) : -Infinity;
  if (!flow || depth > DEEPEST || stillOpen(bound) === -Infinity) return stillOpen(bound);

  const arc = tree.branchingOrder.find((id) => Math.abs(flow[id] - Math.round(flow[id])) > WHOLE_WITHIN);
  if (arc === undefined) {
    search.offer(toSolution(problem, layoutsOf(network, flow.map(Math.round))));
    return stillOpen(bound);
  }
  let open = -Infinity;
  for (const side of [
    { lower: Math.ceil(flow[arc]), upper: Infinity },
    { lower: 0, upper: Math.floor(flow[arc]) },
  ]) {
    if (search.isOver() || stillOpen(bound) === -Infinity) return stillOpen(bound);
    master.addConstraint({ ...side, arcs: new Map([[arc, 1]]) });
    open = Math.max(open, explore(tree, master.solve(cutoffOf(tree)), depth + 1));
    master.removeLastConstraint();
  }
  return stillOpen(Math.min(open, bound));
}

function searchTree(tree: Tree): void {
  const { search, master } = tree;
  const root = master.solve(-Infinity);
  const rootScore = root.flow && wholeMipBound(root.bound) >= tree.lowest ? root.bound : null;
  search.reportModel({ ...master.size, rootScore });
  search.proveBound(wholeMipBound(root.bound) < tree.lowest ? -Infinity : wholeMipBound(root.bound));
  const open = explore(tree, root, 0);
  search.reportModel({ ...master.size, rootScore });
  search.proveBound(Math.max(open, search.bestScore()));
}

export const branchAndPrice = publishedMethod({
  name: "branch-and-price",
  summary: "Macedo, Alves and Valério de Carvalho's column generation with depth-first branching on arc flows",
  ...NETWORK_METHOD,
  run(problem, search, options) {
    const start = offerSimpleStart(problem, search);
    const network = buildNetwork(problem);
    const lowest = start?.score ?? -sumBy(problem.panels, ({ cost, stock }) => cost * stock);
    // One unit of an artificial column then takes a node below the lowest score.
    const penalty = sumBy(problem.pieces, ({ price, max }) => price * max) - lowest + 1;
    const strips = network.panels.flatMap((panel) => panel.strips).sort((a, b) => b.width - a.width);
    const branchingOrder = [...network.panels, ...strips].flatMap(({ arcs }) => arcs.map(({ id }) => id));
    using program = new HighsProgram(search);
    const master = new PatternMaster(program, search, { problem, network, penalty });
    for (const constraint of sideConstraints(problem, network, options.cuts === "on")) master.addConstraint(constraint);
    search.reportModel({ ...master.size, rootScore: null });
    searchTree({ problem, network, search, master, branchingOrder, lowest });
  },
});
