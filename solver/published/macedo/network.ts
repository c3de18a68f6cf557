import { sumBy } from "../../../measure/sum.ts";
import type { Refusal } from "../../format/refusals.ts";
import { dealStrips } from "../../model/dealing.ts";
import type { Problem } from "../../model/problem.ts";
import { fitsStrip, itemsFor, usablePanels, type Item } from "../common/items.ts";
import { stripWidth, type StripLayout } from "../common/strip-layout.ts";
import { buildGraph, pathOf, splitFlow, type Arc, type ArcCounter, type FlowGraph } from "./flow-graph.ts";

/** Each arc is a variable, and most bring a constraint with them. */
const MOST_ARCS = 300_000;

/** G^s: the crosscuts of a strip of one width. The paper's heights are our widths, and its widths our lengths. */
export interface StripGraph {
  width: number;
  items: Item[];
  arcs: FlowGraph<Item>;
}

/** G^0, which cuts a panel into strips, with the graphs of those strips, widest first. */
export interface PanelGraph {
  panel: number;
  arcs: FlowGraph<StripGraph>;
  strips: StripGraph[];
}

/** The paper has one size of panel; here each kind has graphs of its own. */
export interface Network {
  panels: PanelGraph[];
  arcCount: number;
}

function panelGraph(problem: Problem, index: number, counter: ArcCounter): PanelGraph {
  const panel = problem.panels[index];
  const all = itemsFor(problem, panel);
  const demandOf = (item: Item): number => problem.pieces[item.piece].max;
  const strips = [...new Set(all.map(({ width }) => width))].map((width) => {
    const items = all.filter((item) => fitsStrip(problem, width, item));
    const parts = items.map((part) => ({ part, size: part.length, most: demandOf(part) }));
    return { width, items, arcs: buildGraph(parts, panel.length, counter) };
  });
  const parts = strips.map((part) => ({ part, size: part.width, most: sumBy(part.items, demandOf) }));
  return { panel: index, strips, arcs: buildGraph(parts, panel.width, counter) };
}

export function buildNetwork(problem: Problem): Network {
  const counter = { count: 0, limit: MOST_ARCS };
  const panels: PanelGraph[] = [];
  for (const panel of usablePanels(problem)) {
    if (counter.count <= MOST_ARCS) panels.push(panelGraph(problem, panel, counter));
  }
  return { panels, arcCount: counter.count };
}

export function refuseNetwork(problem: Problem): Refusal | undefined {
  return buildNetwork(problem).arcCount > MOST_ARCS ? "tooLarge" : undefined;
}

/** The arcs that leave position 0. Their flow, z, is the number of panels or strips. */
export function firstArcs<Part>(graph: FlowGraph<Part>): Arc<Part>[] {
  return graph.filter(({ from }) => from === 0);
}

/** By arc: the price of the piece that it cuts, or less the cost of the panel that it opens. */
export function arcScores(problem: Problem, network: Network): Float64Array {
  const scores = new Float64Array(network.arcCount);
  for (const { panel, arcs, strips } of network.panels) {
    for (const { id } of firstArcs(arcs)) scores[id] = -problem.panels[panel].cost;
    for (const { id, part } of strips.flatMap((strip) => strip.arcs)) scores[id] = problem.pieces[part.piece].price;
  }
  return scores;
}

export function flowOf(network: Network, layouts: StripLayout[]): Float64Array {
  const flow = new Float64Array(network.arcCount);
  for (const { panel, count, strips } of layouts) {
    const graph = network.panels.find((each) => each.panel === panel)!;
    const kinds = strips.map((strip) => graph.strips.find(({ width }) => width === stripWidth(strip))!);
    const crosscuts = kinds.flatMap(({ arcs, items }, index) =>
      pathOf(
        arcs,
        strips[index].map((item) => items.find(({ id }) => id === item.id)!),
      ),
    );
    for (const { id } of [...pathOf(graph.arcs, kinds), ...crosscuts]) flow[id] += count;
  }
  return flow;
}

/** Deals the second stage's strips out to the first stage's panels. */
function layoutsOfPanel({ panel, arcs, strips }: PanelGraph, flow: ArrayLike<number>): StripLayout[] {
  const supply = new Map(strips.map((kind) => [kind, splitFlow(kind.arcs, flow)]));
  return splitFlow(arcs, flow).flatMap((pattern) =>
    Array.from(
      dealStrips(pattern, pattern.parts, (kind) => supply.get(kind)!),
      (run) => ({ panel, count: run.count, strips: run.strips.map(({ parts }) => parts) }),
    ),
  );
}

export function layoutsOf(network: Network, flow: ArrayLike<number>): StripLayout[] {
  return network.panels.flatMap((graph) => layoutsOfPanel(graph, flow));
}
