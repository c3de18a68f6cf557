import { MipModel, termsOf, type Term, type Variable } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { publishedMethod } from "../common/published-method.ts";
import { offerSimpleStart } from "../common/simple-start.ts";
import { solveExactly } from "../common/solve-exactly.ts";
import { toSolution } from "../common/strip-layout.ts";
import type { FlowGraph } from "./flow-graph.ts";
import { arcScores, buildNetwork, flowOf, layoutsOf, type Network } from "./network.ts";
import { NETWORK_METHOD } from "./network-method.ts";
import { sideConstraints } from "./side-constraints.ts";

/** No more leaves a position than reaches it; the rest is loss. */
function conserveFlow(model: MipModel, graph: FlowGraph<unknown>, flows: Variable[]): void {
  const reaching = Map.groupBy(graph, ({ from, size }) => from + size);
  for (const [position, leaving] of Map.groupBy(graph, ({ from }) => from)) {
    if (position === 0) continue;
    const [inflow, outflow] = [reaching.get(position)!, leaving].map((arcs) => arcs.map(({ id }) => flows[id]));
    model.atLeast([...termsOf(inflow), ...termsOf(outflow, -1)], 0);
  }
}

/** One integer for each arc, in the order of the arcs' numbers, so that a solution's values are the flow. */
function addFlows(model: MipModel, problem: Problem, network: Network): Variable[] {
  const most = new Float64Array(network.arcCount);
  for (const { panel, arcs, strips } of network.panels) {
    for (const { id } of arcs) most[id] = problem.panels[panel].stock;
    for (const { id, part } of strips.flatMap((strip) => strip.arcs)) most[id] = problem.pieces[part.piece].max;
  }
  return Array.from(arcScores(problem, network), (score, arc) => model.integer(most[arc], { score }));
}

export const arcFlow = publishedMethod({
  name: "arc-flow",
  summary: "Macedo, Alves and Valério de Carvalho's two-stage arc-flow MIP",
  ...NETWORK_METHOD,
  run(problem, search, options) {
    const start = offerSimpleStart(problem, search);
    const network = buildNetwork(problem);
    const model = new MipModel();
    const flows = addFlows(model, problem, network);
    for (const graph of network.panels.flatMap((panel) => [panel, ...panel.strips]))
      conserveFlow(model, graph.arcs, flows);
    for (const { lower, arcs, upper } of sideConstraints(problem, network, options.cuts === "on")) {
      const terms = Array.from(arcs, ([arc, coefficient]): Term => [coefficient, flows[arc]]);
      model.between(lower, terms, upper);
    }
    solveExactly(model, search, {
      start: start && new Map(Array.from(flowOf(network, start.layouts), (flow, arc) => [flows[arc], flow])),
      // Flow models are so degenerate that the simplex method crawls at the root.
      settings: { mip_lp_solver: "ipm" },
      onSolution: (values) => search.offer(toSolution(problem, layoutsOf(network, values))),
    });
  },
});
