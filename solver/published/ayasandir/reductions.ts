import { sumBy } from "../../../measure/sum.ts";
import type { Panel, Problem } from "../../model/problem.ts";
import { itemsFor, usablePanels, type Item } from "../common/items.ts";
import { dominatingPanels } from "./dominance.ts";

/**
 * The parameters that a model is built on (section 3.3.2). Each reduction holds for an optimum with the fewest panels,
 * and among those the most dominant panels, so they all hold together.
 */
export interface Parameters {
  reduced: boolean;
  /** num_h, by panel. */
  stock: number[];
  /** d_jh, by panel and piece. */
  demand: number[][];
  /** D_h, by panel. */
  dominators: number[][];
}

/** Areas can pass 2^53. */
function exactArea({ length, width }: Panel | Item): bigint {
  return BigInt(length) * BigInt(width);
}

function inGrid(panel: Panel, { length, width }: Pick<Item, "length" | "width">): number {
  return Math.floor(panel.width / width) * Math.floor(panel.length / length);
}

function byPiece(problem: Problem, panel: Panel): Map<number, Item[]> {
  return Map.groupBy(itemsFor(problem, panel), (item) => item.piece);
}

/** The most of one piece on one panel: a grid of them, or by area when it fits both ways round. */
export function mostOnPanel(panel: Panel, ways: Item[]): number {
  return ways.length === 1 ? inGrid(panel, ways[0]) : Number(exactArea(panel) / exactArea(ways[0]));
}

/** The dearest price and the smallest sizes on a panel; nothing when it may hold a promised piece, and so need not pay. */
function bestCase(
  problem: Problem,
  panel: Panel,
): { price: number; area: bigint; length: number; width: number } | undefined {
  const items = itemsFor(problem, panel);
  if (items.length === 0 || items.some((item) => problem.pieces[item.piece].min > 0)) return undefined;
  return {
    price: Math.max(...items.map((item) => problem.pieces[item.piece].price)),
    area: items.map(exactArea).reduce((least, area) => (area < least ? area : least)),
    length: Math.min(...items.map((item) => item.length)),
    width: Math.min(...items.map((item) => item.width)),
  };
}

/** Theorems 3 and 4: even filled with the smallest piece at the dearest price, the panel does not pay. */
export function neverPays(problem: Problem, panel: Panel): boolean {
  const best = bestCase(problem, panel);
  if (!best) return false;
  return best.price * Math.min(Number(exactArea(panel) / best.area), inGrid(panel, best)) <= panel.cost;
}

/** d_jh for each piece: with k_jh, the most on one panel that leave it a chance to pay, times the stock. */
export function panelDemands(problem: Problem, panel: Panel, stock: number): number[] {
  const best = bestCase(problem, panel);
  const demands = problem.pieces.map(() => 0);
  for (const [piece, ways] of byPiece(problem, panel)) {
    const { price, max } = problem.pieces[piece];
    const mayPay = (count: number): boolean =>
      !best ||
      count * price + best.price * Number((exactArea(panel) - BigInt(count) * exactArea(ways[0])) / best.area) >
        panel.cost;
    let most = Math.min(max, mostOnPanel(panel, ways));
    while (most > 0 && !mayPay(most)) most--;
    demands[piece] = Math.min(max, most * stock);
  }
  return demands;
}

/**
 * The sum of M_ih, less the dominating panels. The thesis reckons turning pieces by area, which gives too few panels;
 * here each piece takes its better grid. The dominating panels count only if this one could hold all that they can.
 */
export function stockByDemand(problem: Problem, index: number, dominators: number[]): number {
  const panel = problem.panels[index];
  const needed = sumBy([...byPiece(problem, panel)], ([piece, ways]) =>
    Math.ceil(problem.pieces[piece].max / Math.max(...ways.map((item) => inGrid(panel, item)))),
  );
  const alike = dominators
    .map((better) => problem.panels[better])
    .filter(({ accepts }) => accepts.every((accepted, piece) => accepted === panel.accepts[piece]));
  return Math.max(0, needed - sumBy(alike, ({ stock }) => stock));
}

/** The most panels that can be bought while a plan may still match Z_B, the score of a known one. */
export function stockByProfit(problem: Problem, index: number, dominators: number[], knownScore: number): number {
  const { cost } = problem.panels[index];
  if (cost === 0) return Infinity;
  const revenue = sumBy(problem.pieces, ({ price, max }) => price * max);
  const spentFirst = sumBy(dominators, (better) => problem.panels[better].stock * problem.panels[better].cost);
  return Math.max(0, Math.floor((revenue - knownScore - spentFirst) / cost));
}

export function plainParameters(problem: Problem): Parameters {
  const usable = new Set(usablePanels(problem));
  return {
    reduced: false,
    stock: problem.panels.map(({ stock }, index) => (usable.has(index) ? stock : 0)),
    demand: problem.panels.map(() => problem.pieces.map(({ max }) => max)),
    dominators: problem.panels.map(() => []),
  };
}

export function reducedParameters(problem: Problem, knownScore = -Infinity): Parameters {
  const dominators = dominatingPanels(problem);
  const stock = problem.panels.map((panel, index) => {
    if (panel.stock === 0 || neverPays(problem, panel)) return 0;
    const better = dominators[index];
    return Math.min(
      panel.stock,
      stockByDemand(problem, index, better),
      stockByProfit(problem, index, better, knownScore),
    );
  });
  const demand = problem.panels.map((panel, index) =>
    stock[index] > 0 ? panelDemands(problem, panel, stock[index]) : [],
  );
  return { reduced: true, stock, demand, dominators };
}
