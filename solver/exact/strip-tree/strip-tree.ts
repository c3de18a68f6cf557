import { cutoffFor, orInfeasible } from "../../colgen/lagrangian.ts";
import { bestBy } from "../../model/lists.ts";
import type { Problem } from "../../model/problem.ts";
import { panelCount } from "../../model/solution.ts";
import { hasMatchGroups, isPlainTwoStage, kindCount } from "../../model/traits.ts";
import { STRIP_TREE } from "../../parameters.ts";
import { wholeBound, type Search } from "../../runtime/search.ts";
import { finish, inTurns, type Task } from "../../runtime/tasks.ts";
import { OpenNodes, type OpenNode } from "../open-nodes.ts";
import { TooManyStates } from "./frontier.ts";
import { boundOf, Plunger, type Order, type Resting } from "./plunge.ts";
import type { Drop } from "./pseudocosts.ts";

const ROOT: Resting = { value: Infinity, depth: 0 };

/** Whether the strips' model says all that there is to say about a problem, and is small enough to search. */
export function suitsStripTree(problem: Problem): boolean {
  const isSmall = kindCount(problem) <= STRIP_TREE.mostRows && problem.panels.length <= STRIP_TREE.mostPanels;
  return isSmall && isPlainTwoStage(problem) && !hasMatchGroups(problem);
}

function* unlessTooFine(task: Task): Task {
  try {
    yield* task;
  } catch (error) {
    if (!(error instanceof TooManyStates)) throw error;
  }
}

/** Depth first for anything better than the search's best, as far as its work allows. It proves nothing. */
export function improveByStrips(problem: Problem, search: Search): void {
  finish(unlessTooFine(new Plunger(problem, search, "panels first").plunge(ROOT, () => true)));
}

/** Branch and price over strips, shared among the threads. Each takes its best open node, and plunges below it. */
export function* branchOnStrips(problem: Problem, search: Search): Task {
  const orders = ordersFor(problem, panelCount(search.best() ?? []));
  const trees = orders.map((order) => unlessTooFine(growTree(problem, search, order)));
  yield* inTurns(
    search,
    orders.map(() => 1),
    trees,
  );
}

/**
 * Among many panels, so many sets of counts are nearly as good that each would repeat the same search. Under `cost` it
 * may yet be the counts that close the gap, and nothing tells beforehand, so a tree of each order is grown.
 */
function ordersFor({ objective }: Problem, panels: number): Order[] {
  if (panels <= STRIP_TREE.fewPanels) return ["panels first"];
  return objective === "cost" ? ["panels first", "mixed"] : ["mixed"];
}

/** The node of the highest bound. A dive under `cost` takes a set of panel counts by chance, as any would be a gain. */
function nextOf<Node extends OpenNode<Resting>>(nodes: Node[], random: (() => number) | undefined): Node {
  const drawn = random && nodes[Math.floor(random() * nodes.length)];
  const { bound } = drawn?.state.fixedScore === undefined ? bestBy(nodes, (node) => node.bound) : drawn;
  return bestBy(
    nodes.filter((node) => node.bound === bound),
    ({ state }) => state.value,
  );
}

function* growTree(problem: Problem, search: Search, order: Order): Task {
  const plunger = new Plunger(problem, search, order);
  const nodes = new OpenNodes<Resting, Drop>(search, `strip tree, ${order}`, ROOT);
  const scoreToBeat = cutoffFor(problem, search);
  const gapOf = (node: Resting): number => node.value - plunger.cutoff(node);
  const openNodeOf = (state: Resting): OpenNode<Resting> => ({
    state,
    bound: boundOf(state),
    weight: 1 + gapOf(state) ** 2,
  });
  const spent = { proving: 0, diving: 0 };
  while (!search.isOver()) {
    for (const drop of nodes.hear()) plunger.pseudocosts.learn(drop);
    const own = nodes.own((bound) => wholeBound(bound) > scoreToBeat());
    search.proveBound(orInfeasible(problem, Math.max(nodes.bound(), search.bestScore())));
    if (nodes.isEmpty()) return;
    if (own.length === 0) {
      yield "idle";
      continue;
    }
    const dives = spent.diving < STRIP_TREE.divingShare * spent.proving;
    const isCrowded = own.length > STRIP_TREE.mostOpen;
    const { id, state } = nextOf(own, dives ? search.random : undefined);
    const started = search.spent();
    const lowest = state.sketch ? state.value - STRIP_TREE.window * gapOf(state) : Infinity;
    yield* plunger.plunge(state, (node, isFirst) => {
      if (isCrowded || (dives && isFirst)) return true;
      if (node.fixedScore !== state.fixedScore) return false;

      return node.value >= lowest && search.spent() - started < STRIP_TREE.plungeTicks;
    });
    spent[dives ? "diving" : "proving"] += search.spent() - started;
    nodes.replace(id, plunger.resting.map(openNodeOf), plunger.left, plunger.drops);
    yield;
  }
}
